// Package parallel spreads independent jobs over the cores.
package parallel

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Workers returns the number of workers that For uses.
func Workers() int { return runtime.GOMAXPROCS(0) }

// For calls job for each i in [0, n), and starts no more once ctx is done.
// Calls with one value of worker, which is below workers, never overlap, so it
// can index scratch space. If a job panics, For panics in the caller's goroutine.
func For(ctx context.Context, workers, n int, job func(worker, i int)) error {
	var next atomic.Int64
	var running sync.WaitGroup
	var failure atomic.Pointer[string]
	for worker := range min(workers, n) {
		running.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					failure.CompareAndSwap(nil, new(fmt.Sprintf("%v\n\n%s", cause, debug.Stack())))
					next.Store(int64(n))
				}
			}()
			for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				job(worker, i)
			}
		})
	}
	running.Wait()
	if cause := failure.Load(); cause != nil {
		panic(*cause)
	}
	return ctx.Err()
}
