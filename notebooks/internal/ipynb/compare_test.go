package ipynb

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"
)

func picture(t *testing.T, width int, firstPixel uint8) Output {
	t.Helper()
	img := image.NewGray(image.Rect(0, 0, width, 3))
	img.Pix[0] = firstPixel
	var b bytes.Buffer
	if err := png.Encode(&b, img); err != nil {
		t.Fatal(err)
	}
	return Display(Bundle{PNG: b.Bytes()})
}

func TestCompare(t *testing.T) {
	text, black := Stream("stdout", "a\nb\n"), picture(t, 3, 0)
	for _, test := range []struct {
		name  string
		fresh []Output
		want  string // in the error; empty for none
	}{
		{"text cut up and interleaved", []Output{Stream("stdout", "a"), black, Stream("stdout", "\nb\n")}, ""},
		{"another shade", []Output{text, picture(t, 3, 30)}, ""},
		{"another line", []Output{Stream("stdout", "a\nc\n"), black}, `line 2 is stored as "b\n", but is now "c\n"`},
		{"less text", []Output{Stream("stdout", "a\n"), black}, "line 2"},
		{"more text", []Output{text, text, black}, "line 3"},
		{"a complaint", []Output{text, black, Stream("stderr", "oh")}, "stderr"},
		{"no display", []Output{text}, "1 displays are stored"},
		{"no picture", []Output{text, Display(Bundle{})}, "missing"},
		{"HTML", []Output{text, Display(Bundle{PNG: black.Data.PNG, HTML: "<p>"})}, "<p>"},
		{"one pixel", []Output{text, picture(t, 3, 255)}, "pixel (0, 0)"},
		{"another size", []Output{text, picture(t, 4, 0)}, "(4,3)"},
	} {
		err := Compare([]Output{text, black}, test.fresh)
		if (err == nil) != (test.want == "") || err != nil && !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %q", test.name, err, test.want)
		}
	}
}
