package main

import (
	"encoding/json"
	"math"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
)

// checkJSON is the command "json FILE KEY VALUE [TOLERANCE]". FILE may be stdout,
// KEY may be a path such as counts.st, and VALUE is JSON.
func checkJSON(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) < 3 || len(args) > 4 {
		ts.Fatalf("usage: json FILE KEY VALUE [TOLERANCE]")
	}
	got := jsonField(ts, args[0], args[1])
	equal := got == args[2]
	if len(args) == 4 {
		equal = math.Abs(scriptNumber(ts, got)-scriptNumber(ts, args[2])) <= scriptNumber(ts, args[3])
	}
	if equal == negated {
		ts.Fatalf("%s is %s", args[1], got)
	}
}

// sameJSON is the command "samejson FILE FILE KEY...".
func sameJSON(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) < 3 {
		ts.Fatalf("usage: samejson FILE FILE KEY...")
	}
	for _, key := range args[2:] {
		if a, b := jsonField(ts, args[0], key), jsonField(ts, args[1], key); (a == b) == negated {
			ts.Fatalf("%s is %.200s and %.200s", key, a, b)
		}
	}
}

func jsonField(ts *testscript.TestScript, file, path string) string {
	value := json.RawMessage(ts.ReadFile(file))
	for key := range strings.SplitSeq(path, ".") {
		var object map[string]json.RawMessage
		ts.Check(json.Unmarshal(value, &object))
		if value = object[key]; value == nil {
			ts.Fatalf("%s has no %s", file, path)
		}
	}
	compact, err := json.Marshal(value)
	ts.Check(err)
	return string(compact)
}

func scriptNumber(ts *testscript.TestScript, text string) float64 {
	x, err := strconv.ParseFloat(text, 64)
	ts.Check(err)
	return x
}
