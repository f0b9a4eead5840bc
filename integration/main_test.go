// Package integration tests steplint from outside: as a pre-commit hook, as a GitHub
// Action, with its policies under OPA and Conftest, and in each snippet that the manual gives for those uses.
package integration

import (
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

// checkout is the root of this repository, and scratch a folder that all tests share.
var checkout, scratch string

func TestMain(m *testing.M) {
	var err error
	if checkout, err = filepath.Abs(".."); err != nil {
		log.Fatal(err)
	}
	if scratch, err = os.MkdirTemp("", "steplint-integration"); err != nil {
		log.Fatal(err)
	}
	if err := isolate(); err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(scratch)
	m.Run()
}

// isolate keeps the user's Git settings, hooks and schemas out of the tests. Go's
// caches stay shared, although pre-commit moves GOPATH, so that builds are quick.
func isolate() error {
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "GIT_") {
			os.Unsetenv(name)
		}
	}
	out, err := exec.Command("go", "env", "GOMODCACHE", "GOFLAGS").Output()
	modules, flags, _ := strings.Cut(string(out), "\n")
	for name, value := range map[string]string{
		"GOMODCACHE": modules, "GOFLAGS": strings.TrimSpace(flags) + " -ldflags=-s",
		"GIT_CONFIG_GLOBAL": os.DevNull, "GIT_CONFIG_NOSYSTEM": "1",
		"GIT_AUTHOR_NAME": "test", "GIT_AUTHOR_EMAIL": "test@example.com",
		"GIT_COMMITTER_NAME": "test", "GIT_COMMITTER_EMAIL": "test@example.com",
		"PRE_COMMIT_HOME":    filepath.Join(scratch, "pre-commit"),
		"STEPLINT_CACHE_DIR": filepath.Join(scratch, "cache"),
	} {
		err = errors.Join(err, os.Setenv(name, value))
	}
	return err
}

// need skips the test unless each tool is on PATH.
func need(t *testing.T, tools ...string) {
	t.Helper()
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("put %s on PATH to run this test", tool)
		}
	}
}

// once returns a path that commands make on the first call.
func once(name string, commands func(path string) [][]string) func(*testing.T) string {
	made := sync.OnceValue(func() error {
		for _, words := range commands(filepath.Join(scratch, name)) {
			cmd := exec.Command(words[0], words[1:]...)
			cmd.Dir = checkout
			if out, err := cmd.CombinedOutput(); err != nil {
				return fmt.Errorf("%s: %w\n%s", cmd, err, out)
			}
		}
		return nil
	})
	return func(t *testing.T) string {
		t.Helper()
		if err := made(); err != nil {
			t.Fatal(err)
		}
		return filepath.Join(scratch, name)
	}
}

// installed is a folder that holds the steplint binary.
var installed = once("bin", func(path string) [][]string {
	return [][]string{{"go", "build", "-o", path + string(filepath.Separator), "./cmd/steplint"}}
})

// published is a Git repository whose main branch is the working tree, committed or not.
var published = once("steplint.git", func(path string) [][]string {
	return [][]string{
		{"git", "init", "--quiet", "--bare", "--initial-branch=main", path},
		{"git", "--git-dir", path, "--work-tree", ".", "add", "--all"},
		{"git", "--git-dir", path, "--work-tree", ".", "commit", "--quiet", "--message", "Publish"},
	}
})

// localised points a snippet at the published repository.
func localised(t *testing.T, snippet string) string {
	return strings.ReplaceAll(snippet, "https://github.com/steplint/steplint", "file://"+filepath.ToSlash(published(t)))
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}
