package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"strings"
	"time"
)

// usage is what a command took.
type usage struct {
	seconds   float64
	megabytes float64 // peak resident memory; NaN where the system does not tell
}

// measure returns the least time and the most memory of several runs.
func (b bench) measure(ctx context.Context, program string, args ...string) (usage, error) {
	const longRun = 10 // seconds
	best := usage{seconds: math.Inf(1)}
	for range b.runs {
		used, err := b.runOnce(ctx, program, args...)
		if err != nil {
			return usage{}, err
		}
		best = usage{min(best.seconds, used.seconds), max(best.megabytes, used.megabytes)}
		if used.seconds > longRun {
			break
		}
	}
	return best, nil
}

func (b bench) runOnce(ctx context.Context, program string, args ...string) (usage, error) {
	ctx, cancel := context.WithTimeout(ctx, b.timeout)
	defer cancel()
	var stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stderr = &stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		lines := strings.Split(strings.TrimSpace(stderr.String()), "\n")
		return usage{}, fmt.Errorf("%w: %s", cmp.Or(ctx.Err(), err), lines[len(lines)-1])
	}
	took := time.Since(start)
	if b.cpu {
		took = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	}
	return usage{took.Seconds(), peakBytes(cmd.ProcessState) / 1e6}, nil
}

// graphFile returns the file of the named graph. Another process makes it,
// because Linux counts this one's peak memory as that of every later child.
func (b bench) graphFile(ctx context.Context, name string) (string, error) {
	file := b.path(name + ".csv")
	if _, err := os.Stat(file); err == nil {
		return file, nil
	}
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	_, err = b.runOnce(ctx, self, "-write", name, "-dir", b.dir)
	return file, err
}
