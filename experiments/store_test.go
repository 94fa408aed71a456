package experiments

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// sampleResult opens a file of version 1 that has every field. Its graphs are generated.
func sampleResult(t *testing.T) *Result {
	t.Helper()
	r, err := loadResult(filepath.Join("testdata", "v1"), "sample")
	must(t, err)
	return r
}

func readText(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	must(t, err)
	return string(text)
}

func TestVersion1LosesNothing(t *testing.T) {
	dir := t.TempDir()
	must(t, sampleResult(t).Save(dir))
	want := strings.ReplaceAll(readText(t, "testdata", "v1", "results", "sample.json"), "\r", "")
	if got := readText(t, resultPath(dir, "sample")); got != want {
		t.Errorf("the sample, opened and saved again, is\n%s", got)
	}
}

func TestDamagedResultsGetOneLine(t *testing.T) {
	good := readText(t, "testdata", "v1", "results", "sample.json")
	for _, c := range []struct{ old, new, want string }{
		{`"format": 1`, `"format": 2, "models": 7`, "has format 2, and this program reads up to 1"},
		{`"format": 1,`, ``, "no format"},
		{`"sample"`, `sample`, "sample.json:3: damaged"},
		{`"sample"`, `"enron"`, `that of "enron"`},
		{`"top10"`, `"top11"`, "want the models"},
		{`"empty_bits"`, `"full_bits"`, "no graph"},
		{`49780`, `5`, "want times"},
		{`"curves"`, `"lines"`, "no curve"},
		{`"blocks": [`, `"blocks": [[],`, "row 1 of a matrix"},
		{`"later": [`, `"later": [[999],`, "neighbour 999"},
		{`"type": "nb"`, `"type": "zz"`, `unknown type "zz"`},
		{good, ``, "damaged"},
	} {
		dir := t.TempDir()
		must(t, os.Mkdir(filepath.Join(dir, "results"), 0o777))
		must(t, os.WriteFile(resultPath(dir, "sample"), []byte(strings.Replace(good, c.old, c.new, 1)), 0o666))
		if _, err := loadResult(dir, "sample"); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %s: got %v, want %q", c.new, err, c.want)
		}
	}
}
