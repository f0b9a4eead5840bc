//go:build unix

package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestASignalLeavesTheOldReport(t *testing.T) {
	for _, stop := range stopSignals() {
		t.Run(stop.String(), func(t *testing.T) { stopWhileReading(t, stop) })
	}
}

func stopWhileReading(t *testing.T, stop os.Signal) {
	dir := t.TempDir()
	writePage(t, filepath.Join(dir, "report.json"), "old")
	var stderr strings.Builder
	check := exec.CommandContext(t.Context(), "steplint", "check", "-", "--schema", "core", "--format", "json=report.json")
	check.Dir, check.Stderr = dir, &stderr
	stdin, err := check.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := check.Start(); err != nil {
		t.Fatal(err)
	}
	// This is more than a pipe holds, so it returns only once steplint is reading.
	if _, err := stdin.Write(bytes.Repeat([]byte("\n"), 4<<20)); err != nil {
		t.Fatal(err)
	}
	if err := check.Process.Signal(stop); err != nil {
		t.Fatal(err)
	}
	_ = check.Wait() // The status says more.
	if status := check.ProcessState.ExitCode(); status != statusFailed || !strings.Contains(stderr.String(), "interrupted") {
		t.Errorf("got status %d and %q", status, &stderr)
	}
	report, _ := os.ReadFile(filepath.Join(dir, "report.json"))
	if files, _ := os.ReadDir(dir); len(files) != 1 || string(report) != "old" {
		t.Errorf("the folder holds %v, and the report %q", files, report)
	}
}

func TestAClosedPipeKeepsTheVerdict(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer writer.Close()
	var stderr strings.Builder
	check := exec.CommandContext(t.Context(), "steplint", "check", "--schema", "core", repository+"/testdata/examples/wedge-with-hole.stp")
	check.Stdout, check.Stderr = writer, &stderr
	_ = check.Run() // The status says more.
	if status := check.ProcessState.ExitCode(); status != statusFindings || stderr.Len() > 0 {
		t.Errorf("got status %d and %q", status, &stderr)
	}
}
