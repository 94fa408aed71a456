package main

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var update = flag.Bool("update", false, "rewrite the files that the scripts compare with")

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"vog": main}) }

// TestScripts runs testdata/script/*.txtar, each in a folder of its own, offline
// and with an empty cache. Run one with -run TestScripts/NAME.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 filepath.Join("testdata", "script"),
		Setup:               isolate,
		RequireExplicitExec: true,
		UpdateScripts:       *update,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"needdata": needData,
			"json":     checkJSON,
			"samejson": sameJSON,
		},
	})
}

func isolate(env *testscript.Env) error {
	env.Values[testingKey{}] = env.T()
	env.Vars = append(env.Vars, isolatedVariables(env.WorkDir)...)
	return nil
}

func isolatedVariables(dir string) []string {
	return []string{
		"VOG_OFFLINE=1",
		"VOG_DATA=",
		"HOME=" + filepath.Join(dir, ".home"),
		"XDG_CACHE_HOME=" + filepath.Join(dir, ".cache"),
		"LocalAppData=" + filepath.Join(dir, ".cache"),
		"GORACE=atexit_sleep_ms=0", // or each command takes a second under -race
	}
}

// needData is the command "needdata", which gives the rest of a script $VOG_DATA.
func needData(ts *testscript.TestScript, _ bool, _ []string) {
	ts.Setenv("VOG_DATA", dataFolder(ts.Value(testingKey{}).(testscript.T)))
}

type skipper interface {
	Skip(...any)
	Fatal(...any)
}

func dataFolder(t skipper) string {
	dir := os.Getenv("VOG_DATA")
	if !exists(dir) {
		lack(t, "VOG_DATA does not name the folder of the real graphs")
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

// lack skips a test that cannot run here, unless every test is required.
func lack(t skipper, why string) {
	if os.Getenv("VOG_REQUIRE_ALL") == "1" {
		t.Fatal(why)
	}
	t.Skip(why)
}

type testingKey struct{}
