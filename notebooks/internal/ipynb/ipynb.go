// Package ipynb reads and writes Jupyter notebooks of format 4, as far as the
// course uses it. Fields stand in the order in which Jupyter writes them.
package ipynb

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/vogkit/vogkit/vog/safeout"
)

// Notebook is one .ipynb file.
type Notebook struct {
	Cells    []Cell          `json:"cells"`
	Metadata json.RawMessage `json:"metadata"`
	Format   int             `json:"nbformat"`
	Minor    int             `json:"nbformat_minor"`
}

// Cell is prose or code. Only code has a count and outputs.
type Cell struct {
	Type     string `json:"cell_type"`
	Count    int    `json:"execution_count,omitzero"`
	ID       string `json:"id"`
	Metadata struct {
		Tags []string `json:"tags,omitempty"`
	} `json:"metadata"`
	Outputs []Output `json:"outputs,omitzero"`
	Source  Text     `json:"source"`
}

// IsCode reports whether the kernel runs the cell.
func (c Cell) IsCode() bool { return c.Type == "code" }

// Output is printed text, which has a Name, or a display, which has Data.
type Output struct {
	Data     Bundle    `json:"data,omitzero"`
	Metadata *struct{} `json:"metadata,omitempty"`
	Name     string    `json:"name,omitempty"`
	Type     string    `json:"output_type"`
	Text     Text      `json:"text,omitempty"`
}

// Bundle is one thing shown, in each of its forms.
type Bundle struct {
	PNG   []byte `json:"image/png,omitempty"`
	HTML  Text   `json:"text/html,omitempty"`
	Plain Text   `json:"text/plain,omitempty"`
}

// Stream returns the output for text printed to "stdout" or "stderr".
func Stream(name, text string) Output { return Output{Type: "stream", Name: name, Text: Text(text)} }

// Display returns the output for a thing shown.
func Display(b Bundle) Output { return Output{Type: "display_data", Data: b, Metadata: &struct{}{}} }

// Text is stored as a list of lines, or as one string.
type Text string

// MarshalJSON writes a list of lines, which keeps diffs short.
func (t Text) MarshalJSON() ([]byte, error) {
	var b strings.Builder
	err := encode(&b, slices.AppendSeq([]string{}, strings.Lines(string(t))))
	return []byte(b.String()), err
}

// UnmarshalJSON reads either form.
func (t *Text) UnmarshalJSON(data []byte) error {
	var lines []string
	if json.Unmarshal(data, &lines) != nil {
		return json.Unmarshal(data, (*string)(t))
	}
	*t = Text(strings.Join(lines, ""))
	return nil
}

// Read returns the notebook at path.
func Read(path string) (*Notebook, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var nb Notebook
	if err := json.Unmarshal(data, &nb); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if nb.Format != 4 {
		return nil, fmt.Errorf("%s: want notebook format 4, got %d", path, nb.Format)
	}
	return &nb, nil
}

// Write stores the notebook with its code cells numbered as after one run from the top.
func (nb *Notebook) Write(path string) error {
	count := 0
	for i := range nb.Cells {
		if c := &nb.Cells[i]; c.IsCode() {
			count++
			c.Count, c.Outputs = count, append([]Output{}, c.Outputs...)
		}
	}
	return safeout.WriteFile(path, func(w io.Writer) error { return encode(w, nb) })
}

func encode[T any](w io.Writer, value T) error {
	e := json.NewEncoder(w)
	e.SetEscapeHTML(false)
	e.SetIndent("", " ")
	return e.Encode(value)
}
