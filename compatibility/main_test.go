// Package compatibility tests the promise to users: what was written against a
// release, or stored by one, works with the present code.
//
// Each release has a folder in testdata, which is never changed afterwards:
//
//	project/   a user's files: models, a schema, house rules and a configuration
//	*.txtar    scripts that run steplint in a copy of project/
//	recorded/  what the release itself declared, printed and stored
//
// To add a release, run this at its commit, with a name that sorts last:
//
//	go test ./compatibility -release 002-v1.1.0
//
// It copies the project and the scripts of the release before, and records. Where the
// release has more to promise, add that to the copy, remove its recorded/ and run it again.
package compatibility

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var (
	newRelease = flag.String("release", "", "record a new release in this `folder` of testdata")
	source     = flag.String("source", "..", "the `folder` of the code to test or to record")
)

// bin is the folder of the steplint that is built from the source.
var bin string

func TestMain(m *testing.M) {
	var err error
	if bin, err = os.MkdirTemp("", "steplint-compatibility"); err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(bin)
	m.Run()
}

func TestReleases(t *testing.T) {
	build(t)
	for _, r := range releases(t) {
		t.Run(filepath.Base(r.dir), func(t *testing.T) {
			for name, test := range map[string]func(*testing.T, release){"api": testAPI, "flags": testFlags, "scripts": testScripts} {
				t.Run(name, func(t *testing.T) {
					t.Parallel()
					test(t, r)
				})
			}
		})
	}
}

func build(t *testing.T) {
	// go test reuses a result until a folder that the test itself has read changes.
	must(t, filepath.WalkDir(*source, func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == ".git" && entry.IsDir() {
			return fs.SkipDir
		}
		return err
	}))
	run(t, *source, "go", "build", "-ldflags=-s", "-o", bin+string(filepath.Separator), "./cmd/steplint")
}

type release struct {
	dir       string
	recording bool
}

// releases returns all that are recorded, or else the one that is to be.
func releases(t *testing.T) []release {
	dirs, _ := filepath.Glob("testdata/*")
	if len(dirs) == 0 {
		t.Fatal("testdata holds no release")
	}
	if *newRelease != "" {
		return []release{startRelease(t, dirs[len(dirs)-1])}
	}
	var all []release
	for _, dir := range dirs {
		all = append(all, release{dir: dir})
	}
	return all
}

func startRelease(t *testing.T, latest string) release {
	r := release{dir: filepath.Join("testdata", *newRelease), recording: true}
	if r.dir > latest {
		must(t, os.CopyFS(r.dir, os.DirFS(latest)))
		must(t, os.RemoveAll(r.path("")))
	}
	if r.dir < latest || os.Mkdir(r.path(""), 0o777) != nil {
		t.Fatalf("a release is recorded only once: choose a name that sorts after %s", filepath.Base(latest))
	}
	return r
}

func (r release) path(record string) string { return filepath.Join(r.dir, "recorded", record) }

// record returns a record of the release. While it is being recorded, present gives the content.
func (r release) record(name string, present func() string) (string, error) {
	if r.recording {
		if err := os.WriteFile(r.path(name), []byte(present()), 0o666); err != nil {
			return "", err
		}
	}
	content, err := os.ReadFile(r.path(name))
	if err == nil && len(bytes.TrimSpace(content)) == 0 {
		err = fmt.Errorf("%s is empty", r.path(name))
	}
	return string(content), err
}

// run returns the output of a Go tool, which must succeed.
func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = dir
	// With a profile, every package would be compiled a second time.
	cmd.Env = append(cmd.Environ(), "GOFLAGS="+os.Getenv("GOFLAGS")+" -pgo=off -buildvcs=false", "GOWORK=off")
	out, err := cmd.Output()
	if failure, ok := errors.AsType[*exec.ExitError](err); ok {
		t.Fatalf("%s: %v\n%s", cmd, err, failure.Stderr)
	}
	must(t, err)
	return string(out)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func lines(text string) []string {
	return slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool { return line == "" })
}
