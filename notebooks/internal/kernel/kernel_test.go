package kernel

import (
	"runtime"
	"strings"
	"testing"
)

// TestRules runs one notebook's cells in turn. A cell that must fail leaves
// nothing behind, as under GoNB.
func TestRules(t *testing.T) {
	if testing.Short() || runtime.GOOS == "windows" {
		t.Skip("building is slow, and needs a Unix")
	}
	cells := []struct{ name, code, prints, fails string }{
		{"declarations alone", "var count int\nfunc next() int { count++; return count }", "", ""},
		{"standard imports come by themselves", "%%\nfmt.Print(next(), next())", "1 2", ""},
		{"values are forgotten", "%%\nlocal := next()\nfmt.Print(local)", "1", ""},
		{"locals are forgotten", "%%\nfmt.Print(local)", "", "undefined: local"},
		{"a forgotten marker", "var _ = 1\nfunc main() { unused := 1 }", "", "declared and not used"},
		{"a var runs", "var z, y = say(\"z\"), say(\"y\")\nfunc say(s string) *strings.Reader { fmt.Print(s); return nil }", "zy", ""},
		{"and runs again, by name", "var a = say(\"a\")", "azy", ""},
		{"a tuple goes as a whole", "var y io.Reader\n%%\nfmt.Print(y)", "a<nil>", ""},
		{"a later declaration wins", "var a = 0\nfunc next() int { return 7 }\n%%\nfmt.Print(next())", "7", ""},
		{"but not over another kind", "const next = 1", "", "redeclared"},
		{"methods and iota", "type T int\nconst (\nA T = iota\nB\n)\nfunc (t T) String() string { return \"T\" }\n%%\nfmt.Print(B, int(B))", "T 1", ""},
		{"a panic", "%%\npanic(\"ouch\")", "", "panic: ouch"},
		{"a panic in a var", "var broken = []int{}[next()]", "", "index out of range"},
		{"an exit code", "%%\nos.Exit(3)", "", "exit status 3"},
		{"an internal package", "import \"internal/cpu\"\nvar _ = cpu.X86", "", "could not import"},
		{"the notebook's folder", "%%\n_, err := os.Stat(\"kernel_test.go\")\nfmt.Print(err)", "<nil>", ""},
	}
	var session Session
	var programs []Program
	for _, c := range cells {
		s := &session
		if c.fails != "" {
			s = session.Fork()
		}
		p, err := s.Compose(c.code)
		if err != nil {
			t.Fatalf("%s: %v", c.name, err)
		}
		programs = append(programs, p)
	}
	binary, err := Build(t.Context(), t.TempDir(), ".", programs)
	if err != nil {
		t.Fatal(err)
	}
	for i, c := range cells {
		outputs, err := binary.Run(t.Context(), i)
		printed := ""
		for _, o := range outputs {
			printed += string(o.Text)
		}
		if printed != c.prints || (err == nil) != (c.fails == "") || err != nil && !strings.Contains(err.Error(), c.fails) {
			t.Errorf("%s: printed %q with error %v, want %q and %q", c.name, printed, err, c.prints, c.fails)
		}
	}
}

func TestComposeRefuses(t *testing.T) {
	for code, want := range map[string]string{
		"fmt.Println(1)":        "cell:1:",
		"var s = `\n% of it\n`": `cell:2: GoNB takes "% of it" for a command`,
		"%%\n!ls":               "cell:2:",
	} {
		if _, err := new(Session).Compose(code); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", code, err, want)
		}
	}
}
