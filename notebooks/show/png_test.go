package show

import (
	"image"
	"image/color"
	"testing"
)

func TestPaletteKeepsAreasAndRoundsShades(t *testing.T) {
	full := image.NewGray(image.Rect(0, 0, 256, 21))
	for x := range 256 {
		for y := range 20 {
			full.SetGray(x, y, color.Gray{Y: 0xfe + uint8(y%2)}) // two areas, one shade apart
		}
		full.SetGray(x, 20, color.Gray{Y: uint8(x)})
	}
	small := withPalette(full)
	if len(small.Palette) > 16 {
		t.Errorf("the palette has %d colours", len(small.Palette))
	}
	for i, want := range full.Pix {
		got := small.Palette[small.Pix[i]].(color.RGBA).R
		if off := max(got, want) - min(got, want); off > 20 || off > 0 && i < 256*20 {
			t.Fatalf("pixel %d is %d, want %d", i, got, want)
		}
	}
}
