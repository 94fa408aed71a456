package datasets

import "github.com/vogkit/vogkit/vog"

// Match says how well one planted structure was found.
type Match struct {
	Found    int     // the place of the most similar structure found, or -1 if none shares a node
	Jaccard  float64 // the nodes in both of them, over the nodes in either
	SameType bool
}

// Recovery holds a match for each planted structure, in order.
type Recovery []Match

// Recover matches each structure of truth with the structure of found whose
// nodes are most like its own. A tie goes to one of the same type, and then to
// the earliest.
func Recover(truth, found []vog.Structure) Recovery {
	sizes := make([]int, len(found))
	memberOf := map[int32][]int{}
	for j, s := range found {
		for _, v := range s.Nodes() {
			sizes[j]++
			memberOf[v] = append(memberOf[v], j)
		}
	}
	recovery := make(Recovery, len(truth))
	for i, planted := range truth {
		nodes := planted.Nodes()
		shared := map[int]int{}
		for _, v := range nodes {
			for _, j := range memberOf[v] {
				shared[j]++
			}
		}
		best := Match{Found: -1}
		for j, both := range shared {
			m := Match{
				Found:    j,
				Jaccard:  float64(both) / float64(len(nodes)+sizes[j]-both),
				SameType: found[j].Type.Code() == planted.Type.Code(),
			}
			if m.beats(best) {
				best = m
			}
		}
		recovery[i] = best
	}
	return recovery
}

func (m Match) beats(other Match) bool {
	switch {
	case m.Jaccard != other.Jaccard:
		return m.Jaccard > other.Jaccard
	case m.SameType != other.SameType:
		return m.SameType
	}
	return m.Found < other.Found
}

// Score returns the mean Jaccard similarity, whatever the types: 1 if every
// planted set of nodes was found exactly, or if nothing was planted.
func (r Recovery) Score() float64 {
	if len(r) == 0 {
		return 1
	}
	var sum float64
	for _, m := range r {
		sum += m.Jaccard
	}
	return sum / float64(len(r))
}
