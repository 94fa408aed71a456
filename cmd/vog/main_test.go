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
	env.Setenv("VOG_OFFLINE", "1")
	env.Setenv("HOME", filepath.Join(env.WorkDir, ".home"))
	env.Setenv("XDG_CACHE_HOME", filepath.Join(env.WorkDir, ".cache"))
	env.Setenv("LocalAppData", filepath.Join(env.WorkDir, ".cache"))
	env.Setenv("GORACE", "atexit_sleep_ms=0") // or each command takes a second under -race
	return nil
}

// needData is the command "needdata", which gives the rest of a script $VOG_DATA.
func needData(ts *testscript.TestScript, _ bool, _ []string) {
	const missing = "VOG_DATA does not name the folder of the real graphs"
	dir := os.Getenv("VOG_DATA")
	switch {
	case dir != "" && exists(dir):
		dir, err := filepath.Abs(dir)
		ts.Check(err)
		ts.Setenv("VOG_DATA", dir)
	case os.Getenv("VOG_REQUIRE_ALL") == "1":
		ts.Fatalf(missing)
	default:
		ts.Value(testingKey{}).(testscript.T).Skip(missing)
	}
}

type testingKey struct{}
