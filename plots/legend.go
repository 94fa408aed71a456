package plots

import (
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"
)

// gonum's legend lies on top of the data. This one has rows of its own above it.

type legendEntry struct {
	name   string
	thumbs []plot.Thumbnailer
}

const (
	legendRow   = vg.Length(13)
	legendThumb = vg.Length(18)
	legendSpace = vg.Length(4)  // between a thumbnail and its name
	legendGap   = vg.Length(12) // between entries
)

// addLegend appends an entry, unless it has no name. One without a thumbnail is a heading.
func (f *Figure) addLegend(name string, thumbs ...plot.Thumbnailer) {
	if name != "" {
		f.legend = append(f.legend, legendEntry{name, thumbs})
	}
}

// legendHeight returns the room that the legend takes at the figure's width.
func (f *Figure) legendHeight() vg.Length {
	return drawLegend(draw.NewCanvas(new(recorder.Canvas), f.width-2*margin, f.height), f.legend)
}

// drawLegend fills centred rows from the top of c, and returns their height.
func drawLegend(c draw.Canvas, entries []legendEntry) vg.Length {
	if len(entries) == 0 {
		return 0
	}
	style := textStyle(9)
	style.YAlign = draw.YCenter
	name := func(e legendEntry) string { return fitText(style, e.name, c.Size().X-legendThumb-legendSpace) }
	width := func(e legendEntry) vg.Length { return legendThumb + legendSpace + style.Width(name(e)) }

	top := c.Max.Y
	for len(entries) > 0 {
		count, used := 1, width(entries[0])
		for count < len(entries) && used+legendGap+width(entries[count]) <= c.Size().X {
			used += legendGap + width(entries[count])
			count++
		}
		x, y := c.Center().X-used/2, top-legendRow/2
		for _, e := range entries[:count] {
			box := vg.Rectangle{Min: vg.Point{X: x, Y: y - 4}, Max: vg.Point{X: x + legendThumb, Y: y + 4}}
			for _, thumb := range e.thumbs {
				thumb.Thumbnail(&draw.Canvas{Canvas: c.Canvas, Rectangle: box})
			}
			c.FillText(style, vg.Point{X: box.Max.X + legendSpace, Y: y + 1}, name(e))
			x += width(e) + legendGap
		}
		entries, top = entries[count:], top-legendRow
	}
	return c.Max.Y - top + legendSpace
}

// swatch is the thumbnail of a filled area.
type swatch struct{ color.Color }

func (s swatch) Thumbnail(c *draw.Canvas) {
	c.SetColor(s.Color)
	c.Fill(draw.Crop(*c, legendThumb/3, 0, 0, 0).Path())
}
