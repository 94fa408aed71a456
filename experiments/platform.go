package experiments

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/vogkit/vogkit/vog"
)

// Platform is the program and the hardware that made a result.
type Platform struct {
	Version  string `json:"version"`
	Revision string `json:"revision,omitempty"` // the commit, with "+" if the tree had changes
	Go       string `json:"go"`
	System   string `json:"system"`        // such as linux/amd64
	CPU      string `json:"cpu,omitempty"` // known on Linux only
	Cores    int    `json:"cores"`         // that the program may use
}

func thisPlatform() Platform {
	return Platform{
		Version: vog.Version, Revision: revision(), Go: runtime.Version(),
		System: runtime.GOOS + "/" + runtime.GOARCH, CPU: cpuName(), Cores: runtime.GOMAXPROCS(0),
	}
}

func revision() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return ""
	}
	var commit, changed string
	for _, s := range info.Settings {
		switch {
		case s.Key == "vcs.revision":
			commit = s.Value[:min(len(s.Value), 12)]
		case s.Key == "vcs.modified" && s.Value == "true":
			changed = "+"
		}
	}
	return commit + changed
}

func cpuName() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // other systems have no such file
	for line := range strings.Lines(string(info)) {
		if key, value, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

func (p Platform) program() string { return strings.TrimSpace(p.Version + " " + p.Revision) }

func (p Platform) hardware() string {
	return strings.TrimSuffix(fmt.Sprintf("%d cores, %s, %s", p.Cores, p.System, p.CPU), ", ")
}
