package kernel

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/imports"
)

// Session remembers what the cells of one notebook have declared.
type Session struct {
	declared map[string]*declaration // by name; the names of a tuple share one
}

type declaration struct {
	kind  token.Token
	names []string
	text  string
}

// Program is what GoNB would make of one cell.
type Program struct {
	Setup  []string // the shell commands that the cell runs in the kernel's module
	Source []byte   // its main.go
}

// Fork returns a session that starts with what s remembers.
func (s *Session) Fork() *Session { return &Session{maps.Clone(s.declared)} }

// Compose returns the program of the next cell, and remembers its declarations.
// Errors give lines of the cell. Of GoNB's commands it knows "%%" and "!*".
func (s *Session) Compose(cell string) (Program, error) {
	setup, code, err := splitCommands(cell)
	if err != nil {
		return Program{}, err
	}
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "cell", code, parser.SkipObjectResolution)
	if err != nil {
		return Program{}, err
	}
	main := "func main() { flag.Parse() }"
	text := func(n ast.Node) string { return code[fset.Position(n.Pos()).Offset:fset.Position(n.End()).Offset] }
	for _, d := range file.Decls {
		switch d := d.(type) {
		case *ast.GenDecl:
			for _, spec := range d.Specs {
				if d.Tok == token.CONST { // a group stays whole, for the sake of iota
					s.remember(&declaration{d.Tok, namesOf(d.Specs...), text(d)})
					break
				}
				s.remember(&declaration{d.Tok, namesOf(spec), d.Tok.String() + " " + text(spec)})
			}
		case *ast.FuncDecl:
			name := d.Name.Name
			if d.Recv != nil {
				name = strings.TrimPrefix(types.ExprString(d.Recv.List[0].Type), "*") + "." + name
			}
			if name == "main" {
				main = text(d)
			} else {
				s.remember(&declaration{token.FUNC, []string{name}, text(d)})
			}
		}
	}
	source, err := imports.Process("main.go", []byte(s.render()+main+"\n"), nil)
	return Program{setup, source}, err
}

// splitCommands takes out the command lines. As in GoNB, a line is a command by
// its first character alone, even inside a raw string.
func splitCommands(cell string) (setup []string, code string, err error) {
	lines := strings.Split(cell, "\n")
	end := ""
	for i, line := range lines {
		switch {
		case strings.TrimSpace(line) == "%%" && line[0] == '%':
			lines[i], end = "func main() { flag.Parse()", "\n}"
		case strings.HasPrefix(line, "!*"):
			lines[i], setup = "", append(setup, line[2:])
		case len(line) > 1 && (line[0] == '%' || line[0] == '!'):
			return nil, "", fmt.Errorf("cell:%d: GoNB takes %q for a command, and this check knows only %%%% and !*", i+1, line)
		}
	}
	return setup, "package main; " + strings.Join(lines, "\n") + end, nil
}

func namesOf(specs ...ast.Spec) []string {
	var names []string
	for _, spec := range specs {
		switch spec := spec.(type) {
		case *ast.ImportSpec:
			name, _ := strconv.Unquote(spec.Path.Value)
			if spec.Name != nil {
				name += " as " + spec.Name.Name
			}
			names = append(names, name)
		case *ast.TypeSpec:
			names = append(names, spec.Name.Name)
		case *ast.ValueSpec:
			for _, name := range spec.Names {
				names = append(names, name.Name)
			}
		}
	}
	return names
}

// remember replaces earlier declarations of the same kind and name. One of
// another kind stays, and the compiler then refuses the pair, as under GoNB.
func (s *Session) remember(d *declaration) {
	if s.declared == nil {
		s.declared = map[string]*declaration{}
	}
	for _, name := range d.names {
		if old, ok := s.declared[d.kind.String()+" "+name]; ok {
			maps.DeleteFunc(s.declared, func(_ string, other *declaration) bool { return other == old })
		}
	}
	for _, name := range d.names {
		if name == "_" {
			name = d.text
		}
		s.declared[d.kind.String()+" "+name] = d
	}
}

// render writes the declarations by name, as GoNB does. Variables that do not
// depend on each other are therefore set in that order, not in the cells'.
func (s *Session) render() string {
	var head, body strings.Builder
	written := map[*declaration]bool{}
	for _, key := range slices.Sorted(maps.Keys(s.declared)) {
		switch d := s.declared[key]; {
		case written[d]:
		case d.kind == token.IMPORT:
			head.WriteString(d.text + "\n")
		default:
			written[d] = true
			body.WriteString(d.text + "\n\n")
		}
	}
	return "package main\n\n" + head.String() + body.String()
}
