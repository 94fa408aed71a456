// Package settings names everything that "vog summarize" can vary, as plain
// data that flags and plans can set and results can store.
package settings

import (
	"cmp"
	"fmt"
	"time"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/modelio"
)

// Settings are [vog.Options] by name. Each field has the flag of its JSON key,
// with hyphens. The zero value is the default search under the paper's code.
type Settings struct {
	// Method is "search" or "paper". Empty means "paper" if Select, Decompose
	// or Labelling is set, and otherwise "search".
	Method        string   `json:"method,omitempty"`
	Vocab         []string `json:"vocab,omitempty"`      // codes of types
	ErrorCode     string   `json:"error_code,omitempty"` // one of [modelio.ErrorCodes]
	MaxStructures int      `json:"max_structures,omitempty"`
	Seed          uint64   `json:"seed,omitempty"`

	// These two set up the paper's method, also when the search runs it as the
	// result to beat.
	MinSize       int `json:"min_size,omitempty"`
	MaxCandidates int `json:"max_candidates,omitempty"`

	// These three are for the paper's method alone.
	Decompose []string `json:"decompose,omitempty"` // such as "slashburn:5" or "metis:FILE"
	Labelling string   `json:"labelling,omitempty"` // "authors" or "true"
	Select    []string `json:"select,omitempty"`    // "plain", "greedy", "step" or "top" and a number

	// These three are for the search alone.
	Effort    float64       `json:"effort,omitempty"`
	TimeLimit time.Duration `json:"time_limit,omitempty"` // in JSON, nanoseconds
	Without   []string      `json:"without,omitempty"`    // of [vog.Moves]
}

// Options returns what s stands for. It refuses settings that contradict each
// other, such as a heuristic for the search.
func (s Settings) Options() (vog.Options, error) {
	method, err := s.method()
	if err != nil {
		return vog.Options{}, err
	}
	opts := vog.Options{
		Method: method, MaxStructures: s.MaxStructures, Seed: s.Seed,
		MinSize: s.MinSize, MaxCandidates: s.MaxCandidates,
		Effort: s.Effort, TimeLimit: s.TimeLimit,
	}
	var errs [5]error
	opts.Code, errs[0] = modelio.ParseCode(s.Vocab, s.ErrorCode, Types()...)
	opts.Decomposers, errs[1] = parseEach(s.Decompose, parseDecomposer)
	opts.TrueLocalCosts, errs[2] = parseLabelling(cmp.Or(s.Labelling, authorsCosts))
	opts.Heuristics, errs[3] = parseEach(s.Select, parseHeuristic)
	opts.Without, errs[4] = parseEach(s.Without, parseMove)
	if err := cmp.Or(errs[:]...); err != nil {
		return vog.Options{}, err
	}
	return opts, nil
}

func (s Settings) method() (vog.Method, error) {
	forPaper := cmp.Or(when(len(s.Select) > 0, "select"), when(len(s.Decompose) > 0, "decompose"), when(s.Labelling != "", "labelling"))
	forSearch := cmp.Or(when(s.Effort != 0, "effort"), when(s.TimeLimit != 0, "time-limit"), when(len(s.Without) > 0, "without"))
	method, err := parseMethod(cmp.Or(s.Method, when(forPaper != "", string(vog.Paper)), string(vog.Search)))
	switch {
	case err != nil:
		return "", err
	case forPaper != "" && forSearch != "":
		return "", fmt.Errorf("--%s is for the paper's method and --%s for the search: give only one", forPaper, forSearch)
	case forPaper != "" && method == vog.Search:
		return "", fmt.Errorf("--%s is for the paper's method, so it contradicts --method search", forPaper)
	case forSearch != "" && method == vog.Paper:
		return "", fmt.Errorf("--%s is for the search, so it contradicts --method paper", forSearch)
	}
	return method, nil
}

func when(condition bool, word string) string {
	if condition {
		return word
	}
	return ""
}
