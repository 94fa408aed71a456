// Package notebooks is a course in MDL graph summarization, as Jupyter
// notebooks for the GoNB kernel. Its subpackage show draws in any notebook.
package notebooks

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vogkit/vogkit"
	"github.com/vogkit/vogkit/vog/safeout"
)

// checkout is how a notebook's first cell names the module that it lies in.
const checkout = "$GONB_DIR/.."

// Write puts the course into dir, with a copy of the library for its cells. It
// never replaces a file, and returns the names of the notebooks that it wrote
// and of those that were there already.
//
// The copy's folder is named after its content. So after an upgrade, notebooks
// that were kept still find the library that they came with.
func Write(dir string) (written, kept []string, err error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, nil, err
	}
	lessons, library, err := readSource()
	if err != nil {
		return nil, nil, err
	}
	digest := sha256.New()
	names := slices.Sorted(maps.Keys(library))
	for _, name := range names {
		fmt.Fprintf(digest, "%s %x\n", name, sha256.Sum256(library[name]))
	}
	folder := fmt.Sprintf("vogkit-%x", digest.Sum(nil)[:4])
	for _, name := range names {
		if _, err := writeNew(filepath.Join(dir, folder, name), library[name]); err != nil {
			return nil, nil, err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(lessons)) {
		wrote, err := writeNew(filepath.Join(dir, name), bytes.ReplaceAll(lessons[name], []byte(checkout), []byte("$GONB_DIR/"+folder)))
		switch {
		case err != nil:
			return written, kept, err
		case wrote:
			written = append(written, name)
		default:
			kept = append(kept, name)
		}
	}
	return written, kept, nil
}

// readSource returns the notebooks, and the files that their cells compile against.
func readSource() (lessons, library map[string][]byte, err error) {
	lessons, library = map[string][]byte{}, map[string][]byte{}
	err = fs.WalkDir(vogkit.Source(), ".", func(name string, d fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case d.Name() == "testdata":
			return fs.SkipDir
		case d.IsDir() || strings.HasSuffix(name, "_test.go"):
		case path.Ext(name) == ".ipynb":
			lessons[d.Name()], err = fs.ReadFile(vogkit.Source(), name)
		default:
			library[name], err = fs.ReadFile(vogkit.Source(), name)
		}
		return err
	})
	return lessons, library, err
}

func writeNew(path string, content []byte) (wrote bool, err error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return false, err
	}
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		return false, err
	}
	return true, safeout.WriteFile(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}
