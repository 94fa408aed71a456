package vog

import (
	"cmp"
	"slices"
)

// What a summary may pay for being easier to read.
const (
	bestFirstSlack  = 0.01   // of what a structure saves, to stand before lesser ones
	plainTypeSlack  = 0.02   // of what a structure saves, to have its plain type
	plainTypeLimit  = 0.1    // the same, while the sum over such structures is within
	plainTypesLimit = 0.0025 // this share of the total
)

// finished returns the model as it is to be read: best first, and with nothing
// idle. Unless it must be thrifty, it gives up a few bits for plainer types and a better order.
func finished(g *Graph, c Code, model []Structure, thrifty bool) *Ledger {
	slack := 0.0
	if !thrifty {
		model, slack = plainlyTyped(ledgerOf(g, c, model)), bestFirstSlack
	}
	model = bestFirst(g, c, model, slack)
	for i, s := range model {
		model[i] = withSortedParts(s)
	}
	return pruned(ledgerOf(g, c, model))
}

// plainlyTyped makes cliques and cores full if they lack no edge, and near if
// they do. The other type can be a few bits cheaper, but it misleads a reader.
func plainlyTyped(l *Ledger) []Structure {
	type retyping struct {
		place int
		loss  float64
	}
	var choices []retyping
	total := l.Cost().Total
	for i, e := range l.entries {
		sibling, isFull := siblingOf(e.Type), e.Type == FullClique || e.Type == FullCore
		if sibling != nil && isFull != (e.Cells == e.Edges) && indexOfType(l.types, sibling) >= 0 {
			choices = append(choices, retyping{i, l.retyped(i).Total - total})
		}
	}
	slices.SortStableFunc(choices, func(a, b retyping) int { return cmp.Compare(a.loss, b.loss) })
	model, left := l.model(), plainTypesLimit*total
	var places []int
	for _, c := range choices {
		e := l.entries[c.place]
		if c.loss <= max(plainTypeSlack*e.Saved, min(left, plainTypeLimit*e.Saved)) {
			model, places = append(model, Structure{siblingOf(e.Type), e.Parts}), append(places, c.place)
			left -= max(c.loss, 0)
		}
	}
	return omit(model, places)
}

// withSortedParts sorts the sets of a paper's type, and puts a core's smaller side first.
func withSortedParts(s Structure) Structure {
	switch s.Type.(type) {
	case clique, core, star:
		parts := make([][]int32, len(s.Parts))
		for i, part := range s.Parts {
			parts[i] = slices.Clone(part)
			slices.Sort(parts[i])
		}
		slices.SortStableFunc(parts, func(a, b []int32) int { return len(a) - len(b) })
		s.Parts = parts
	}
	return s
}

// pruned drops structures until none can be dropped with a gain.
func pruned(l *Ledger) *Ledger {
	for {
		total := l.Cost().Total
		var idle []int
		rest := make([]float64, len(l.entries))
		for i := range l.entries {
			if rest[i] = l.without(i).Total; rest[i] < total-1e-7 {
				idle = append(idle, i)
			}
		}
		if len(idle) == 0 {
			if total > l.empty {
				return NewLedger(l.g, l.code)
			}
			return l
		}
		slices.SortStableFunc(idle, func(a, b int) int { return cmp.Compare(rest[a], rest[b]) })
		// Two structures can each be idle only while the other stays. Dropping one alone always gains.
		for ; ; idle = idle[:(len(idle)+1)/2] {
			next := ledgerOf(l.g, l.code, omit(l.model(), idle))
			if len(idle) == 1 || next.Cost().Total <= rest[idle[0]] {
				l = next
				break
			}
		}
	}
}

// omit returns the model without the structures at the given places.
func omit(model []Structure, places []int) []Structure {
	model = slices.Clone(model)
	for _, i := range places {
		model[i].Type = nil
	}
	return slices.DeleteFunc(model, func(s Structure) bool { return s.Type == nil })
}
