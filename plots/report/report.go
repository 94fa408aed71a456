// Package report writes a summary as one HTML file to explore or send: its
// headline figures, its cost curve, a map of its structures, and a table of
// them to sort, filter and search by node.
//
// The two charts need the ECharts script, which the page loads from a pinned
// address unless [Options.ECharts] holds a copy. Without the script they are
// still pictures, and all else works.
package report

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/vogkit/vogkit/plots"
	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/safeout"
)

// Options are the settings of [Write]. The zero value is ready to use.
type Options struct {
	Title   string  // the name of the graph; empty means "Graph"
	ECharts ECharts // the script to put into the page, if any
}

var (
	//go:embed assets/page.html
	pageSource string
	//go:embed assets/page.css
	styleSource string
	//go:embed assets/*.js
	scripts embed.FS

	pageTemplate = template.Must(template.New("page").Funcs(template.FuncMap{
		"printf": english, "counted": counted, "color": typeColor,
	}).Parse(pageSource))
)

// page is what the template shows.
type page struct {
	Title, Version string
	Summary        *vog.Summary
	Figures        figures
	Map            structureMap
	Curve          template.URL
	Omissions      []string
	Data           template.HTML // base64

	Style                       template.CSS
	Script, ECharts             template.JS
	EChartsURL, EChartsChecksum string
	Policy                      string
}

// Write writes the report of s to w. A page stays under 10 MB with the usual
// ECharts script in it: of a very large summary it lists the structures that
// save most, and says so. One summary always gives the same bytes.
func Write(w io.Writer, s *vog.Summary, opts Options) error {
	return write(w, s, opts, defaultLimits)
}

func write(w io.Writer, s *vog.Summary, opts Options, l limits) error {
	script, err := pageScript()
	if err != nil {
		return err
	}
	p := page{
		Title: safeout.Terminal(cmp.Or(opts.Title, "Graph")), Version: vog.Version,
		Summary: s, Figures: figuresOf(s), Style: template.CSS(styleSource),
		Script: script, ECharts: opts.ECharts.script, EChartsURL: echartsURL, EChartsChecksum: echartsChecksum,
	}
	p.Policy = p.contentPolicy()

	var curve bytes.Buffer
	if err := plots.CostCurves("", plots.CurveOf("", s)).Write(&curve, plots.PNG); err != nil {
		return err
	}
	p.Curve = template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(curve.Bytes()))

	for ; ; l = l.halved() {
		c := newCatalog(s, l)
		p.Map = newStructureMap(s, c.best)
		packed, err := pageData{c, curveChart(s), p.Map.chart()}.pack()
		if err != nil {
			return err
		}
		if len(packed) <= l.bytes || len(c.best) == 0 {
			p.Data, p.Omissions = template.HTML(packed), c.omissions(s, l)
			return pageTemplate.Execute(w, p)
		}
	}
}

// pageScript joins the page's scripts, which share one scope. The last starts the page.
func pageScript() (template.JS, error) {
	joined := []byte("'use strict';\n")
	for _, name := range []string{"data", "dom", "table", "picture", "detail", "charts", "main"} {
		source, err := scripts.ReadFile("assets/" + name + ".js")
		if err != nil {
			return "", err
		}
		joined = append(joined, source...)
	}
	return inline(string(joined)), nil
}

// contentPolicy has the browser run no script but the page's two, and fetch
// nothing but ECharts.
func (p page) contentPolicy() string {
	allow := func(script template.JS) string {
		sum := sha256.Sum256([]byte(script))
		return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	}
	echarts := echartsURL
	if p.ECharts != "" {
		echarts = allow(p.ECharts)
	}
	return "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src " + allow(p.Script) + " " + echarts
}

func english(format string, values ...any) string {
	return message.NewPrinter(language.English).Sprintf(format, values...)
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return english("%d %s", n, noun)
}

func typeColor(t vog.Type) string {
	c := plots.TypeColor(t.Code())
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}
