package integration

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The examples that a project's files are copies of, and the rule that the faulty one breaks.
const (
	clean      = "wedge.stp"
	faulty     = "wedge-with-hole.stp"
	brokenRule = "topology/open-shell"
)

// project is a user's Git repository. It starts with one clean file, and with a
// configuration that keeps to the core schema, so that it needs no download.
type project struct {
	*testing.T
	dir string
	env []string
}

func newProject(t *testing.T) *project {
	need(t, "git", "bash")
	p := &project{T: t, dir: t.TempDir()}
	p.mirror(func(w http.ResponseWriter, r *http.Request) {
		t.Errorf("steplint asked for %s", r.URL)
		http.NotFound(w, r)
	})
	p.write(".steplint.yaml", "version: 1\nschemas: [core]\n")
	p.add("models/wedge.stp", clean)
	p.exits(0, "git init --quiet")
	return p
}

// mirror sends every download of a schema to a handler.
func (p *project) mirror(handler http.HandlerFunc) {
	server := httptest.NewServer(handler)
	p.Cleanup(server.Close)
	p.env = append(p.env, "STEPLINT_SCHEMA_MIRROR="+server.URL)
}

// onPath puts a folder first on the PATH of the project's commands.
func (p *project) onPath(dir string) {
	p.env = append(p.env, "PATH="+dir+string(filepath.ListSeparator)+os.Getenv("PATH"))
}

func (p *project) add(name, example string) {
	p.write(name, read(p.T, checkout, "testdata", "examples", example))
}

func (p *project) write(name, content string) {
	p.Helper()
	path := filepath.Join(p.dir, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o666)); err != nil {
		p.Fatal(err)
	}
}

// shell runs a script with the options that GitHub and GitLab give to Bash.
func (p *project) shell(script string, env ...string) (output string, status int) {
	p.Helper()
	cmd := exec.CommandContext(p.Context(), "bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", script)
	cmd.Dir = p.dir
	cmd.Env = append(append(cmd.Environ(), p.env...), env...)
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil {
		p.Fatal(err)
	}
	return string(out), cmd.ProcessState.ExitCode()
}

// exits runs a script, which must end with that status and print each of the words.
func (p *project) exits(want int, script string, words ...string) {
	p.Helper()
	output, status := p.shell(script)
	if status != want {
		p.Fatalf("%s: exit status %d, want %d:\n%s", script, status, want, output)
	}
	p.says(output, words...)
}

func (p *project) says(text string, words ...string) {
	p.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			p.Errorf("no %q in:\n%s", word, text)
		}
	}
}
