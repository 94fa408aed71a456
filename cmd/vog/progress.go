package main

import (
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/vogkit/vogkit/vog/safeout"
)

// progressDelay keeps short work silent.
const progressDelay = 300 * time.Millisecond

// progress draws a bar on standard error if that is a terminal, and otherwise
// does nothing. It is safe for concurrent use.
type progress struct {
	terminal io.Writer // nil if there is none
	quietTo  time.Time

	mu    sync.Mutex
	bar   *progressbar.ProgressBar
	stage string
	total int
}

func newProgress(cmd *cobra.Command) *progress {
	p := &progress{quietTo: time.Now().Add(progressDelay)}
	if w := cmd.ErrOrStderr(); isTerminal(w) {
		p.terminal = w
	}
	return p
}

func isTerminal(stream any) bool {
	f, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// report fits vog.Options.Progress. total is 0 where it is not known.
func (p *progress) report(stage string, done, total int) {
	if p.terminal == nil || time.Now().Before(p.quietTo) {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.bar == nil || stage != p.stage || total != p.total {
		p.removeBar()
		p.bar, p.stage, p.total = newBar(p.terminal, stage, total), stage, total
	}
	_ = p.bar.Set(done) // a bar that cannot be drawn is no reason to stop
}

// clear removes the bar. Call it before printing.
func (p *progress) clear() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.removeBar()
}

func (p *progress) removeBar() {
	if p.bar != nil {
		_ = p.bar.Finish()
		_ = p.bar.Clear()
		p.bar = nil
	}
}

func newBar(w io.Writer, stage string, total int) *progressbar.ProgressBar {
	if total <= 0 {
		total = -1 // a spinner
	}
	return progressbar.NewOptions(total,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription(safeout.Terminal(stage)),
		progressbar.OptionSetWidth(24),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetSpinnerChangeInterval(0),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish(),
	)
}
