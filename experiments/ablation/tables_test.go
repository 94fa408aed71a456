package ablation

import (
	"encoding/csv"
	"strings"
	"testing"
)

func TestCellsOfATable(t *testing.T) {
	var results Results
	add := func(variant string, outcomes ...Outcome) {
		for seed, o := range outcomes {
			r := Result{Graph: "g", Variant: variant, Seed: uint64(seed), Outcome: o}
			if o.Error != "" || o.TotalBits > 0 {
				r.File = "stored"
			}
			results = append(results, r)
		}
	}
	total := func(bits float64) Outcome { return Outcome{EmptyBits: 1000, TotalBits: bits} }
	failure, none := Outcome{Error: "no"}, Outcome{}
	add("baseline", total(500), total(600), total(700))
	add("paired", total(510), total(610), total(710))
	add("spread", total(490), total(580), total(670))
	add("other code", Outcome{EmptyBits: 2000, TotalBits: 550}, failure, none)
	add("tiny", total(499.999), total(599.999), total(699.999))
	add("failed", failure, none, none)
	add("missing", none, none, none)

	// The deviation of 1, 2, 3 is 1.
	for variant, want := range map[string]string{
		"baseline": "60.00 ± 10.00", "paired": "+1.00 ± 0.00", "spread": "-2.00 ± 1.00",
		"other code": "+5.00 (1 of 3 seeds)", "tiny": "0.00 ± 0.00", "failed": "failed", "missing": "missing",
	} {
		if got := results.grid().text(points, variant, "g"); got != want {
			t.Errorf("%s: got %q, want %q", variant, got, want)
		}
	}
	if got := results.grid().text(bits, "spread", "g"); got != "-20 ± 10" {
		t.Errorf("in bits: got %q", got)
	}

	results = nil
	add("baseline", failure)
	add("alone", total(500))
	if got := results.grid().text(points, "alone", "g"); got != "no baseline" {
		t.Errorf("without a baseline: got %q", got)
	}
}

func TestTidyRowsMatchTheirHeadings(t *testing.T) {
	results := Results{{
		Graph: "=g", Variant: "a, b", Seed: 7, Flags: flags{"min-size": "5"}, File: "stored",
		Outcome: Outcome{
			Nodes: 10, Edges: 20, EmptyBits: 200, TotalBits: 50, ModelBits: 30, ErrorBits: 20.5, UnexplainedEdges: 4, Heuristic: "step",
			Structures: 3, Counts: map[string]int{"st": 2, "fc": 1}, Planted: 6, Recovered: 5, Jaccard: 0.5,
		},
	}}
	rows, err := csv.NewReader(strings.NewReader(results.tidy().CSV())).ReadAll()
	must(t, err)
	var got []string
	for i, heading := range rows[0] {
		got = append(got, heading+":"+rows[1][i])
	}
	const want = "graph:'=g variant:a, b seed:7 min_size:5 status:ok error: nodes:10 edges:20 empty_bits:200.0000 total_bits:50.0000 " +
		"model_bits:30.0000 error_bits:20.5000 percent:25.0000 unexplained_edges:4 heuristic:step cut_short:false " +
		"structures:3 count_fc:1 count_st:2 planted:6 recovered:5 jaccard:0.5000"
	if got := strings.Join(got, " "); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestNamesArePrintedAsTyped(t *testing.T) {
	got := Results{{Graph: "my_graph.csv", Variant: "a & b\x1b"}}.String()
	if !strings.Contains(got, "my_graph.csv") || !strings.Contains(got, `a & b\x1b`) {
		t.Errorf("got\n%s", got)
	}
}
