package vog

import (
	"errors"
	"fmt"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// Code says how a description is turned into bits. The zero value is the
// paper's code. With S structures, S_t of type t, from a vocabulary of V types:
//
//	L(M) = LN(S+1) + log C(S+V-1, V-1) + sum of S_t log(S/S_t) + the structures' costs
//	L(E) = log covered + H(covered-exact, wrong) + log(P-covered) + H(P-covered, unexplained)
type Code struct {
	// Vocabulary lists the types that a model may use. Empty means [PaperTypes].
	Vocabulary []Type
	// Unsplit sends the errors in covered and in free cells as one matrix:
	// L(E) = log P + H(P-exact, wrong+unexplained).
	Unsplit bool
	// Binomial puts log C(c,k) in the place of H(c,k) in L(E).
	Binomial bool
	// AsPublished repeats two slips of the authors' scorer, whose totals are
	// not the length of any code: the sum over types is subtracted, and a near
	// core pays only for its first side and says nothing of the cells across.
	AsPublished bool
}

// Types returns the vocabulary, with the default filled in.
func (c Code) Types() []Type {
	if len(c.Vocabulary) == 0 {
		return PaperTypes()
	}
	return slices.Clone(c.Vocabulary)
}

func (c Code) errorCode() code.Errors { return code.Errors{Unsplit: c.Unsplit, Binomial: c.Binomial} }

func (c Code) check() error {
	for i, t := range c.Vocabulary {
		if t == nil {
			return errors.New("the vocabulary holds a nil type")
		}
		if indexOfType(c.Vocabulary, t) != i {
			return fmt.Errorf("the vocabulary holds the type %q twice", t.Code())
		}
	}
	return nil
}

// indexOfType compares codes, since a user's type need not be comparable.
func indexOfType(types []Type, t Type) int {
	return slices.IndexFunc(types, func(other Type) bool { return other.Code() == t.Code() })
}

// Cost is the length of a description, with the counts of cells behind it.
type Cost struct {
	Total float64 // Model + Error
	Model float64 // L(M)
	Error float64 // L(E)

	Covered     int64 // cells that are not free
	Exact       int64 // cells that are coded exactly
	Wrong       int64 // cells said to be 0 or 1 that are not
	Unexplained int64 // edges in free cells
}
