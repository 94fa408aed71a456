package experiments

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/vogkit/vogkit/datasets"
)

// Reproduce runs each dataset, stores its result in dir, and calls [Redraw].
// Results that dir holds for other datasets stay, and are shown too.
//
// A graph that is not available is no error: its result says so, unless an
// earlier one is stored. After any other failure the remaining datasets still
// run, and the first failure is returned.
func Reproduce(ctx context.Context, dir string, list []datasets.Dataset, opts Options) error {
	if err := prepare(dir, list); err != nil {
		return err
	}
	var failure error
	for _, d := range list {
		r, err := Run(ctx, d, opts)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			r = &Result{Dataset: d.Name, Missing: err.Error()}
			if !errors.Is(err, datasets.ErrNotAvailable) {
				failure = cmp.Or(failure, err)
			}
		}
		if earlier, err := loadResult(dir, d.Name); r.Missing == "" || err != nil || earlier.Missing != "" {
			if err := r.Save(dir); err != nil {
				return err
			}
		}
		if opts.Finished != nil {
			opts.Finished(r)
		}
	}
	if opts.Progress != nil {
		opts.Progress("drawing", 0, 0)
	}
	return cmp.Or(Redraw(dir), failure)
}

// prepare finds, before the long work, what would keep its results from being drawn.
func prepare(dir string, list []datasets.Dataset) error {
	if err := checkReadme(dir); err != nil {
		return err
	}
	rerun := map[string]bool{}
	for _, d := range list {
		rerun[d.Name] = true
	}
	for _, d := range datasets.All() {
		_, err := loadResult(dir, d.Name)
		if err != nil && !errors.Is(err, fs.ErrNotExist) && (!rerun[d.Name] || errors.Is(err, errNewer)) {
			return err
		}
	}
	return os.MkdirAll(filepath.Join(dir, "results"), 0o777)
}
