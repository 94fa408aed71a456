package ablation

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/vogkit/vogkit/experiments/internal/table"
	"github.com/vogkit/vogkit/plots"
	"github.com/vogkit/vogkit/vog/safeout"
)

const jaccardTitle = "Recovery of the planted nodes"

// exhibit is one table of a study's output.
type exhibit struct {
	stem, title, caption string
	grid                 grid
	measure              measure
	figure               *plots.Figure // may be nil
}

func (rs Results) exhibits() []exhibit {
	all := rs.grid()
	exhibits := []exhibit{
		{"differences", "Differences from the baseline",
			"The first row is the baseline's total as a percentage of its empty model. The others are points above that: less is better.",
			all, points, rs.Figure()},
		{"bits", "The same in bits", "The first row is the baseline's total, and the others are bits above that.", all, bits, nil},
		{"structures", "Structures", "The number of structures in each summary.", all, structures, nil},
	}
	planted := rs.planted().grid()
	if len(planted.graphs) == 0 {
		return exhibits
	}
	return append(exhibits,
		exhibit{"jaccard", jaccardTitle,
			"The mean Jaccard score of each planted structure with the most similar one found, whatever its type: 1 is best.",
			planted, jaccard, planted.figure(jaccard, planted.variants, jaccardTitle, "mean Jaccard score")},
		exhibit{"recovered", "Recovery of the planted structures",
			fmt.Sprintf("The percentage that were found with their own type and a Jaccard score of %v or more.", recoveredJaccard),
			planted, recovered, nil},
	)
}

// Figure draws each variant's difference from the baseline on each graph.
func (rs Results) Figure() *plots.Figure {
	g := rs.grid()
	first := min(1, len(g.variants))
	title := "Differences from " + strings.Join(g.variants[:first], "")
	return g.figure(points, g.variants[first:], title, "extra bits (% of the empty model)")
}

func (g grid) figure(m measure, variants []string, title, unit string) *plots.Figure {
	var series []plots.Estimates
	for _, graph := range g.graphs {
		e := plots.Estimates{Name: graph}
		for _, variant := range variants {
			s := g.spread(m, variant, graph)
			e.Values, e.Spreads = append(e.Values, s.mean), append(e.Spreads, s.deviation)
		}
		series = append(series, e)
	}
	return plots.Dots(title, unit, variants, series...)
}

// save writes every table and figure, and a page that shows them.
func (rs Results) save(dir string) error {
	if err := removeRecovery(dir); err != nil {
		return err
	}
	files := map[string]string{resultsName: rs.tidy().CSV(), "times.csv": rs.times().CSV()}
	var page strings.Builder
	page.WriteString(pageStart + "Each run is a row of [results.csv](results.csv). With several seeds, a cell is their mean ± their\n" +
		"standard deviation, and a difference is taken seed by seed.\n")
	if err := rs.err(); err != nil {
		fmt.Fprintf(&page, "\n**These results are %s**\n", safeout.Markdown(err.Error()))
	}
	exhibits := rs.exhibits()
	for _, e := range exhibits {
		t := e.grid.table(e.measure)
		files[e.stem+".md"], files[e.stem+".tex"] = t.Markdown(), t.LaTeX()
		fmt.Fprintf(&page, "\n## %s\n\n%s\n\n%s", e.title, e.caption, t.Markdown())
		if e.figure != nil {
			fmt.Fprintf(&page, "\n![%s](%s.png)\n", e.title, e.stem)
		}
	}
	files[pageName] = page.String()
	for name, text := range files {
		if err := table.SaveText(filepath.Join(dir, name), text); err != nil {
			return err
		}
	}
	for _, e := range exhibits {
		if err := e.saveFigure(dir); err != nil {
			return err
		}
	}
	return nil
}

func (e exhibit) saveFigure(dir string) error {
	if e.figure == nil {
		return nil
	}
	for _, format := range []plots.Format{plots.PNG, plots.SVG, plots.PDF} {
		if err := e.figure.Save(filepath.Join(dir, e.stem+"."+string(format))); err != nil {
			return err
		}
	}
	return nil
}
