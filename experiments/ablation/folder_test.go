package ablation

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestAUsersOwnFilesAreNotReplaced(t *testing.T) {
	for _, name := range []string{resultsName, pageName} {
		dir := t.TempDir()
		path := filepath.Join(dir, name)
		must(t, os.WriteFile(path, []byte("1,2\n"), 0o666))
		for out, want := range map[string]string{dir: name + " is not from an earlier ablation", path: "is a file"} {
			if _, err := Open(t.Context(), smallPlan(), out); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	}
}

func TestNoTableOfAnEarlierStudyStays(t *testing.T) {
	study := func(planted int) Results {
		return Results{{Graph: "g", Variant: "baseline", File: "stored", Outcome: Outcome{EmptyBits: 2, TotalBits: 1, Planted: planted}}}
	}
	filesAfter := func(studies ...Results) (names []string) {
		dir := t.TempDir()
		for _, results := range studies {
			must(t, checkFolder(dir))
			must(t, results.save(dir))
		}
		entries, err := os.ReadDir(dir)
		must(t, err)
		for _, entry := range entries {
			names = append(names, entry.Name())
		}
		return names
	}
	if got, want := filesAfter(study(4), study(0)), filesAfter(study(0)); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
