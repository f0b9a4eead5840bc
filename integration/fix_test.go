package integration

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

const untidy = "wedge-untidy.stp"

func TestTheFixHooksMendAFileAndStopThatCommit(t *testing.T) {
	for _, id := range []string{"steplint-fix", "steplint-fix-system"} {
		p := withHook(t, strings.Replace(exampleHook(t), "id: steplint", "id: "+id, 1))
		p.onPath(installed(t))
		p.add("-a b.STP", untidy)
		p.exits(1, commit, "files were modified by this hook", "fix[syntax/malformed-real]")
		p.exits(0, commit, "Passed")
		p.exits(0, "git grep --quiet --fixed-strings 1.E-06 HEAD")
	}
}

// TestKillingFixLeavesAWholeFile kills it when its draft appears, and at later moments until the file has been replaced.
func TestKillingFixLeavesAWholeFile(t *testing.T) {
	filler := "/* " + strings.Repeat("a long comment makes the writing slow\n", 1<<19) + " */\n"
	old := []byte(read(t, checkout, "testdata", "examples", untidy) + filler)
	run := func(delay time.Duration) []byte {
		path := filepath.Join(t.TempDir(), "part.stp")
		if err := os.WriteFile(path, old, 0o600); err != nil {
			t.Fatal(err)
		}
		fix := exec.CommandContext(t.Context(), filepath.Join(installed(t), "steplint"), "fix", "--in-place", "--schema", "core", path)
		if err := fix.Start(); err != nil {
			t.Fatal(err)
		}
		ended := make(chan struct{}, 1)
		go func() {
			_ = fix.Wait() // The file says more.
			ended <- struct{}{}
		}()
		for len(ended) == 0 && isAlone(path, len(old)) {
			time.Sleep(100 * time.Microsecond)
		}
		select {
		case <-ended:
		case <-time.After(delay):
			_ = fix.Process.Kill() // It may just have ended.
			<-ended
		}
		return []byte(read(t, path))
	}
	mended := run(time.Hour)
	if bytes.Equal(mended, old) {
		t.Fatal("nothing was mended")
	}
	for delay := time.Duration(0); ; delay = 2*delay + time.Millisecond {
		left := run(delay)
		if bytes.Equal(left, mended) {
			break
		}
		if !bytes.Equal(left, old) || delay > time.Minute {
			t.Fatalf("a kill after %v leaves %d bytes, which are not the mended file", delay, len(left))
		}
	}
}

// isAlone reports whether a file still has its size, and nothing has appeared beside it.
func isAlone(path string, size int) bool {
	files, _ := os.ReadDir(filepath.Dir(path))
	info, err := os.Stat(path)
	return len(files) == 1 && err == nil && info.Size() == int64(size)
}
