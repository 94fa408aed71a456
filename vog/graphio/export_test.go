package graphio

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

// awkwardSummary has names that are markup, formulas or no XML at all, and
// overlapping structures:
//
//	0 - 1      1: the clique 0 1 2
//	 \ /       2: the star of 2 with 1 and 3
//	  2 - 3 - 4 - 5    6      3: the chain 3 4 6
func awkwardSummary(t *testing.T) *vog.Summary {
	names := []string{"\x01", "</node>&", "=1+1", "a \"b\"", "b\tc", "e", "ü"}
	var b vog.Builder
	for _, e := range [][2]int{{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}, {4, 5}} {
		b.AddEdge(names[e[0]], names[e[1]])
	}
	b.SetLabel(names[6], "@elm")
	g, _, err := b.Graph()
	check(t, err)
	s, err := vog.Score(g, []vog.Structure{
		{Type: vog.FullClique, Parts: [][]int32{{0, 1, 2}}},
		{Type: vog.Star, Parts: [][]int32{{2}, {1, 3}}},
		{Type: vog.Chain, Parts: [][]int32{{3, 4, 6}}},
	}, vog.Code{})
	check(t, err)
	return s
}

var xmlWriters = map[string]func(io.Writer, *vog.Summary) error{"a.graphml": WriteGraphML, "a.gexf": WriteGEXF}

func TestExportsReadBack(t *testing.T) {
	s := awkwardSummary(t)
	for name, write := range xmlWriters {
		var file bytes.Buffer
		check(t, write(&file, s))
		g, _, err := Read(&file, name, Options{})
		check(t, err)
		if got, want := describe(g), strings.ReplaceAll(describe(s.Graph), "\x01", `"\x01"`); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestMemberships(t *testing.T) {
	var file strings.Builder
	check(t, WriteMemberships(&file, awkwardSummary(t)))
	rows := strings.Split(file.String(), "\n")
	want := map[int]string{0: "node,label,structure,type,role", 4: "'=1+1,'=1+1,2,st,hub", 6: `"a ""b""","a ""b""",2,st,spokes`, 9: "ü,'@elm,3,ch,path", 10: ""}
	for i, row := range want {
		if len(rows) != 11 || rows[i] != row {
			t.Fatalf("want %q as row %d of 10, got\n%s", row, i+1, file.String())
		}
	}
}

// runPeers runs testdata/peers.py with a Python that has NetworkX and igraph.
func runPeers(t *testing.T, args ...string) []byte {
	if testing.Short() {
		t.Skip("starts Python")
	}
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, "-c", "import networkx, igraph").Run() != nil {
			continue
		}
		cmd := exec.Command(python, append([]string{"testdata/peers.py"}, args...)...)
		var stderr strings.Builder
		cmd.Stderr = &stderr
		out, err := cmd.Output()
		if err != nil {
			t.Fatalf("%v: %s", err, stderr.String())
		}
		return out
	}
	lack(t, "no python3 has networkx and igraph")
	return nil
}

func TestNetworkXAndIgraphReadExports(t *testing.T) {
	want := map[string][]string{
		"nodes": {`"\x01"|1|fc|1|members`, "</node>&|1|fc|1 2|members", "=1+1|1|fc|1 2|members", `a "b"|2|st|2 3|spokes`, "b\tc|3|ch|3|path", "e|0|none||none", "@elm|3|ch|3|path"},
		"edges": {"0-1|1|fc|1", "0-2|1|fc|1", "1-2|1|fc|1 2", "2-3|2|st|2", "3-4|3|ch|3", "4-5|0|none|"},
	}
	for name, write := range xmlWriters {
		var file bytes.Buffer
		check(t, write(&file, awkwardSummary(t)))
		path := filepath.Join(t.TempDir(), name)
		check(t, os.WriteFile(path, file.Bytes(), 0o600))
		var views map[string]map[string][]string
		check(t, json.Unmarshal(runPeers(t, "read", path), &views))
		if len(views) == 0 {
			t.Errorf("no tool read %s", name)
		}
		for tool, got := range views {
			if !reflect.DeepEqual(got, want) {
				t.Errorf("%s reads %s as\n%q, want\n%q", tool, name, got, want)
			}
		}
	}
}

func TestFilesOfNetworkXAndIgraph(t *testing.T) {
	dir := t.TempDir()
	runPeers(t, "write", dir)
	paths, _ := filepath.Glob(filepath.Join(dir, "*"))
	if len(paths) == 0 {
		t.Fatal("no file was written")
	}
	for _, path := range paths {
		g, info, err := ReadFile(path, Options{})
		check(t, err)
		if g.NumNodes() != 34 || g.NumEdges() != 78 || len(info.Warnings) > 0 {
			t.Errorf("%s: got %d nodes, %d edges and the warnings %q, want the karate club's 34 and 78", filepath.Base(path), g.NumNodes(), g.NumEdges(), info.Warnings)
		}
	}
}
