package main

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/steplint/steplint/internal/testing/script"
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
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"exits": script.Exits, "zip": script.Zip},
		Setup: func(env *testscript.Env) error {
			env.Setenv("REPO", repo)
			env.Setenv("DATA", data)
			env.Setenv("STEPLINT_CACHE_DIR", env.WorkDir+string(os.PathSeparator)+".cache")
			return nil
		},
	})
}
