package slashburn

import "slices"

// backbone is a connected set of nodes that shrinks as hubs are removed.
//
// Rank the remaining nodes as they would become hubs if no degree changed, the
// last first, and put them back into an empty graph in that order. One
// component grows to be the giant, and each node notes the rank at which it
// joins that component. While no node below some rank has been a hub, all nodes
// that joined below that rank are still connected.
type backbone struct {
	living []int32 // rising; it may still hold removed nodes
	rank   []int32 // by node
	intact int32   // the lowest rank of a hub since the backbone was laid
	work   int     // what the searches have done since then
}

// layBackbone takes time in proportion to the giant, which must be connected.
func (b *burner) layBackbone() {
	order := b.rankNodes()
	b.intact, b.work = int32(len(order)), 0

	// A union-find forest over the ranks, in which a root holds minus its size.
	parent := make([]int32, len(order))
	type link struct{ child, parent, rank int32 }
	links := make([]link, 0, len(order))
	root := int32(0)
	for i, u := range order {
		rank := int32(i)
		root, parent[rank] = rank, -1
		for _, v := range b.neighbors(u) {
			if b.rank[v] > rank {
				continue
			}
			other := findRoot(parent, b.rank[v])
			if other == root {
				continue
			}
			if parent[other] <= parent[root] {
				root, other = other, root
			}
			parent[root] += parent[other]
			parent[other] = root
			links = append(links, link{other, root, rank})
		}
	}
	joins := parent // the forest has served
	joins[root] = root
	for _, l := range slices.Backward(links) {
		joins[l.child] = max(l.rank, joins[l.parent])
	}
	for rank, v := range order {
		b.nodes[v].joins = joins[rank]
	}
}

// rankNodes sorts the remaining nodes by rising degree and then number.
func (b *burner) rankNodes() []int32 {
	b.living = slices.DeleteFunc(b.living, func(v int32) bool { return b.nodes[v].degree == removed })
	next := make([]int32, len(b.buckets)+1)
	for _, v := range b.living {
		next[b.nodes[v].degree+1]++
	}
	for degree := range b.buckets {
		next[degree+1] += next[degree]
	}
	order := make([]int32, len(b.living))
	for _, v := range b.living {
		place := &next[b.nodes[v].degree]
		order[*place], b.rank[v] = v, *place
		*place++
	}
	return order
}

func findRoot(parent []int32, v int32) int32 {
	for parent[v] >= 0 {
		if above := parent[parent[v]]; above >= 0 {
			parent[v] = above
		}
		v = parent[v]
	}
	return v
}
