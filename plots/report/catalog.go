package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/safeout"
)

// limits keep a page small and quick to open.
type limits struct {
	bytes      int // of the packed data
	structures int
	members    int // of one part
}

var defaultLimits = limits{bytes: 8_000_000, structures: 60_000, members: 100_000}

func (l limits) halved() limits { return limits{l.bytes, l.structures / 2, max(l.members/2, 1)} }

// catalog lists structures with their members. It numbers the nodes anew, so
// that it holds only those that occur.
type catalog struct {
	Types      []catalogType `json:"types"`
	Structures []listing     `json:"structures"` // in the order of the model
	Labels     []string      `json:"labels"`     // by node
	Names      []string      `json:"names"`      // by node; empty if it is the label

	best     []int // the places in the model of the listed structures, by falling saving
	cutParts int
	numberOf []int32 // by node of the graph, from 1
}

type catalogType struct {
	Name  string `json:"name"`
	Color string `json:"color"`
}

type listing struct {
	Rank    int     `json:"rank"` // its place in the model, from 1
	Type    int     `json:"type"`
	Nodes   int     `json:"nodes"`
	Cells   int64   `json:"cells"`
	Edges   int64   `json:"edges"`
	Saved   float64 `json:"saved"`
	Terms   []term  `json:"terms"`
	Parts   []part  `json:"parts"`
	Picture picture `json:"picture"`
}

type term struct {
	Name string  `json:"name"`
	Bits float64 `json:"bits"`
}

type part struct {
	Role    string  `json:"role"`
	Size    int     `json:"size"`
	Members []int32 `json:"members"` // fewer than Size if the limits say so
}

func newCatalog(s *vog.Summary, l limits) *catalog {
	c := &catalog{
		Structures: []listing{}, Labels: []string{}, Names: []string{},
		best: make([]int, len(s.Entries)), numberOf: make([]int32, s.Graph.NumNodes()),
	}
	typeOf := map[string]int{}
	for i, t := range s.Code.Types() {
		c.Types, typeOf[t.Code()] = append(c.Types, catalogType{t.Name(), typeColor(t)}), i
	}
	for i := range c.best {
		c.best[i] = i
	}
	slices.SortStableFunc(c.best, func(i, j int) int { return cmp.Compare(s.Entries[j].Saved, s.Entries[i].Saved) })
	c.best = c.best[:min(len(c.best), l.structures)]

	for _, place := range slices.Sorted(slices.Values(c.best)) {
		e := s.Entries[place]
		item := listing{Rank: place + 1, Type: typeOf[e.Type.Code()], Cells: e.Cells, Edges: e.Edges, Saved: tenths(e.Saved)}
		for _, t := range s.EntryTerms(place) {
			item.Terms = append(item.Terms, term{t.Name, tenths(t.Bits)})
		}
		parts, ordered := inReadingOrder(s.Graph, e.Structure)
		for i, nodes := range parts {
			if len(nodes) > l.members {
				parts[i] = nodes[:l.members]
				c.cutParts++
			}
			item.Nodes += len(nodes)
			item.Parts = append(item.Parts, part{e.Type.Role(i), len(nodes), c.number(s.Graph, parts[i])})
		}
		item.Picture = newPicture(s.Graph, e.Structure, parts, ordered)
		c.Structures = append(c.Structures, item)
	}
	return c
}

// inReadingOrder returns a copy of the parts with the nodes of highest degree
// first, unless their order has a meaning: along a path, or where one part's
// nodes each own a later part.
func inReadingOrder(g *vog.Graph, s vog.Structure) (parts [][]int32, ordered bool) {
	ordered = len(s.Parts) > 2 || slices.ContainsFunc(s.Type.Regions(s.Parts), func(r vog.Region) bool { return r.Shape == vog.Along })
	for _, nodes := range s.Parts {
		nodes = slices.Clone(nodes)
		if !ordered {
			slices.SortFunc(nodes, func(u, v int32) int { return cmp.Or(len(g.Neighbors(v))-len(g.Neighbors(u)), int(u-v)) })
		}
		parts = append(parts, nodes)
	}
	return parts, ordered
}

func (c *catalog) number(g *vog.Graph, nodes []int32) []int32 {
	numbers := make([]int32, len(nodes))
	for i, v := range nodes {
		if c.numberOf[v] == 0 {
			label, name := g.Label(v), g.Name(v)
			if name == label {
				name = ""
			}
			c.Labels, c.Names = append(c.Labels, safeout.Terminal(label)), append(c.Names, safeout.Terminal(name))
			c.numberOf[v] = int32(len(c.Labels))
		}
		numbers[i] = c.numberOf[v] - 1
	}
	return numbers
}

// omissions says in sentences what the table and its search lack.
func (c *catalog) omissions(s *vog.Summary, l limits) []string {
	var sentences []string
	if len(c.best) < len(s.Entries) {
		sentences = append(sentences, english("To keep the page small, the table and its search hold only the %d structures that save most, of %d.", len(c.best), len(s.Entries)))
	}
	if c.cutParts > 0 {
		sentences = append(sentences, english("Lists of members end after %d nodes, and the search does not find the rest. This cuts %d of the lists.", l.members, c.cutParts))
	}
	return sentences
}

func tenths(x float64) float64 { return math.Round(10*x) / 10 }
