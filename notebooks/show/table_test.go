package show

import (
	"strings"
	"testing"
)

func TestTableKeepsTextAsText(t *testing.T) {
	table := NewTable("<i>", "bits")
	table.Row("</td><script>\x1b", -0.01)
	table.Row("é", 12.34, "one too many")
	o := Capture(table.Show)[0]
	want := "<i>                bits\n" +
		"</td><script>\\x1b   0.0\n" +
		"é                  12.3  one too many"
	if o.Text != want {
		t.Errorf("got\n%s\nwant\n%s", o.Text, want)
	}
	if strings.Contains(o.HTML, "<script") || strings.Contains(o.HTML, "<i>") || !strings.Contains(o.HTML, "&lt;script&gt;") {
		t.Errorf("markup got into the page:\n%s", o.HTML)
	}
}
