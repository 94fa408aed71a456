package stream

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
)

// maxPipedZip bounds an archive that must be held in memory, since its
// directory comes last.
const maxPipedZip = 1 << 30

var (
	notData = regexp.MustCompile(`(^|/)(__macosx/|\.[^./]|(readme|licen[cs]e|citation|citing)[^/]*$)|/$|\.(html?|md|pdf|png|jpg|bib)$`)
	// graphName marks the names that only a graph has, unlike .txt or .csv.
	graphName = regexp.MustCompile(`\.(edges|edgelist|konect|mtx|graph|metis|net|paj|gml|graphml|gexf|dot|gv|vog)$|(^|/)out\.[^/]*$|edges\.[ct]sv$`)
)

// openZip opens the one graph of an archive.
func (c *Content) openZip(raw io.Reader) (io.Reader, error) {
	archive, err := c.zipReader(raw)
	if err != nil {
		return nil, damaged("zip", err)
	}
	var data, graphs []string
	for _, f := range archive.File {
		name := withoutCompression(strings.ToLower(f.Name))
		if name == "[content_types].xml" || name == "mimetype" {
			return nil, errors.New("this is a spreadsheet or another office document: save it as CSV")
		}
		if !notData.MatchString(name) {
			data = append(data, f.Name)
			if graphName.MatchString(name) {
				graphs = append(graphs, f.Name)
			}
		}
	}
	if len(graphs) == 0 {
		graphs = data
	}
	switch {
	case len(graphs) == 0:
		return nil, errors.New("the zip archive holds no graph")
	case len(graphs) > 1:
		return nil, fmt.Errorf("the zip archive holds %d files that may be graphs, such as %.60q and %.60q: take one out", len(graphs), graphs[0], graphs[1])
	}
	c.Name = graphs[0]
	for _, name := range data {
		if name != c.Name && slices.Contains([]string{".txt", ".csv", ".tsv"}, strings.ToLower(path.Ext(name))) {
			c.Skipped = append(c.Skipped, name)
		}
	}
	f := archive.File[slices.IndexFunc(archive.File, func(f *zip.File) bool { return f.Name == c.Name })]
	if f.Flags&1 != 0 {
		return nil, errors.New("the zip archive needs a password: take the graph out of it first")
	}
	member, err := f.Open()
	if err != nil {
		return nil, damaged("zip", err)
	}
	return &layer{Reader: member, kind: "zip"}, nil
}

func (c *Content) zipReader(raw io.Reader) (*zip.Reader, error) {
	if f, ok := raw.(*os.File); ok {
		if stat, err := f.Stat(); err == nil && stat.Mode().IsRegular() {
			return zip.NewReader(f, stat.Size())
		}
	}
	data, err := io.ReadAll(io.LimitReader(c.Reader, maxPipedZip))
	if err != nil {
		return nil, err
	}
	if len(data) == maxPipedZip {
		return nil, errors.New("only the first GiB is read from a pipe: name the file instead")
	}
	return zip.NewReader(bytes.NewReader(data), int64(len(data)))
}
