package show

import (
	"fmt"
	"html"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/vogkit/vogkit/vog/safeout"
)

// Table collects rows until it is shown. Make one with [NewTable].
type Table struct {
	rows    [][]string // the header first
	wordsIn map[int]bool
}

// NewTable returns a table with the given column names.
func NewTable(columns ...string) *Table {
	t := &Table{wordsIn: map[int]bool{}, rows: [][]string{nil}}
	for _, name := range columns {
		t.rows[0] = append(t.rows[0], safeout.Terminal(name))
	}
	return t
}

// Row adds a row. A float64 gets one decimal, and any other value is written as
// by [fmt.Sprint]. A column of numbers is set to the right.
func (t *Table) Row(values ...any) {
	row := make([]string, len(values))
	for i, value := range values {
		if x, ok := value.(float64); !ok {
			row[i] = safeout.Terminal(fmt.Sprint(value))
		} else if row[i] = strconv.FormatFloat(x, 'f', 1, 64); row[i] == "-0.0" {
			row[i] = "0.0"
		}
		if _, err := strconv.ParseFloat(strings.TrimSuffix(row[i], "%"), 64); err != nil && row[i] != "" {
			t.wordsIn[i] = true
		}
	}
	t.rows = append(t.rows, row)
}

// Show shows the table.
func (t *Table) Show() { emit(Output{Text: t.text(), HTML: t.html()}) }

func (t *Table) text() string {
	widths := map[int]int{}
	for _, row := range t.rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var lines []string
	for _, row := range t.rows {
		var line strings.Builder
		for i, cell := range row {
			format := "%*s  "
			if t.wordsIn[i] {
				format = "%-*s  "
			}
			fmt.Fprintf(&line, format, widths[i], cell)
		}
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	return strings.Join(lines, "\n")
}

func (t *Table) html() string {
	var b strings.Builder
	// Jupyter would otherwise set the text between two dollar signs as a formula.
	b.WriteString(`<table class="tex2jax_ignore mathjax_ignore">` + "\n")
	for r, row := range t.rows {
		tag := "td"
		if r == 0 {
			tag = "th"
		}
		b.WriteString("<tr>")
		for i, cell := range row {
			style := ""
			if t.wordsIn[i] {
				style = ` style="text-align:left"`
			}
			fmt.Fprintf(&b, "<%s%s>%s</%[1]s>", tag, style, html.EscapeString(cell))
		}
		b.WriteString("</tr>\n")
	}
	return b.String() + "</table>"
}
