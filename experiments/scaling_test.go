package experiments

import (
	"math"
	"testing"

	"github.com/vogkit/vogkit/datasets"
)

func TestSubgraphsAreUniformAndTimedRepeatedly(t *testing.T) {
	g, sizes := datasets.Uniform(400, 1600, 1), []int{200, 300, 400}
	timed, err := timeSubgraphs(t.Context(), g, sizes, Settings{MinSize: 10}, noProgress)
	must(t, err)
	for i, s := range timed {
		want := 1600 * math.Pow(float64(sizes[i])/400, 2)
		if s.Nodes != sizes[i] || math.Abs(float64(s.Edges)-want) > want/5 || len(s.Seconds) != scalingRepeats {
			t.Errorf("got %+v, want %d nodes, about %.0f edges and %d times", s, sizes[i], want, scalingRepeats)
		}
	}
}
