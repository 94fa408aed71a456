package notebooks

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vogkit/vogkit/notebooks/internal/ipynb"
)

func TestWrittenCourseHasItsLibrary(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "my course")
	written, kept, err := Write(dir)
	want, _ := filepath.Glob("*.ipynb")
	if err != nil || !slices.Equal(written, want) || len(kept) > 0 {
		t.Fatalf("wrote %q and kept %q, %v; want all of %q written", written, kept, err, want)
	}
	libraries, _ := filepath.Glob(filepath.Join(dir, "vogkit-*"))
	if len(libraries) != 1 {
		t.Fatalf("want one copy of the library, got %q", libraries)
	}
	for _, name := range written {
		nb, err := ipynb.Read(filepath.Join(dir, name))
		if err != nil {
			t.Fatal(err)
		}
		setup := string(nb.Cells[slices.IndexFunc(nb.Cells, ipynb.Cell.IsCode)].Source)
		if strings.Contains(setup, checkout) || !strings.Contains(setup, "=$GONB_DIR/"+filepath.Base(libraries[0])) {
			t.Errorf("%s does not point at the copy:\n%s", name, setup)
		}
	}
	// Listing fails on any import or embedded file that the copy lacks.
	list := exec.CommandContext(t.Context(), "go", "list", "-deps", "./...")
	list.Dir = libraries[0]
	if out, err := list.CombinedOutput(); err != nil || !strings.Contains(string(out), "notebooks/show") {
		t.Errorf("the copy is not whole: %v\n%s", err, out)
	}
}

func TestLinksLeadToLessons(t *testing.T) {
	link := regexp.MustCompile(`\]\(([^)]+\.ipynb)\)`)
	for _, l := range readCourse(t) {
		for _, cell := range l.Cells {
			for _, match := range link.FindAllStringSubmatch(string(cell.Source), -1) {
				if _, err := os.Stat(match[1]); err != nil {
					t.Errorf("%s, cell %s: %v", l.file, cell.ID, err)
				}
			}
		}
	}
}
