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

const (
	progressDelay  = 300 * time.Millisecond // keeps short work silent
	progressPeriod = 100 * time.Millisecond
)

// progress draws a bar on standard error if that is a terminal, and otherwise
// does nothing. It draws by the clock, so a long stage that reports only its
// start still shows life. It is safe for concurrent use.
type progress struct {
	terminal io.Writer // nil if there is none

	mu          sync.Mutex
	timer       *time.Timer // nil while there is nothing to show
	bar         *progressbar.ProgressBar
	shown, next progressStage
	done        int
}

type progressStage struct {
	name  string
	total int
}

func newProgress(cmd *cobra.Command) *progress {
	if w := cmd.ErrOrStderr(); isTerminal(w) {
		return &progress{terminal: w}
	}
	return &progress{}
}

// showBusy shows a stage of unknown length until done is called.
func showBusy(cmd *cobra.Command, stage string) (done func()) {
	p := newProgress(cmd)
	p.report(stage, 0, 0)
	return p.clear
}

func isTerminal(stream any) bool {
	f, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// report fits vog.Options.Progress. total is 0 where it is not known.
func (p *progress) report(stage string, done, total int) {
	if p.terminal == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.next, p.done = progressStage{stage, total}, done
	if p.timer == nil {
		p.timer = time.AfterFunc(progressDelay, p.draw)
	}
}

func (p *progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer == nil {
		return
	}
	if p.bar == nil || p.shown != p.next {
		p.removeBar()
		p.bar, p.shown = newBar(p.terminal, p.next), p.next
	}
	// A bar that cannot be drawn is no reason to stop. Set draws only on a change.
	_ = p.bar.Set(p.done)
	_ = p.bar.RenderBlank()
	p.timer.Reset(progressPeriod)
}

// clear removes the bar. Call it before printing.
func (p *progress) clear() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer != nil {
		p.timer.Stop()
		p.timer = nil
	}
	p.removeBar()
}

func (p *progress) removeBar() {
	if p.bar != nil {
		_ = p.bar.Clear()
		p.bar = nil
	}
}

func newBar(w io.Writer, stage progressStage) *progressbar.ProgressBar {
	if stage.total <= 0 {
		stage.total = -1 // a spinner
	}
	return progressbar.NewOptions(stage.total,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription(safeout.Terminal(stage.name)),
		progressbar.OptionSetWidth(24),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetSpinnerChangeInterval(0),
	)
}
