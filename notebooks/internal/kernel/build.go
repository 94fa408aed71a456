package kernel

import (
	"context"
	"errors"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Binary holds the programs of many cells.
type Binary struct {
	work, notebooks string
	faults          []error // why each program does not compile
}

// Build compiles programs in the empty folder work, for notebooks that lie in
// the folder notebooks. A program that does not compile fails when it is run.
func Build(ctx context.Context, work, notebooks string, programs []Program) (*Binary, error) {
	b := &Binary{work: work, notebooks: notebooks, faults: make([]error, len(programs))}
	if err := b.setUp(ctx, programs); err != nil {
		return nil, err
	}
	fset := token.NewFileSet()
	files := make([]*ast.File, len(programs))
	for i, p := range programs {
		var err error
		if files[i], err = parser.ParseFile(fset, "main.go", p.Source, parser.SkipObjectResolution); err != nil {
			return nil, err
		}
	}
	libraries, err := b.importer(ctx, fset, files)
	if err != nil {
		return nil, err
	}
	var imports, cases strings.Builder
	for i, file := range files {
		var source string
		if source, b.faults[i] = asPackage(fset, file, string(programs[i].Source), libraries); b.faults[i] != nil {
			continue
		}
		name := "cell" + strconv.Itoa(i)
		if err := b.write(name+"/cell.go", source); err != nil {
			return nil, err
		}
		fmt.Fprintf(&imports, "import %s %q\n", name, "cells/"+name)
		fmt.Fprintf(&cases, "case \"%d\": %s.RunThisCell()\n", i, name)
	}
	main := fmt.Sprintf("package main\nimport \"os\"\n%sfunc main() { switch os.Getenv(%q) {\n%s} }\n", &imports, cellVariable, &cases)
	if err := b.write("main.go", main); err != nil {
		return nil, err
	}
	_, err = b.tool(ctx, "go", "build", "-mod=mod", "-buildvcs=false", "-ldflags=-s -w", "-o", "cells", ".")
	return b, err
}

// setUp makes the module, and runs each distinct setup command in it once.
func (b *Binary) setUp(ctx context.Context, programs []Program) error {
	commands := []string{"go mod init cells"}
	for _, p := range programs {
		for _, command := range p.Setup {
			if !slices.Contains(commands, command) {
				commands = append(commands, command)
			}
		}
	}
	for _, command := range commands {
		if _, err := b.tool(ctx, "bash", "-c", command); err != nil {
			return err
		}
	}
	return nil
}

// importer compiles what the files import, and returns a reader of the results.
func (b *Binary) importer(ctx context.Context, fset *token.FileSet, files []*ast.File) (types.Importer, error) {
	exports := map[string]string{}
	for _, file := range files {
		for _, spec := range file.Imports {
			exports[strings.Trim(spec.Path.Value, "\"`")] = ""
		}
	}
	args := []string{"list", "-mod=mod", "-e", "-export", "-f", "{{.ImportPath}} {{.Export}}"}
	listing, err := b.tool(ctx, "go", slices.AppendSeq(args, maps.Keys(exports))...)
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(listing) {
		path, export, _ := strings.Cut(strings.TrimSpace(line), " ")
		exports[path] = export
	}
	return importer.ForCompiler(fset, "gc", func(path string) (io.ReadCloser, error) {
		if exports[path] == "" || slices.Contains(strings.Split(path, "/"), "internal") {
			return nil, errors.New("the package is missing, internal or does not compile")
		}
		return os.Open(exports[path])
	}), nil
}

func (b *Binary) write(name, text string) error {
	path := filepath.Join(b.work, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(text), 0o666)
}

func (b *Binary) tool(ctx context.Context, name string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Dir, cmd.Env = b.work, append(os.Environ(), "GONB_DIR="+b.notebooks, "GOWORK=off")
	var stderr strings.Builder
	cmd.Stderr = &stderr
	stdout, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", cmd, err, &stderr)
	}
	return string(stdout), nil
}
