package hugepage

import (
	"slices"
	"testing"
)

func TestCloneCopiesAtEverySize(t *testing.T) {
	for _, n := range []int{0, 3, worthwhile / 4} {
		s := slices.Repeat([]int32{7}, n)
		if clone := Clone(s); !slices.Equal(clone, s) || n > 0 && &clone[0] == &s[0] {
			t.Errorf("the clone of %d numbers differs from them, or is not a copy", n)
		}
	}
}
