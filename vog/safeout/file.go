// Package safeout writes output so that nothing is lost or misread: files
// appear whole or not at all, and users' text stays text in every format.
package safeout

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteFile replaces the file at path with what write produces. If anything
// fails, the old file stays as it was. A link is followed, and a device or a
// pipe is written to directly.
func WriteFile(path string, write func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	var err error
	if old, statErr := os.Stat(target); statErr == nil && !old.Mode().IsRegular() {
		err = fill(target, os.O_WRONLY, write)
	} else {
		err = replace(target, old, write)
	}
	if err == nil {
		return nil
	}
	// The temporary name means nothing to the user.
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok && filepath.Dir(pathErr.Path) == filepath.Dir(target) {
		err = pathErr.Err
	}
	return fmt.Errorf("write %s: %w", path, err)
}

func replace(path string, old fs.FileInfo, write func(io.Writer) error) error {
	temp := filepath.Join(filepath.Dir(path), ".vog-"+rand.Text()+".tmp")
	defer func() { _ = os.Remove(temp) }()
	if err := fill(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, write); err != nil {
		return err
	}
	if old != nil {
		if err := os.Chmod(temp, old.Mode().Perm()); err != nil {
			return err
		}
	}
	return os.Rename(temp, path)
}

func fill(path string, flags int, write func(io.Writer) error) error {
	f, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(f)
	if err = write(buffered); err == nil {
		err = buffered.Flush()
	}
	if err == nil && flags&os.O_CREATE != 0 {
		err = f.Sync()
	}
	if closeErr := f.Close(); err == nil {
		err = closeErr
	}
	return err
}
