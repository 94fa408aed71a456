package main

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/spf13/cobra"
)

func TestProgressIsSilentInAPipeAndForShortWork(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var stderr strings.Builder
		cmd := &cobra.Command{}
		cmd.SetErr(&stderr)
		for p, work := range map[*progress]time.Duration{newProgress(cmd): time.Minute, {terminal: &stderr}: progressDelay / 2} {
			p.report("labelling", 1, 2)
			time.Sleep(work)
			p.clear()
		}
		time.Sleep(time.Minute)
		if stderr.Len() > 0 {
			t.Errorf("progress wrote %q", stderr.String())
		}
	})
}

func TestProgressShowsEachStageAndClearsUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen strings.Builder
		p := progress{terminal: &screen}
		for total, stage := range []string{"decomposing", "labelling", "selecting"} {
			p.report(stage, min(1, total), total)
			time.Sleep(time.Second)
		}
		p.clear()
		drawn := screen.String()
		for _, want := range []string{"decomposing", "labelling", "selecting", "50%"} {
			if !strings.Contains(drawn, want) {
				t.Errorf("%q lacks %s", drawn, want)
			}
		}
		if strings.Contains(drawn, "\n") || !strings.HasSuffix(drawn, " \r") {
			t.Errorf("%q does not leave the line blank", drawn)
		}
	})
}
