package report

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestReadEChartsRefusesWhatCannotDrawTheCharts(t *testing.T) {
	for content, want := range map[string]string{
		"":                       "not the ECharts script",
		"<html>Not found</html>": "not the ECharts script",
		"series.line series.graph define.amd \xff": "not the ECharts script",
		"series.line define.amd":                   "no graph charts",
		"series.line series.graph export {}":       "is a module",
	} {
		path := filepath.Join(t.TempDir(), "echarts.js")
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
		if _, err := ReadECharts(path); err == nil || !strings.HasPrefix(err.Error(), path) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

func TestAnInlineScriptCannotEndItsElement(t *testing.T) {
	if got, want := inline("a('</SCRIPT><!--');\r\nb < c"), `a('\x3C/SCRIPT>\x3C!--');`+"\nb < c"; string(got) != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
