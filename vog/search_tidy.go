package vog

import (
	"cmp"
	"slices"
)

// What a summary may pay for being easier to read.
const (
	bestFirstSlack  = 0.01   // of what a structure saves, to stand before lesser ones
	plainTypeSlack  = 0.1    // of what a structure saves, to have a full type
	plainTypesLimit = 0.0025 // of the total, for all such types together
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

func fullTypeOf(near Type) Type {
	switch near {
	case NearClique:
		return FullClique
	case NearCore:
		return FullCore
	}
	return nil
}

// plainlyTyped gives the full type to near structures that lack no edge. The
// near type can be a few bits cheaper, by keeping cells from a looser structure,
// but it misleads a reader.
func plainlyTyped(l *Ledger) []Structure {
	type retyping struct {
		place int
		loss  float64
	}
	var choices []retyping
	model, total := l.model(), l.Cost().Total
	for i, e := range l.entries {
		if full := fullTypeOf(e.Type); full != nil && e.Cells == e.Edges && indexOfType(l.types, full) >= 0 {
			if loss := l.asFull(i, full).Total - total; loss < plainTypeSlack*e.Saved {
				choices = append(choices, retyping{i, loss})
			}
		}
	}
	slices.SortStableFunc(choices, func(a, b retyping) int { return cmp.Compare(a.loss, b.loss) })
	left := plainTypesLimit * total
	for _, c := range choices {
		if left -= max(c.loss, 0); left >= 0 {
			model[c.place].Type = fullTypeOf(model[c.place].Type)
		}
	}
	return model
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
