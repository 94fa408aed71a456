package kernel

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strings"
)

// asPackage type-checks a program and rewrites it as a package that does
// nothing until RunThisCell is called: variables get their values there, in the
// order in which Go would set them, and not when the shared binary starts.
func asPackage(fset *token.FileSet, file *ast.File, source string, libraries types.Importer) (string, error) {
	var info types.Info
	pkg, err := (&types.Config{Importer: libraries}).Check("main", fset, []*ast.File{file}, &info)
	if fault, ok := errors.AsType[types.Error](err); ok {
		line := strings.Split(source, "\n")[fset.Position(fault.Pos).Line-1]
		return "", fmt.Errorf("does not compile: %s, in: %s", fault.Msg, strings.TrimSpace(line))
	} else if err != nil {
		return "", err
	}
	text := func(n ast.Node) string { return source[fset.Position(n.Pos()).Offset:fset.Position(n.End()).Offset] }

	var head, body, inits strings.Builder
	for _, d := range file.Decls {
		general, _ := d.(*ast.GenDecl)
		function, _ := d.(*ast.FuncDecl)
		switch {
		case general != nil && general.Tok == token.IMPORT:
			fmt.Fprintln(&head, text(d))
		case general != nil && general.Tok == token.VAR:
			// A variable is declared anew below, but its written type may be an import's only use.
			for _, spec := range general.Specs {
				if written := spec.(*ast.ValueSpec).Type; written != nil {
					fmt.Fprintln(&body, "var _", text(written))
				}
			}
		case function != nil && function.Recv == nil && function.Name.Name == "init":
			fmt.Fprintf(&inits, "func() %s()\n", text(function.Body))
		default:
			fmt.Fprintln(&body, text(d))
		}
	}

	aliases := map[*types.Package]string{pkg: ""}
	qualify := func(p *types.Package) string {
		if _, ok := aliases[p]; !ok {
			aliases[p] = fmt.Sprintf("imported%d", len(aliases))
			fmt.Fprintf(&head, "import %s %q\n", aliases[p], p.Path())
		}
		return aliases[p]
	}
	for _, name := range pkg.Scope().Names() {
		if v, ok := pkg.Scope().Lookup(name).(*types.Var); ok {
			fmt.Fprintln(&body, "var", name, types.TypeString(v.Type(), qualify))
		}
	}

	fmt.Fprintln(&body, "func RunThisCell() {")
	for _, step := range info.InitOrder {
		var names []string
		for _, v := range step.Lhs {
			names = append(names, v.Name())
		}
		fmt.Fprintln(&body, strings.Join(names, ", "), "=", text(step.Rhs))
	}
	return "package cell\n" + head.String() + body.String() + inits.String() + "main()\n}\n", nil
}
