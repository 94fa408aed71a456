package toy

import (
	"slices"
	"testing"
)

func TestSomeGrowsWithoutRepeats(t *testing.T) {
	pairs := Within(Nodes(0, 10))
	all := Some(len(pairs), pairs)
	if got := Graph(10, all).NumEdges(); got != 45 {
		t.Errorf("all pairs of 10 nodes gave %d edges", got)
	}
	if few := Some(7, pairs); !slices.Equal(few, all[:7]) || slices.Equal(few, pairs[:7]) {
		t.Errorf("7 pairs are %v, want the shuffled %v", few, all[:7])
	}
}
