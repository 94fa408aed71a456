package experiments

import (
	"fmt"

	"github.com/vogkit/vogkit/plots"
)

// figure is a picture with its name in the folder and its caption.
type figure struct {
	*plots.Figure
	Name, Caption string
}

// gallery holds the figures of each section of the README.
type gallery struct {
	Costs, Reorderings, Sizes, Scaling, Core, Layout []figure
}

func newGallery(all []comparison) (gallery, error) {
	var g gallery
	for _, c := range all {
		if c.ours == nil {
			continue
		}
		data := c.ours.figures
		var curves []plots.Curve
		for _, i := range curveModels {
			curves = append(curves, plots.Curve{Name: modelTitles[i], Bits: data.Curves[modelNames[i]]})
		}
		g.Costs = append(g.Costs, figure{plots.CostCurves(c.heading(), curves...), "cost-" + c.Name, c.heading() + "."})
		g.Reorderings = append(g.Reorderings, figure{
			plots.Reordering(c.heading()+", reordered by SlashBurn", data.Before, data.After), "reordering-" + c.Name, c.heading() + ".",
		})
		g.Sizes = append(g.Sizes, figure{
			plots.SizeDistribution(c.heading()+": sizes of structures", data.Sizes, "Top100", data.Top100Sizes), "sizes-" + c.Name, c.heading() + ".",
		})
	}
	if c, note, ok := nearest(all, anyFigure, "controversy", "chocolate", "cavemen"); ok {
		setCaption(g.Costs, "cost-"+c.Name, note)
	}
	if c, note, ok := nearest(all, anyFigure, "flickr", "www", "epinions", "enron", "as-oregon", "chocolate", "controversy", "cavemen"); ok {
		setCaption(g.Sizes, "sizes-"+c.Name, note)
	}
	if timings := find(all, scalingDataset).timings(); len(timings) > 0 {
		g.Scaling = []figure{{plots.Scaling("The paper's method on subgraphs of WWW", timings), "scaling", "WWW."}}
	}
	var err error
	if g.Core, err = coreFigure(all); err == nil {
		g.Layout, err = layoutFigure(all)
	}
	return g, err
}

func anyFigure(figureData) bool { return true }

func setCaption(figures []figure, name, caption string) {
	for i := range figures {
		if figures[i].Name == name {
			figures[i].Caption = caption
		}
	}
}

// nearest returns the first of the named datasets that has the data for a figure,
// and a caption. The first name is that of the graph that the paper drew.
func nearest(all []comparison, has func(figureData) bool, names ...string) (c comparison, caption string, ok bool) {
	for i, name := range names {
		if c = find(all, name); c.ours == nil || !has(c.ours.figures) {
			continue
		}
		if i == 0 {
			return c, c.heading() + ", as in the paper.", true
		}
		return c, fmt.Sprintf("%s, the nearest graph at hand: the paper draws %s.", c.heading(), find(all, names[0]).Title), true
	}
	return comparison{}, "", false
}

func coreFigure(all []comparison) ([]figure, error) {
	c, caption, ok := nearest(all, func(d figureData) bool { return d.Core != nil },
		"enron", "epinions", "as-oregon", "chocolate", "controversy", "www", "flickr", "cavemen")
	if !ok {
		return nil, nil
	}
	g, cores, err := c.ours.figures.Core.restore()
	if err != nil {
		return nil, err
	}
	f, err := plots.Core(c.heading()+": the best near bipartite core", g, cores[0])
	return []figure{{f, "core", caption}}, err
}

func layoutFigure(all []comparison) ([]figure, error) {
	c, caption, ok := nearest(all, func(d figureData) bool { return d.Layout != nil }, "controversy", "chocolate", "cavemen")
	if !ok {
		return nil, nil
	}
	g, marked, err := c.ours.figures.Layout.restore()
	if err != nil {
		return nil, err
	}
	f, err := plots.Landmarks(c.heading()+": the best structures", g, marked)
	return []figure{{f, "layout", caption}}, err
}
