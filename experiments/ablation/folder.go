package ablation

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// The two main files of a study's folder, and how each starts.
const (
	resultsName, resultsStart = "results.csv", "graph,variant,seed,"
	pageName, pageStart       = "ablation.md", "# Ablation\n\n"
)

// checkFolder refuses a folder in which a study would replace the user's own files.
func checkFolder(dir string) error {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return fmt.Errorf("%s is a file: want a folder for the results", dir)
	}
	for _, file := range [][2]string{{resultsName, resultsStart}, {pageName, pageStart}} {
		path := filepath.Join(dir, file[0])
		old, err := os.ReadFile(path)
		if err == nil && !bytes.HasPrefix(bytes.ReplaceAll(old, []byte("\r"), nil), []byte(file[1])) {
			return fmt.Errorf("%s is not from an earlier ablation, and would be replaced: choose another folder", path)
		}
	}
	return nil
}

// removeRecovery deletes the tables and figures that an earlier study wrote of
// planted graphs. The next one may have none, and they would pass for its own.
func removeRecovery(dir string) error {
	if page, _ := os.ReadFile(filepath.Join(dir, pageName)); !bytes.Contains(page, []byte("\n## "+jaccardTitle)) {
		return nil
	}
	for _, name := range []string{"jaccard.md", "jaccard.tex", "jaccard.png", "jaccard.svg", "jaccard.pdf", "recovered.md", "recovered.tex"} {
		if err := os.Remove(filepath.Join(dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
