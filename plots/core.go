package plots

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/vogkit/vogkit/vog"
)

// Core draws the adjacency matrix of one bipartite core of g: its smaller side
// first, and each side by falling degree. Unlike [Matrix] it takes any size.
func Core(title string, g *vog.Graph, core vog.Structure) (*Figure, error) {
	if err := core.Check(g); err != nil {
		return nil, fmt.Errorf("plots: %w", err)
	}
	if core.Type != vog.FullCore && core.Type != vog.NearCore {
		return nil, errors.New("plots: want a bipartite core, got a " + core.Type.Name())
	}
	m := newCoreMatrix(g, core)
	p := matrixPanel("Node of the core", m.nodes)
	p.Add(m, frame{})
	f := newFigure(title, p)
	f.square, f.width, f.height = true, 4.6*vg.Inch, 4.6*vg.Inch
	f.addLegend(fmt.Sprintf("%d × %d cells", m.firstSide, m.nodes-m.firstSide), swatch{m.areaColor})
	f.addLegend(fmt.Sprintf("%d edges across", len(m.across)/2), swatch{m.edgeColor})
	f.addLegend(fmt.Sprintf("%d within a side", len(m.within)/2), swatch{ink})
	return f, nil
}

type coreMatrix struct {
	nodes, firstSide     int
	across, within       [][2]int // the cells that are edges
	edgeColor, areaColor color.Color
}

func newCoreMatrix(g *vog.Graph, core vog.Structure) coreMatrix {
	degree := map[int32]int{}
	for _, v := range core.Nodes() {
		degree[v] = 0
	}
	for u := range degree {
		for _, v := range g.Neighbors(u) {
			if _, inCore := degree[v]; inCore {
				degree[u]++
			}
		}
	}
	sides := slices.SortedStableFunc(slices.Values(core.Parts), func(a, b []int32) int { return len(a) - len(b) })
	var order []int32
	for _, side := range sides {
		order = append(order, slices.SortedFunc(slices.Values(side), func(u, v int32) int {
			return cmp.Or(degree[v]-degree[u], cmp.Compare(u, v))
		})...)
	}
	row := map[int32]int{}
	for i, v := range order {
		row[v] = i
	}
	edgeColor := TypeColor(core.Type.Code())
	m := coreMatrix{nodes: len(order), firstSide: len(sides[0]), edgeColor: edgeColor, areaColor: towardWhite(edgeColor, 0.82)}
	for i, u := range order {
		for _, v := range g.Neighbors(u) {
			if j, inCore := row[v]; inCore && (i < m.firstSide) != (j < m.firstSide) {
				m.across = append(m.across, [2]int{i, j})
			} else if inCore {
				m.within = append(m.within, [2]int{i, j})
			}
		}
	}
	return m
}

func (m coreMatrix) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	// In a large core a cell is drawn larger than it is, or it would vanish.
	const leastCell = 1.6
	fill := func(top, left, bottom, right int, shade color.Color) {
		box := vg.Rectangle{Min: vg.Point{X: x(float64(left)), Y: y(float64(bottom))}, Max: vg.Point{X: x(float64(right)), Y: y(float64(top))}}
		grow := vg.Point{X: max(leastCell-box.Size().X, 0) / 2, Y: max(leastCell-box.Size().Y, 0) / 2}
		fillBox(c, vg.Rectangle{Min: box.Min.Sub(grow), Max: box.Max.Add(grow)}, shade)
	}
	fill(0, m.firstSide, m.firstSide, m.nodes, m.areaColor)
	fill(m.firstSide, 0, m.nodes, m.firstSide, m.areaColor)
	for _, cell := range m.across {
		fill(cell[0], cell[1], cell[0]+1, cell[1]+1, m.edgeColor)
	}
	for _, cell := range m.within {
		fill(cell[0], cell[1], cell[0]+1, cell[1]+1, ink)
	}
}
