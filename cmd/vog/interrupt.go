package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/vogkit/vogkit/vog/safeout"
)

// interruptGrace is the time that a command gets to clear up after Ctrl-C. Some
// work, such as a read from a pipe, never looks at its context.
const interruptGrace = 200 * time.Millisecond

var waitsOnInterrupt atomic.Bool

// waitOnInterrupt lets the running command take its time after a first Ctrl-C,
// which then only cancels its context. A second still ends the program.
func waitOnInterrupt() { waitsOnInterrupt.Store(true) }

// watchInterrupts returns a context that the first Ctrl-C or SIGTERM cancels.
func watchInterrupts() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-signals
		cancel()
		select {
		case <-signals:
		case <-time.After(interruptGrace):
			if waitsOnInterrupt.Load() {
				<-signals
			}
		}
		exitInterrupted()
	}()
	return ctx
}

// writeUntilInterrupted is safeout.WriteFile for a long write. Ctrl-C fails the
// write, where an exit would leave its temporary file behind.
func writeUntilInterrupted(ctx context.Context, path string, write func(io.Writer) error) error {
	waitOnInterrupt()
	return safeout.WriteFile(path, func(w io.Writer) error { return write(interruptibleWriter{ctx, w}) })
}

type interruptibleWriter struct {
	ctx context.Context
	w   io.Writer
}

func (w interruptibleWriter) Write(data []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.w.Write(data)
}

// exitInterrupted ends the program with the status that shells use for Ctrl-C.
var exitInterrupted = sync.OnceFunc(func() {
	if isTerminal(os.Stderr) {
		fmt.Fprintln(os.Stderr) // past the ^C and any progress bar
	}
	fmt.Fprintln(os.Stderr, "vog: interrupted")
	os.Exit(130)
})
