package show

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"maps"
	"slices"

	"github.com/vogkit/vogkit/plots"
)

// smallPNG draws f with a palette, in a fraction of the bytes of full colour. A
// notebook carries its pictures inside it, and every version of it is kept.
func smallPNG(f *plots.Figure) ([]byte, error) {
	var buffer bytes.Buffer
	if err := f.Write(&buffer, plots.PNG); err != nil {
		return nil, err
	}
	full, err := png.Decode(&buffer)
	if err != nil {
		return nil, err
	}
	var small bytes.Buffer
	err = png.Encode(&small, withPalette(full))
	return small.Bytes(), err
}

// withPalette keeps the colours of filled areas exactly, and rounds the many
// shades of smoothed edges to a few.
func withPalette(full image.Image) *image.Paletted {
	const areaPixels, nearShade = 1500, 20
	rgba := image.NewRGBA(full.Bounds())
	draw.Draw(rgba, rgba.Rect, full, rgba.Rect.Min, draw.Src)
	at := func(i int) [4]uint8 { return [4]uint8(rgba.Pix[4*i:]) }
	out := image.NewPaletted(rgba.Rect, nil)
	counts := map[[4]uint8]int{}
	for i := range out.Pix {
		counts[at(i)]++
	}
	byCount := slices.SortedFunc(maps.Keys(counts), func(a, b [4]uint8) int {
		return cmp.Or(counts[b]-counts[a], bytes.Compare(a[:], b[:]))
	})

	var palette [][4]uint8
	index := map[[4]uint8]uint8{}
	for _, c := range byCount {
		nearest, distance := 0, uint8(255)
		for i, p := range palette {
			var d uint8
			for channel := range c {
				d = max(d, max(c[channel], p[channel])-min(c[channel], p[channel]))
			}
			if d < distance {
				nearest, distance = i, d
			}
		}
		if len(palette) < 256 && (distance > nearShade || counts[c] >= areaPixels) {
			nearest, palette = len(palette), append(palette, c)
			out.Palette = append(out.Palette, color.RGBA{R: c[0], G: c[1], B: c[2], A: c[3]})
		}
		index[c] = uint8(nearest)
	}
	for i := range out.Pix {
		out.Pix[i] = index[at(i)]
	}
	return out
}
