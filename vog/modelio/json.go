package modelio

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/vogkit/vogkit/vog"
)

// jsonCode holds the fields that a reader needs to get the same total.
type jsonCode struct {
	Vocabulary  []string `json:"vocabulary"`
	ErrorCode   string   `json:"error_code"`
	AsPublished bool     `json:"as_published"`
	KeepGaps    bool     `json:"keep_gaps"`
}

// jsonHead is the whole object but for its structures.
type jsonHead struct {
	Format           int            `json:"format"`
	Nodes            int            `json:"nodes"`
	Edges            int            `json:"edges"`
	EmptyBits        float64        `json:"empty_bits"`
	TotalBits        float64        `json:"total_bits"`
	ModelBits        float64        `json:"model_bits"`
	ErrorBits        float64        `json:"error_bits"`
	UnexplainedEdges int64          `json:"unexplained_edges"`
	CoveredCells     int64          `json:"covered_cells"`
	ExactCells       int64          `json:"exact_cells"`
	WrongCells       int64          `json:"wrong_cells"`
	Counts           map[string]int `json:"counts"`
	Method           vog.Method     `json:"method,omitempty"`
	Heuristic        string         `json:"heuristic,omitempty"`
	CutShort         bool           `json:"cut_short"`
	jsonCode
	Labels map[string]string `json:"labels,omitempty"`
}

type jsonEntry struct {
	Type      string     `json:"type"`
	Bits      float64    `json:"bits"`
	SavedBits float64    `json:"saved_bits"`
	TotalBits float64    `json:"total_bits"`
	Cells     int64      `json:"cells"`
	Edges     int64      `json:"edges"`
	Parts     [][]string `json:"parts"`
}

// WriteJSON writes s as one JSON object of format 1, with each structure on a
// line of its own. Names are strings, since large integers do not survive in
// most readers of JSON. It fails on a name that is not valid UTF-8.
func WriteJSON(w io.Writer, s *vog.Summary) error {
	head := newJSONHead(s)
	lines := make([][]byte, len(s.Entries))
	for i, e := range s.Entries {
		parts, err := partNames(s.Graph, e.Parts, head.Labels)
		if err != nil {
			return err
		}
		if lines[i], err = json.Marshal(jsonEntry{e.Type.Code(), e.Bits, e.Saved, e.Total, e.Cells, e.Edges, parts}); err != nil {
			return err
		}
	}
	text, err := json.MarshalIndent(head, "", "  ")
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%s,\n  \"structures\": [", bytes.TrimSuffix(text, []byte("\n}")))
	separator := ""
	for _, line := range lines {
		fmt.Fprintf(out, "%s\n    %s", separator, line)
		separator = ","
	}
	fmt.Fprint(out, "\n  ]\n}\n")
	return out.Flush()
}

func newJSONHead(s *vog.Summary) jsonHead {
	counts := s.Counts()
	for _, t := range vog.PaperTypes() {
		counts[t.Code()] += 0 // scripts may rely on these six keys
	}
	c := s.Cost
	return jsonHead{
		Format: version, Nodes: s.Graph.NumNodes(), Edges: s.Graph.NumEdges(),
		EmptyBits: s.EmptyBits, TotalBits: c.Total, ModelBits: c.Model, ErrorBits: c.Error,
		UnexplainedEdges: c.Unexplained, CoveredCells: c.Covered, ExactCells: c.Exact, WrongCells: c.Wrong,
		Counts: counts, Method: s.Method, Heuristic: s.Heuristic, CutShort: s.CutShort,
		jsonCode: jsonCode{codes(s.Code.Types()), errorCodeName(s.Code), s.Code.AsPublished, keepsGaps(s.Graph)},
		Labels:   map[string]string{},
	}
}

// partNames names the nodes of parts, and adds to labels those that have one.
func partNames(g *vog.Graph, parts [][]int32, labels map[string]string) ([][]string, error) {
	names := make([][]string, len(parts))
	for i, part := range parts {
		names[i] = make([]string, len(part))
		for j, v := range part {
			name := g.Name(v)
			if !utf8.ValidString(name) {
				return nil, fmt.Errorf("JSON cannot hold the name %s, which is not UTF-8: write the model as text", excerpt(name))
			}
			if label := g.Label(v); label != name {
				labels[name] = label
			}
			names[i][j] = name
		}
	}
	return names, nil
}

// UnmarshalJSON reads a name as a string or, as scripts often write it, a number.
func (m *member) UnmarshalJSON(data []byte) error {
	switch {
	case data[0] == '"':
		return json.Unmarshal(data, &m.name)
	case data[0] == '-' || data[0] >= '0' && data[0] <= '9':
		m.name = string(data)
		return nil
	}
	return fmt.Errorf("want a node's name, got %s", excerpt(string(data)))
}

func (m *Model) parseJSON(data []byte, known []vog.Type) error {
	var file struct {
		Format int `json:"format"`
		jsonCode
		Structures []json.RawMessage `json:"structures"`
	}
	err := json.Unmarshal(data, &file)
	// A newer format may have given a field another type.
	if err != nil && file.Format <= version {
		return m.jsonError(data, 1, err)
	}
	if err := checkVersion(file.Format); err != nil {
		return m.errorAt(lineOfKey(data, "format"), err)
	}
	if file.Structures == nil {
		return m.errorAt(1, errors.New(`not a model: it has no list of "structures"`))
	}
	if _, err = ParseCode(nil, file.ErrorCode); err != nil {
		return m.errorAt(lineOfKey(data, "error_code"), err)
	}
	if m.Code, err = ParseCode(file.Vocabulary, file.ErrorCode, known...); err != nil {
		return m.errorAt(lineOfKey(data, "vocabulary"), err)
	}
	m.Code.AsPublished, m.KeepGaps = file.AsPublished, file.KeepGaps

	line, rest := 1, data
	for _, raw := range file.Structures {
		before, after, _ := bytes.Cut(rest, raw)
		line += countLines(before)
		if err := m.parseJSONRecord(raw, line, known); err != nil {
			return err
		}
		line, rest = line+countLines(raw), after
	}
	return nil
}

func (m *Model) parseJSONRecord(raw []byte, line int, known []vog.Type) error {
	var entry struct {
		Type  string     `json:"type"`
		Parts [][]member `json:"parts"`
	}
	if err := json.Unmarshal(raw, &entry); err != nil {
		return m.jsonError(raw, line, err)
	}
	kind, err := findType(known, entry.Type)
	if err != nil {
		return m.errorAt(line, err)
	}
	m.records = append(m.records, record{line: line, kind: kind, parts: entry.Parts})
	return nil
}

// jsonError rewords an error in decoding data, which starts on the given line.
func (m *Model) jsonError(data []byte, line int, err error) error {
	offset := int64(0)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset, err = syntax.Offset, fmt.Errorf("not valid JSON: %w", err)
	} else if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset, err = wrong.Offset, fmt.Errorf("unexpected %s in %q", wrong.Value, cmp.Or(strings.TrimPrefix(wrong.Field, "jsonCode."), "structures"))
	}
	return m.errorAt(line+countLines(data[:max(0, min(offset, int64(len(data)))-1)]), err)
}

func lineOfKey(data []byte, key string) int {
	return 1 + countLines(data[:max(0, bytes.Index(data, []byte(`"`+key+`"`)))])
}

func countLines(data []byte) int { return bytes.Count(data, []byte("\n")) }
