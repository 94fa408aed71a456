package experiments

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/vogkit/vogkit/datasets"
)

func TestAMissingGraphKeepsItsEarlierResult(t *testing.T) {
	if testing.Short() {
		t.Skip("draws many figures")
	}
	dir, earlier := t.TempDir(), sampleResult(t)
	earlier.Dataset = "www"
	must(t, earlier.Save(dir))
	stored := readText(t, resultPath(dir, "www"))
	must(t, Reproduce(t.Context(), dir, []datasets.Dataset{dataset("www"), dataset("enron")}, Options{Store: datasets.Store{Offline: true}}))
	if readText(t, resultPath(dir, "www")) != stored {
		t.Error("the earlier result was replaced")
	}
	readme := readText(t, dir, "README.md")
	wantLines(t, readme, "- enron is not available (offline): put enron.graph", "- chocolate was not run")
	links := regexp.MustCompile(`\((figures/[^)]*)\)`).FindAllStringSubmatch(readme, -1)
	if len(links) != 5*3 { // all figures but the layout, which WWW never stands in for
		t.Errorf("the README links to %d files, want 15", len(links))
	}
	for _, link := range links {
		if readText(t, dir, link[1]) == "" {
			t.Errorf("%s is empty", link[1])
		}
	}
}

func TestAWrongFileFailsAfterTheOthersRan(t *testing.T) {
	dir, data := t.TempDir(), t.TempDir()
	must(t, os.WriteFile(filepath.Join(data, "flickr.graph"), []byte("1 2\n"), 0o666))
	err := Reproduce(t.Context(), dir, []datasets.Dataset{dataset("flickr"), dataset("enron")}, Options{Store: datasets.Store{Dir: data, Offline: true}})
	if err == nil {
		t.Fatal("no error")
	}
	wantLines(t, err.Error(), "not the paper's Flickr graph")
	wantLines(t, readText(t, dir, "README.md"), "not the paper's Flickr graph", "enron is not available")
}

func TestANewerResultIsNotReplaced(t *testing.T) {
	dir := t.TempDir()
	must(t, os.Mkdir(filepath.Join(dir, "results"), 0o777))
	must(t, os.WriteFile(resultPath(dir, "cavemen"), []byte(`{"format": 2}`), 0o666))
	if err := Reproduce(t.Context(), dir, []datasets.Dataset{dataset("cavemen")}, Options{}); !errors.Is(err, errNewer) {
		t.Errorf("got %v, want a refusal", err)
	}
}
