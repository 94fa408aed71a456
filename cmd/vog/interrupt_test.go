//go:build unix

package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog/graphio"
)

// process is a run of vog that a test can interrupt.
type process struct {
	*exec.Cmd
	stdin  io.WriteCloser
	stdout bytes.Buffer
	stderr *bufio.Reader
}

func startVog(t *testing.T, dir string, args ...string) *process {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute) // only for a program that hangs
	t.Cleanup(cancel)
	p := &process{Cmd: exec.CommandContext(ctx, "vog", args...)}
	p.Dir, p.Env, p.Stdout = dir, append(os.Environ(), isolatedVariables(dir)...), &p.stdout
	stderr, err := p.StderrPipe()
	check(t, err)
	p.stderr = bufio.NewReader(stderr)
	p.stdin, err = p.StdinPipe()
	check(t, err)
	check(t, p.Start())
	return p
}

func (p *process) interrupt(t *testing.T, wantStatus int) {
	t.Helper()
	check(t, p.Process.Signal(os.Interrupt))
	stderr, _ := io.ReadAll(p.stderr)
	if err := p.Wait(); p.ProcessState.ExitCode() != wantStatus {
		t.Fatalf("vog ended with %v, want the status %d\n%s", err, wantStatus, stderr)
	}
}

func TestInterruptStopsReading(t *testing.T) {
	dir := t.TempDir()
	p := startVog(t, dir, "summarize", "-", "--model", "out.model")
	// This is more than a pipe holds, so the write returns only once vog reads.
	_, err := p.stdin.Write(bytes.Repeat([]byte("1,2\n"), 1<<16))
	check(t, err)
	p.interrupt(t, 130)
	if left, _ := os.ReadDir(dir); len(left) > 0 || p.stdout.Len() > 0 {
		t.Errorf("vog left %v and printed %q", left, p.stdout.String())
	}
}

func TestInterruptStopsThePapersMethod(t *testing.T) {
	dir := t.TempDir()
	pipe := filepath.Join(dir, "pipe")
	check(t, syscall.Mkfifo(pipe, 0o600))
	p := startVog(t, dir, "summarize", "cavemen", "--decompose", "sets:pipe")
	sets, err := os.OpenFile(pipe, os.O_WRONLY, 0) // returns once the decomposer has started
	check(t, err)
	p.interrupt(t, 130)
	check(t, sets.Close())
}

func TestInterruptedWriteLeavesNoFile(t *testing.T) {
	dir := t.TempDir()
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	err := writeUntilInterrupted(ctx, filepath.Join(dir, "out.tsv"), func(w io.Writer) error {
		if _, err := io.WriteString(w, "1,2\n"); err != nil {
			t.Errorf("before Ctrl-C: %v", err)
		}
		interrupt()
		_, err := io.WriteString(w, "2,3\n")
		return err
	})
	if left, _ := os.ReadDir(dir); len(left) > 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("the write left %v and gave the error %v", left, err)
	}
}

// startEndlessSearch returns once vog has read its graph.
func startEndlessSearch(t *testing.T, dir string) *process {
	t.Helper()
	p := startVog(t, dir, "summarize", "-", "--effort", "100000", "--min-size", "3", "--model", "out.model")
	check(t, graphio.WriteEdgeList(p.stdin, datasets.PowerLaw(2000, 8000, 1)))
	check(t, p.stdin.Close())
	_, err := p.stderr.ReadString('\n') // the note on --min-size
	check(t, err)
	return p
}

func TestInterruptCutsTheSearchShort(t *testing.T) {
	dir := t.TempDir()
	p := startEndlessSearch(t, dir)
	p.interrupt(t, 0)
	if page := p.stdout.String(); !strings.Contains(page, "cut short") || !exists(filepath.Join(dir, "out.model")) {
		t.Errorf("want a model file and a page that is marked as cut short, got\n%s", page)
	}
}

func TestSecondInterruptKills(t *testing.T) {
	dir := t.TempDir()
	check(t, syscall.Mkfifo(filepath.Join(dir, "out.model"), 0o600)) // no one reads it, so vog cannot finish
	p := startEndlessSearch(t, dir)
	check(t, p.Process.Signal(syscall.SIGTERM)) // two signals of one kind could merge
	p.interrupt(t, 130)
}
