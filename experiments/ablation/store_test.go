package ablation

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
)

func TestResultFiles(t *testing.T) {
	sample, err := os.ReadFile("testdata/result-v1.json")
	must(t, err)
	var header record
	must(t, json.Unmarshal(sample, &header))
	s, key := store(t.TempDir()), header.Run.key()
	get := func(text string) (*record, error) {
		must(t, os.WriteFile(s.path(key), []byte(text), 0o666))
		return s.get(key)
	}

	if r, err := get(string(sample)); r == nil || r.Outcome.Nodes != 2000 || r.Outcome.TotalBits <= 0 || r.Run.Settings.Method != "paper" {
		t.Errorf("format 1: got %+v, %v", r, err)
	}
	for what, text := range map[string]string{
		"empty":         "",
		"cut":           string(sample[:len(sample)/2]),
		"another run's": strings.Replace(string(sample), `"seed": 1`, `"seed": 2`, 1),
	} {
		if r, err := get(text); r != nil || err != nil {
			t.Errorf("%s: got %+v, %v; want no result", what, r, err)
		}
	}
	if _, err := get(`{"format": 2, "run": 7}`); err == nil || !strings.Contains(err.Error(), "format 2") {
		t.Errorf("newer: got %v", err)
	}
}
