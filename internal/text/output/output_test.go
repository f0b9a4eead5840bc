package output

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func existing(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantAlone(t *testing.T, path, want string) {
	t.Helper()
	if got, _ := os.ReadFile(path); string(got) != want {
		t.Errorf("the file holds %.20q, want %q", got, want)
	}
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
		t.Errorf("the folder holds %v, want the file alone", entries)
	}
}

func TestWriteFileReplaces(t *testing.T) {
	path := existing(t, "report", "old")
	if err := WriteFile(t.Context(), path, writeNew); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "new")
}

func TestAFullDiskLeavesTheOldFile(t *testing.T) {
	path := existing(t, "report", "old")
	err := WriteFile(t.Context(), path, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<20))
		return syscall.ENOSPC
	})
	if !errors.Is(err, syscall.ENOSPC) || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v, want the cause and the path", err)
	}
	wantAlone(t, path, "old")
}

func TestAnInterruptLeavesTheOldFile(t *testing.T) {
	path := existing(t, "report", "old")
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	err := WriteFile(ctx, path, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<20))
		interrupt()
		_, err := io.WriteString(w, "the rest")
		return err
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the interrupt", err)
	}
	wantAlone(t, path, "old")
}

func TestGuard(t *testing.T) {
	input := existing(t, "a.stpz", "PK")
	model := existing(t, "b.stp", "ISO-10303-21;\n")
	report := existing(t, "report.txt", "error")
	for want, outputs := range map[string][]string{
		"it is an input":    {filepath.Dir(input) + "/./a.stpz"},
		"it is a STEP file": {model},
		"two outputs":       {report, report},
		"it is a folder":    {t.TempDir()},
	} {
		if err := Guard(outputs, []string{input}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Guard(%v) = %v, want %q", outputs, err, want)
		}
	}
	if err := Guard([]string{report, report + ".new"}, []string{input}); err != nil {
		t.Errorf("an old report and a new one are refused: %v", err)
	}
}

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func TestAReadOnlyFileIsKept(t *testing.T) {
	path := existing(t, "report", "old")
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	for _, err := range []error{Guard([]string{path}, nil), WriteFile(t.Context(), path, writeNew)} {
		if err == nil || !strings.Contains(err.Error(), "it is read-only") {
			t.Errorf("got %v", err)
		}
	}
	wantAlone(t, path, "old")
}

func TestAWriterThatIsNotWaitedForLeavesNoDraft(t *testing.T) {
	path := existing(t, "report", "old")
	_ = WriteFile(t.Context(), path, func(io.Writer) error { // The process would have ended.
		DiscardDrafts()
		wantAlone(t, path, "old")
		return nil
	})
}
