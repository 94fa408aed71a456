package plots

import (
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"

	"github.com/vogkit/vogkit/vog"
)

var lookNames = [looks]string{
	agreed: "covered, no edge", missing: "missing edge", extra: "extra edge", unexplained: "unexplained edge",
}

type lookSample func(*draw.Canvas)

// Thumbnail draws the sample in the legend.
func (s lookSample) Thumbnail(c *draw.Canvas) { s(c) }

// figure frames a picture of the cells. Its legend lists the types, and the
// other looks that occur and that the picture shows.
func (t *cellTable) figure(title string, picture plot.Plotter, shows func(look) bool, sample func(draw.Canvas, look, vog.Type)) *Figure {
	p := newPanel("", "")
	p.HideAxes()
	p.X.Padding, p.Y.Padding = 0, 0
	p.Add(picture)
	f := newFigure(title, p)
	add := func(name string, l look, kind vog.Type) {
		f.addLegend(name, lookSample(func(c *draw.Canvas) { sample(*c, l, kind) }))
	}
	for _, kind := range t.types {
		add(kind.Name(), explained, kind)
	}
	var occurs [looks]bool
	var kinds [looks]vog.Type
	for i := range t.nodes {
		for j := range i {
			l, kind := t.at(i, j)
			occurs[l], kinds[l] = true, kind
		}
	}
	for l := range looks {
		switch {
		case !occurs[l] || !shows(l):
		case l == unexplained && len(t.types) == 0:
			add("edge", l, nil)
		default:
			add(lookNames[l], l, kinds[l])
		}
	}
	return f
}

// shortLabel returns the label of v, cut to the width of a dozen letters.
func shortLabel(g *vog.Graph, v int32) string { return fitText(textStyle(8), g.Label(v), 50) }
