package plots

import (
	"fmt"
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/vogkit/vogkit/vog"
)

// Landmarks draws g faintly, in the layout of [Graph], and marks a few structures
// in it: a star by its hub, and any other by its nodes and edges. Like Graph, it
// refuses more than 5,000 nodes.
func Landmarks(title string, g *vog.Graph, marked []vog.Structure) (*Figure, error) {
	if err := checkDrawable(g, marked); err != nil {
		return nil, err
	}
	d := drawing{g: g}
	for _, at := range springLayout(g, nil) {
		d.points = append(d.points, plotter.XY{X: at.x, Y: at.y})
	}
	p := newPanel("", "")
	p.HideAxes()
	f := newFigure(title, p)
	everyone := everyNode(g)
	p.Add(d.edges(everyone, rgb(0xd4d4d4), 0.25), d.marks(everyone, grey, 0.7, draw.CircleGlyph{}))
	// The figure takes the layout's shape, so that distances stay true.
	shape := min(max((p.Y.Max-p.Y.Min+1)/(p.X.Max-p.X.Min+1), 0.5), 1.2)
	f.height = vg.Length(shape)*f.width + 0.65*vg.Inch

	var hubs []int32
	for _, s := range marked {
		if s.Type == vog.Star {
			hubs = append(hubs, s.Parts[0][0])
			continue
		}
		shade := TypeColor(s.Type.Code())
		p.Add(d.edges(s.Nodes(), shade, 0.5))
		for i, part := range s.Parts {
			marks := d.marks(part, shade, 2.4, outlined{draw.PyramidGlyph{}})
			if i%2 == 1 {
				marks = d.marks(part, towardWhite(shade, 0.75), 1.6, outlined{draw.CircleGlyph{}})
			}
			p.Add(marks)
			f.addLegend(fmt.Sprintf("%s, %s (%d)", s.Type.Name(), s.Type.Role(i), len(part)), marks)
		}
	}
	if len(hubs) > 0 {
		marks := d.marks(hubs, TypeColor(vog.Star.Code()), 3.8, outlined{draw.BoxGlyph{}})
		p.Add(marks)
		f.addLegend(fmt.Sprintf("star hubs (%d)", len(hubs)), marks)
	}
	return f, nil
}

// drawing is a graph with a point for each node.
type drawing struct {
	g      *vog.Graph
	points plotter.XYs
}

func (d drawing) marks(nodes []int32, c color.Color, radius vg.Length, shape draw.GlyphDrawer) *plotter.Scatter {
	marks := &plotter.Scatter{GlyphStyle: draw.GlyphStyle{Color: c, Radius: radius, Shape: shape}}
	for _, v := range nodes {
		marks.XYs = append(marks.XYs, d.points[v])
	}
	return marks
}

// edges returns the lines among the given nodes.
func (d drawing) edges(nodes []int32, c color.Color, width vg.Length) segments {
	among := make([]bool, d.g.NumNodes())
	for _, v := range nodes {
		among[v] = true
	}
	lines := segments{style: draw.LineStyle{Color: c, Width: width}}
	for _, u := range nodes {
		for _, v := range d.g.Neighbors(u) {
			if u < v && among[v] {
				lines.ends = append(lines.ends, [2]plotter.XY{d.points[u], d.points[v]})
			}
		}
	}
	return lines
}

type segments struct {
	style draw.LineStyle
	ends  [][2]plotter.XY
}

func (s segments) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	for _, e := range s.ends {
		c.StrokeLine2(s.style, x(e[0].X), y(e[0].Y), x(e[1].X), y(e[1].Y))
	}
}

// outlined is a filled shape with a dark edge.
type outlined struct{ draw.GlyphDrawer }

func (o outlined) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	c.SetColor(ink)
	o.GlyphDrawer.DrawGlyph(c, draw.GlyphStyle{Radius: style.Radius + 0.5}, at)
	c.SetColor(style.Color)
	o.GlyphDrawer.DrawGlyph(c, style, at)
}
