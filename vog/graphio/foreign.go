package graphio

import (
	"bytes"
	"regexp"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// foreign lists files that are not read, but would pass for edge lists.
var foreign = []struct {
	what  string
	start *regexp.Regexp
}{
	{"a web page", starts(`\s*<(?:!doctype\s+html|html)[\s>]`)},
	{"XML that is neither GraphML nor GEXF", starts(`\s*<\?xml\s`)},
	{"JSON", starts(`\s*(?:\{\s*"[^"\n]*"\s*:|\[\s*[\[{])`)},
	{"a pointer of Git LFS, not the file that it stands for", starts(`version https://git-lfs`)},
	{"an adjacency list of NetworkX", starts(`#.*\n# GMT `)},
	{"a DIMACS file", starts(`(?:\s|c(?:[ \t].*)?\n)*p[ \t]+[a-z]{2,}[ \t]+\d+[ \t]+\d+`)},
	{"a GDF file", starts(`\s*nodedef>`)},
	{"a UCINET file", starts(`\s*dl[\s,]+n[rcm]?\s*=`)},
	{"a LEDA file", starts(lineComments + `LEDA\.GRAPH`)},
	{"a file in graph6 or sparse6", starts(`>>(?:(?:di)?graph|sparse)6<<`)},
	{"a TGF file", starts(`(?:\d+ [^\d\s].*\n)+#\n\d+ \d`)},
	{"an adjacency list", starts(lineComments + `(?:\w+:(?:[ \t,]+\w+)*[ \t]*\n){2}\w+:\s`)},
	{"lists printed by a program", starts(`\s*\[(?:\(|[^\]\n]+,[^\]\n]+\],?\n)`)},
	{"a file of Tulip or GraphStream", starts(`\s*\(tlp\s|DGS00\d\n`)},
}

// foreignKind names the kind of a file that is not read, or returns "".
func foreignKind(text *stream.Text, ext string) string {
	for _, f := range foreign {
		if f.start.Match(text.Head) {
			return f.what
		}
	}
	if bytes.HasPrefix(text.Head, []byte("# ")) && (ext == ".lgl" || isLGL(text)) {
		return "an LGL file"
	}
	return ""
}

var commentBelowRow = regexp.MustCompile(`\n[^#\n].*\n# `)

// isLGL reports whether the comments are nodes, each above its neighbours. With
// weights, or with spaces in its names, such a file has the rows of an edge list.
func isLGL(text *stream.Text) bool {
	if !commentBelowRow.Match(text.Head) {
		return false
	}
	var node string
	var nodes []string
	neighbours := map[string]bool{}
	for lines := text.HeadLines(); lines.Next(); {
		line := bytes.TrimSpace(lines.Bytes())
		if name, ok := bytes.CutPrefix(line, []byte("# ")); ok {
			node = string(name)
			nodes = append(nodes, node)
			continue
		}
		if space := bytes.LastIndexByte(line, ' '); space > 0 && string(line[:space]) != node {
			neighbours[string(line[:space])] = true // without its weight
		}
		neighbours[string(line)] = true
	}
	named := 0
	for _, node := range nodes {
		if neighbours[node] {
			named++
		}
	}
	return len(nodes) > 1 && 4*named >= len(nodes)
}
