package experiments

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"github.com/vogkit/vogkit/experiments/internal/table"
	"github.com/vogkit/vogkit/plots"
	"github.com/vogkit/vogkit/vog/safeout"
)

//go:embed readme.tmpl
var readmeTemplate string

// readmeMark starts every README that Redraw writes, and so may replace.
const readmeMark = "<!-- Written by vog reproduce. -->\n"

// Redraw writes dir/tables, dir/figures and dir/README.md from the results that
// are stored in dir. It needs no graph. It refuses to replace a README.md that it
// did not write.
func Redraw(dir string) error {
	results, err := Load(dir)
	if err != nil {
		return err
	}
	if len(results) == 0 {
		return fmt.Errorf("%s: no stored results to draw from", filepath.Join(dir, "results"))
	}
	if err := checkReadme(dir); err != nil {
		return err
	}
	all := compare(results)
	tables := map[string]*table.Table{
		"headline": headlineTable(all), "datasets": datasetsTable(all), "costs": costsTable(all),
		"structures": structuresTable(all), "scaling": scalingTable(all), "runs": runsTable(all),
	}
	figures, err := newGallery(all)
	if err != nil {
		return err
	}
	if err := saveTables(filepath.Join(dir, "tables"), tables); err != nil {
		return err
	}
	if err := figures.save(filepath.Join(dir, "figures")); err != nil {
		return err
	}
	return saveReadme(dir, all, tables, figures)
}

func checkReadme(dir string) error {
	path := filepath.Join(dir, "README.md")
	old, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err == nil && !bytes.HasPrefix(old, []byte(strings.TrimSpace(readmeMark))):
		return fmt.Errorf("%s is not from an earlier reproduction, and would be replaced: choose another folder", path)
	}
	return err
}

func saveTables(dir string, tables map[string]*table.Table) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for name, t := range tables {
		if err := t.Save(filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return nil
}

func (g gallery) save(dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for _, f := range slices.Concat(g.Costs, g.Reorderings, g.Sizes, g.Scaling, g.Core, g.Layout) {
		for _, format := range []plots.Format{plots.PNG, plots.SVG, plots.PDF} {
			if err := f.Save(filepath.Join(dir, f.Name+"."+string(format))); err != nil {
				return err
			}
		}
	}
	return nil
}

func saveReadme(dir string, all []comparison, tables map[string]*table.Table, figures gallery) error {
	page := struct {
		Tables                        map[string]*table.Table
		Figures                       gallery
		Missing                       []string
		Points, Percent, Slope        float64
		Count, Repeats, NumberOfStars int
	}{
		Tables: tables, Figures: figures,
		Points: pointTolerance, Percent: 100 * shareTolerance, Slope: greatestSlope,
		Count: countTolerance, Repeats: scalingRepeats, NumberOfStars: layoutStars,
	}
	for _, c := range all {
		switch {
		case c.missing != "":
			page.Missing = append(page.Missing, safeout.Markdown(c.missing))
		case c.ours == nil && !c.Public():
			page.Missing = append(page.Missing, fmt.Sprintf("%[1]s has no public copy: `vog reproduce %[1]s` says where to put yours", c.Name))
		case c.ours == nil:
			page.Missing = append(page.Missing, fmt.Sprintf("%[1]s was not run: `vog reproduce %[1]s` adds it", c.Name))
		}
	}
	text := bytes.NewBufferString(readmeMark)
	if err := template.Must(template.New("README").Parse(readmeTemplate)).Execute(text, page); err != nil {
		return err
	}
	return table.SaveText(filepath.Join(dir, "README.md"), text.String())
}
