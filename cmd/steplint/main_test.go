package main

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/steplint/steplint/internal/testing/testenv"
)

var update = flag.Bool("update", false, "rewrite the expected output in scripts and docs")

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"steplint": main})
}

// TestScripts runs the scripts that need nothing but the repository, at $REPO.
func TestScripts(t *testing.T) { runScripts(t, "testdata/script", "") }

// TestScriptsOnTestData runs the scripts that read the outside test data, at $DATA.
func TestScriptsOnTestData(t *testing.T) { runScripts(t, "testdata/outside", testenv.Path(t)) }

func runScripts(t *testing.T, dir, data string) {
	repo, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:           dir,
		UpdateScripts: *update,
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
		Setup: func(env *testscript.Env) error {
			env.Setenv("REPO", repo)
			env.Setenv("DATA", data)
			env.Setenv("STEPLINT_CACHE_DIR", env.WorkDir+string(os.PathSeparator)+".cache")
			return nil
		},
	})
}

// exits is the script command `exits STATUS PROGRAM ARG...`.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if failure, ok := errors.AsType[*exec.ExitError](err); ok {
		got = failure.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}
