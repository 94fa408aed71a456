package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// checkOutputs refuses, before any long work, a path that cannot be written,
// that is one of the inputs, or that is given twice. It skips empty paths.
func checkOutputs(inputs []string, paths ...string) error {
	for i, path := range paths {
		if path == "" {
			continue
		}
		for _, input := range inputs {
			if isInput(path, input) {
				return fmt.Errorf("write %s: that would replace the input", path)
			}
		}
		for _, other := range paths[:i] {
			if other != "" && sameFile(path, other) {
				return fmt.Errorf("write %s: two outputs have this path", path)
			}
		}
		if err := checkWritable(path); err != nil {
			return fmt.Errorf("write %s: %w", path, err)
		}
	}
	return nil
}

// isInput sees through "-", which the shell may have redirected from path.
func isInput(path, input string) bool {
	if input != "-" {
		return exists(input) && sameFile(path, input)
	}
	stdin, stdinErr := os.Stdin.Stat()
	stat, err := os.Stat(path)
	return stdinErr == nil && err == nil && stat.Mode().IsRegular() && os.SameFile(stdin, stat)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// sameFile is false for a device such as /dev/null, which takes any number of writes.
func sameFile(a, b string) bool {
	statA, errA := os.Stat(a)
	statB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return statA.Mode().IsRegular() && os.SameFile(statA, statB)
	}
	absA, _ := filepath.Abs(a)
	absB, _ := filepath.Abs(b)
	return absA == absB
}

// checkWritable tries what safeout.WriteFile will do: make a file beside the target.
func checkWritable(path string) error {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	stat, err := os.Stat(path)
	switch {
	case err == nil && stat.IsDir():
		return errors.New("it is a folder")
	case err == nil && !stat.Mode().IsRegular():
		return nil
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return withoutPath(err)
	}
	probe, err := os.CreateTemp(filepath.Dir(path), ".vog-*.tmp")
	if err != nil {
		return withoutPath(err)
	}
	return errors.Join(probe.Close(), os.Remove(probe.Name()))
}

func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
