package settings

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/extra"
)

const (
	authorsCosts = "authors"
	trueCosts    = "true"
	noMoves      = "none" // lets a plan name its baseline
)

var (
	methodNames    = []string{string(vog.Search), string(vog.Paper)}
	labellingNames = []string{authorsCosts, trueCosts}
	heuristicNames = []string{"plain", "greedy", "step", "top10", "top100"}
)

// Types returns every type that can be named: the paper's six, then the opt-in ones.
func Types() []vog.Type { return append(vog.PaperTypes(), extra.Types()...) }

func parseMethod(word string) (vog.Method, error) {
	if !slices.Contains(methodNames, word) {
		return "", unknown("method", word, methodNames)
	}
	return vog.Method(word), nil
}

func parseLabelling(word string) (useTrueCosts bool, err error) {
	if !slices.Contains(labellingNames, word) {
		return false, unknown("labelling", word, labellingNames)
	}
	return word == trueCosts, nil
}

func parseHeuristic(word string) (vog.Heuristic, error) {
	switch word {
	case "plain":
		return vog.Plain(), nil
	case "greedy":
		return vog.GreedyNForget(), nil
	case "step":
		return vog.Step(), nil
	}
	if k, _ := strconv.Atoi(strings.TrimPrefix(word, "top")); k > 0 && word == "top"+strconv.Itoa(k) {
		return vog.TopK(k), nil
	}
	return nil, unknown("heuristic", word, append(slices.Clone(heuristicNames), "any other topK"))
}

func moveNames() []string {
	var names []string
	for _, move := range vog.Moves() {
		names = append(names, string(move))
	}
	return names
}

func parseMove(word string) (vog.Move, error) {
	if !slices.Contains(moveNames(), word) {
		return "", unknown("move", word, moveNames())
	}
	return vog.Move(word), nil
}

func vocabularyWords() []string { return append(codes(Types()), "paper", "all") }

// parseVocabulary returns the codes in the order of [Types], since the order
// settles ties and "st,fc" should give what "fc,st" gives.
func parseVocabulary(value string) ([]string, error) {
	groups := map[string][]string{"paper": codes(vog.PaperTypes()), "all": codes(Types()), "bc": {vog.FullCore.Code()}}
	var named []string
	for word := range strings.SplitSeq(value, ",") {
		switch word = strings.TrimSpace(word); {
		case groups[word] != nil:
			named = append(named, groups[word]...)
		case slices.Contains(groups["all"], word):
			named = append(named, word)
		default:
			return nil, unknown("type", word, vocabularyWords())
		}
	}
	return slices.DeleteFunc(codes(Types()), func(code string) bool { return !slices.Contains(named, code) }), nil
}

func codes(types []vog.Type) []string {
	words := make([]string, len(types))
	for i, t := range types {
		words[i] = t.Code()
	}
	return words
}
