package main

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/testing/script"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// TestScriptsWithAMirror runs the scripts that download, from a server on loopback.
func TestScriptsWithAMirror(t *testing.T) {
	data := testenv.Path(t)
	mirror := httptest.NewServer(http.FileServer(http.Dir(filepath.Join(data, "schemas", "long"))))
	t.Cleanup(mirror.Close)
	repo, err := filepath.Abs(repository)
	if err != nil {
		t.Fatal(err)
	}
	ap214e3, err := catalogue.Lookup("ap214e3")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:  "testdata/mirror",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": script.Exits},
		Setup: func(env *testscript.Env) error {
			cache := filepath.Join(env.WorkDir, ".cache")
			env.Setenv("REPO", repo)
			env.Setenv("DATA", data)
			env.Setenv("AP214E3", catalogue.OpenCache(cache).Path(ap214e3))
			env.Setenv(catalogue.CacheVariable, cache)
			env.Setenv(catalogue.MirrorVariable, mirror.URL)
			return nil
		},
	})
}
