package notebooks

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vogkit/vogkit/notebooks/internal/ipynb"
)

// TestUnderGoNB makes the check of TestCourse with the real kernel. It is the
// one test that may skip under VOG_REQUIRE_ALL.
func TestUnderGoNB(t *testing.T) {
	if testing.Short() || *update {
		t.Skip("GoNB links each cell anew, which takes minutes")
	}
	var installed struct{ Kernelspecs map[string]json.RawMessage }
	listing, err := exec.CommandContext(t.Context(), "jupyter", "kernelspec", "list", "--json").Output()
	if err != nil || json.Unmarshal(listing, &installed) != nil || installed.Kernelspecs["gonb"] == nil {
		t.Skip("Jupyter with the kernel gonb is not installed: see docs/notebooks.md")
	}
	for _, l := range readCourse(t) {
		t.Run(strings.TrimSuffix(l.file, ".ipynb"), func(t *testing.T) {
			t.Parallel()
			out := t.TempDir()
			cmd := exec.CommandContext(t.Context(), "jupyter", "nbconvert", "--execute", "--to", "notebook", "--output-dir", out, l.file)
			cmd.Env = append(os.Environ(), "VOG_OFFLINE=1")
			if log, err := cmd.CombinedOutput(); err != nil {
				t.Fatalf("%v\n%s", err, log)
			}
			fresh, err := ipynb.Read(filepath.Join(out, l.file))
			if err != nil {
				t.Fatal(err)
			}
			for i, cell := range l.Cells {
				if err := atHand(t.Context(), neededBy(&cell)); err != nil {
					t.Logf("cell %s runs, but its stored output stays unchecked: %v", cell.ID, err)
				} else if err := ipynb.Compare(cell.Outputs, fresh.Cells[i].Outputs); err != nil {
					t.Errorf("cell %s: %v", cell.ID, err)
				}
			}
		})
	}
}
