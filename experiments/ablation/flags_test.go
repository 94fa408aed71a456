package ablation

import (
	"testing"

	"github.com/vogkit/vogkit/experiments/settings"
	"github.com/vogkit/vogkit/vog"
)

func TestOnlyTheFlagOfTheCapImpliesThePapersMethod(t *testing.T) {
	for _, c := range []struct {
		flags flags
		want  vog.Method
	}{
		{flags{}, vog.Search},
		{flags{"max-candidates": "0"}, vog.Paper},
		{flags{"max-candidates": "9", "method": "search"}, vog.Search},
	} {
		s, err := applyFlags(settings.Settings{MaxCandidates: 500}, c.flags)
		must(t, err)
		if opts, err := s.Options(); opts.Method != c.want {
			t.Errorf("%v: got %q, %v; want %q", c.flags, opts.Method, err, c.want)
		}
	}
}
