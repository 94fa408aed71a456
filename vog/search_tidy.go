package vog

import (
	"cmp"
	"slices"
)

// leaders is the number of structures that a person may read.
const leaders = 50

// What a leader may pay for being easier to read, as a share of its saving.
const (
	bestFirstSlack = 0.01 // to stand before lesser structures
	plainTypeSlack = 0.1  // to have the type that it looks like
)

// leadersSaving returns the least that a leader saves.
func leadersSaving(entries []Entry) float64 {
	if len(entries) <= leaders {
		return 0
	}
	saved := make([]float64, len(entries))
	for i, e := range entries {
		saved[i] = e.Saved
	}
	slices.Sort(saved)
	return saved[len(saved)-leaders]
}

// finished returns the model as it is to be read: best first, and with nothing
// idle. Unless it must be thrifty, it gives up a few bits for plainer types and a better order.
func finished(g *Graph, c Code, model []Structure, thrifty bool) *Ledger {
	slack := 0.0
	if !thrifty {
		// An idle structure around a block would make its full type look dear.
		model, slack = plainlyTyped(pruned(ledgerOf(g, c, model))), bestFirstSlack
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
	model, total, leading := l.model(), l.Cost().Total, leadersSaving(l.entries)
	var places []int
	for i, e := range l.entries {
		sibling, isFull := siblingOf(e.Type), e.Type == FullClique || e.Type == FullCore
		if sibling == nil || isFull == (e.Cells == e.Edges) || indexOfType(l.types, sibling) < 0 {
			continue
		}
		allowance := plainTypeSlack * e.Saved
		if e.Saved < leading {
			allowance /= 5
		}
		if l.retyped(i).Total <= total+allowance {
			model, places = append(model, Structure{sibling, e.Parts}), append(places, i)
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
