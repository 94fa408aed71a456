package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vogkit/vogkit/datasets"
)

const checkout = "../.."

// notRun matches the commands that are this test, or that scripts/release-check tries.
var notRun = regexp.MustCompile(`^(go test|go install|git clone|scripts/)`)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readPage(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(checkout, name))
	check(t, err)
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// codeBlocks returns the fenced blocks of a page that are in the given language.
func codeBlocks(t *testing.T, page, language string) []string {
	t.Helper()
	var blocks []string
	for _, match := range regexp.MustCompile("(?ms)^```"+language+"\n(.*?)^```").FindAllStringSubmatch(readPage(t, page), -1) {
		blocks = append(blocks, match[1])
	}
	if len(blocks) == 0 {
		t.Fatalf("%s has no %s block", page, language)
	}
	return blocks
}

// TestDocumentedCommands runs each line of a page's sh blocks in turn, in one
// empty folder. Only a line that names one of the real graphs is given them.
func TestDocumentedCommands(t *testing.T) {
	if testing.Short() {
		t.Skip("runs every kind of command")
	}
	if _, err := exec.LookPath("bash"); err != nil {
		lack(t, "bash is not installed")
	}
	for _, page := range []string{"README.md", "docs/commands.md", "docs/model-files.md"} {
		dir := t.TempDir()
		for line := range strings.Lines(strings.Join(codeBlocks(t, page, "sh"), "")) {
			if line = strings.TrimSpace(line); line == "" || notRun.MatchString(line) {
				continue
			}
			t.Run(filepath.Base(page)+" "+line, func(t *testing.T) {
				cmd := exec.CommandContext(t.Context(), "bash", "-o", "pipefail", "-c", strings.Replace(line, "go run ./cmd/vog", "vog", 1))
				cmd.Dir, cmd.Env = dir, append(os.Environ(), isolatedVariables(dir)...)
				if namesRealGraph(line) {
					cmd.Env = append(cmd.Env, "VOG_DATA="+dataFolder(t))
				}
				if output, err := cmd.CombinedOutput(); err != nil {
					t.Errorf("%v\n%s", err, output)
				}
			})
		}
	}
}

func namesRealGraph(line string) bool {
	command, _, _ := strings.Cut(line, " #")
	return slices.ContainsFunc(strings.FieldsFunc(command, func(r rune) bool { return r == ' ' || r == ',' }), func(word string) bool {
		d, ok := datasets.Lookup(word)
		return ok && d.File != ""
	})
}

func TestReadmeProgramRunsInAnotherModule(t *testing.T) {
	if testing.Short() {
		t.Skip("builds a program")
	}
	root, err := filepath.Abs(checkout)
	check(t, err)
	const library = "github.com/vogkit/vogkit"
	dir := t.TempDir()
	for name, content := range map[string]string{
		"main.go":   codeBlocks(t, "README.md", "go")[0],
		"graph.csv": "ann,bob\nbob,cy\n",
		// The library's own requirements keep this build off the network.
		"go.mod": strings.Replace(readPage(t, "go.mod"), library, "example.com/newcomer", 1),
		"go.sum": readPage(t, "go.sum"),
	} {
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666))
	}
	var output []byte
	for _, args := range [][]string{{"mod", "edit", "-require", library + "@v0.0.0", "-replace", library + "=" + root}, {"run", "."}} {
		cmd := exec.CommandContext(t.Context(), "go", args...)
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOPROXY=off", "GOWORK=off")
		if output, err = cmd.CombinedOutput(); err != nil {
			t.Fatalf("go %s: %v\n%s", args[0], err, output)
		}
	}
	if !strings.Contains(string(output), "3 nodes, 2 edges") {
		t.Errorf("the program printed\n%s", output)
	}
}

func TestCitationHasTheVersion(t *testing.T) {
	if want := "\nversion: " + newRootCommand().Version + "\n"; !strings.Contains(readPage(t, "CITATION.cff"), want) {
		t.Errorf("CITATION.cff lacks the line %q", want)
	}
}

func TestManualNamesEveryFlag(t *testing.T) {
	manual := readPage(t, "docs/commands.md")
	for _, cmd := range newRootCommand().Commands() {
		if !strings.Contains(manual, "`"+cmd.CommandPath()) {
			t.Errorf("docs/commands.md lacks %s", cmd.CommandPath())
		}
	}
	usages := newSummarizeCommand().Flags().FlagUsages() + newScoreCommand().Flags().FlagUsages()
	for _, flag := range regexp.MustCompile(`--[a-z-]+`).FindAllString(usages, -1) {
		if !strings.Contains(manual, "`"+flag) {
			t.Errorf("docs/commands.md lacks %s", flag)
		}
	}
}
