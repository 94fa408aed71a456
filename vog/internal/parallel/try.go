package parallel

import (
	"cmp"
	"context"
	"sync"
)

// Try is like For, for jobs that can fail. It returns the context's error, or
// else that of the lowest i that fails, however the jobs were shared out.
func Try(ctx context.Context, workers, n int, job func(worker, i int) error) error {
	var (
		mutex    sync.Mutex
		failedAt = n
		failure  error
	)
	stopped := For(ctx, workers, n, func(worker, i int) {
		mutex.Lock()
		skip := i > failedAt
		mutex.Unlock()
		if skip {
			return
		}
		if err := job(worker, i); err != nil {
			mutex.Lock()
			defer mutex.Unlock()
			if i < failedAt {
				failedAt, failure = i, err
			}
		}
	})
	return cmp.Or(stopped, failure)
}
