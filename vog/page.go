package vog

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/vogkit/vogkit/vog/safeout"
)

const (
	pageStructures = 10 // on a summary's page
	shownNodes     = 4  // of each part of a structure
	shownParts     = 3  // of a structure
	shownLetters   = 32 // of a label
)

// String returns a short page for a person: the bits before and after, the
// counts by type, the edges explained, and the ten structures that save most.
func (s *Summary) String() string {
	var b strings.Builder
	p := message.NewPrinter(language.English)
	row := func(title, format string, values ...any) {
		fmt.Fprintf(&b, "%-12s%s\n", title, p.Sprintf(format, values...))
	}
	edges := int64(s.Graph.NumEdges())
	row("Graph", "%s, %s", counted(s.Graph.NumNodes(), "node"), counted(int(edges), "edge"))
	if s.Method != "" {
		row("Method", "%s", s.methodInWords())
	}
	if changes := s.Code.changesInWords(); changes != "" {
		row("Code", "%s", changes)
	}
	row("Before", "%.0f bits with no structures", s.EmptyBits)
	row("After", "%.0f bits, %.1f%% of that: %.0f for the model and %.0f for its errors", s.Cost.Total, s.Percent(), s.Cost.Model, s.Cost.Error)
	row("Structures", "%s", s.countsInWords())
	if explained := edges - s.Cost.Unexplained; edges > 0 {
		// Rounded down, so that 100% means every edge.
		row("Explained", "%.1f%% of the edges (%d of %d)", math.Floor(1000*float64(explained)/float64(edges))/10, explained, edges)
	}
	if len(s.Entries) > 0 {
		b.WriteString("\nBits saved  Structure\n")
	}
	best := slices.Clone(s.Entries)
	slices.SortStableFunc(best, func(x, y Entry) int { return cmp.Compare(y.Saved, x.Saved) })
	for _, e := range best[:min(len(best), pageStructures)] {
		fmt.Fprintf(&b, "%10s  %s\n", p.Sprintf("%.1f", e.Saved), e.describe(s.Graph, e.densityInWords()))
	}
	if rest := len(best) - pageStructures; rest > 0 {
		row("", "and %d more", rest)
	}
	return strings.TrimSuffix(b.String(), "\n")
}

func (s *Summary) methodInWords() string {
	words := string(s.Method)
	if s.Heuristic == emptyModel {
		words += ": no selection beats the empty model"
	} else if s.Heuristic != "" {
		words += ", selection by " + s.Heuristic
	}
	if s.CutShort {
		words += ", cut short: this is the best summary found so far"
	}
	return words
}

// changesInWords says how c differs from the paper's code.
func (c Code) changesInWords() string {
	var changes, codes []string
	for _, t := range c.Types() {
		codes = append(codes, t.Code())
	}
	if !slices.EqualFunc(codes, PaperTypes(), func(code string, t Type) bool { return code == t.Code() }) {
		changes = append(changes, "vocabulary "+strings.Join(codes, ","))
	}
	if c.Unsplit {
		changes = append(changes, "errors in one matrix")
	}
	if c.Binomial {
		changes = append(changes, "binomial code for the errors")
	}
	if c.AsPublished {
		changes = append(changes, "counted as published, with the two slips of the authors' scorer")
	}
	return strings.Join(changes, "; ")
}

func (s *Summary) countsInWords() string {
	if len(s.Entries) == 0 {
		return "none"
	}
	var words []string
	counts := s.Counts()
	for _, t := range s.Code.Types() {
		if count := counts[t.Code()]; count > 0 {
			words = append(words, counted(count, t.Name()))
		}
	}
	if len(words) == 1 {
		return words[0]
	}
	return counted(len(s.Entries), "") + ": " + strings.Join(words, ", ")
}

// densityInWords is empty where the type says that every claimed cell is an edge, and it is.
func (e Entry) densityInWords() string {
	if e.Edges == e.Cells && e.ExactCells == 0 {
		return ""
	}
	percent := 100 * float64(e.Edges) / float64(e.Cells)
	if percent < 1 {
		return ", under 1% dense"
	}
	return fmt.Sprintf(", %.0f%% dense", math.Floor(percent))
}

// Describe returns s in a line of words, with the labels of a few of its nodes:
// the first of a chain, and otherwise those with most neighbours in g. The line
// is safe to print on a terminal.
func (s Structure) Describe(g *Graph) string { return s.describe(g, "") }

func (s Structure) describe(g *Graph, remark string) string {
	switch s.Type.Code() {
	case Star.Code():
		return fmt.Sprintf("star with hub %s and %s%s: %s",
			showLabel(g, s.Parts[0][0]), counted(len(s.Parts[1]), "spoke"), remark, showSet(g, s.Parts[1]))
	case FullCore.Code(), NearCore.Code():
		return fmt.Sprintf("%s of %s by %s%s: %s | %s", s.Type.Name(),
			counted(len(s.Parts[0]), ""), counted(len(s.Parts[1]), "node"), remark, showSet(g, s.Parts[0]), showSet(g, s.Parts[1]))
	}
	var parts []string
	for i, part := range s.Parts[:min(len(s.Parts), shownParts)] {
		shown := showSet(g, part)
		if s.isOrdered(part) {
			shown = showFirst(g, part, " - ")
		}
		if len(s.Parts) > 1 {
			shown = s.Type.Role(i) + " " + shown
		}
		parts = append(parts, shown)
	}
	if len(s.Parts) > shownParts {
		parts = append(parts, counted(len(s.Parts)-shownParts, "more part"))
	}
	return fmt.Sprintf("%s of %s%s: %s", s.Type.Name(), counted(len(s.Nodes()), "node"), remark, strings.Join(parts, " | "))
}

func (s Structure) isOrdered(part []int32) bool {
	return slices.ContainsFunc(s.Type.Regions(s.Parts), func(r Region) bool {
		return r.Shape == Along && len(part) > 0 && len(r.A) >= len(part) && slices.Equal(r.A[:len(part)], part)
	})
}

func showSet(g *Graph, nodes []int32) string {
	nodes = slices.Clone(nodes)
	slices.SortFunc(nodes, func(u, v int32) int {
		return cmp.Or(cmp.Compare(len(g.Neighbors(v)), len(g.Neighbors(u))), cmp.Compare(u, v))
	})
	return showFirst(g, nodes, ", ")
}

func showFirst(g *Graph, nodes []int32, separator string) string {
	if len(nodes) == 0 {
		return "(none)"
	}
	var words []string
	for i, v := range nodes {
		// The dots would take the room of the one node that they hide.
		if i == shownNodes && len(nodes) > shownNodes+1 {
			words = append(words, "...")
			break
		}
		words = append(words, showLabel(g, v))
	}
	return strings.Join(words, separator)
}

// showLabel quotes a label that could be taken for several, or for none.
func showLabel(g *Graph, v int32) string {
	label := g.Label(v)
	if letters := []rune(label); len(letters) > shownLetters {
		label = string(letters[:shownLetters-3]) + "..."
	}
	label = safeout.Terminal(label)
	if strings.TrimFunc(label, unicode.IsSpace) != label || label == "" || strings.ContainsAny(label, ",|") {
		return `"` + label + `"`
	}
	return label
}

// counted writes a number with commas between its thousands, and then the noun, if any.
func counted(n int, noun string) string {
	switch {
	case n == 1 || noun == "" || strings.HasSuffix(noun, "fish"):
	case strings.HasSuffix(noun, "ry"):
		noun = strings.TrimSuffix(noun, "y") + "ies"
	default:
		noun += "s"
	}
	return strings.TrimSpace(message.NewPrinter(language.English).Sprintf("%d %s", n, noun))
}
