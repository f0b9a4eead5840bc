package integration

import (
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/steplint/steplint/internal/testing/testenv"
)

// runAction runs the action with the installed binary, and returns its exit status.
func runAction(r *runner, with values) string {
	r.Helper()
	with["binary"] = filepath.Join(installed(r.T), "steplint")
	outputs, passed := r.action(with)
	if status := outputs["exit-status"]; passed != (status == "0") {
		r.Errorf("exit status %q, and passed is %v:\n%s", status, passed, r.log)
	}
	return outputs["exit-status"]
}

func TestActionInputs(t *testing.T) {
	for _, c := range []struct {
		name   string
		with   values
		status string
		log    string
	}{
		{"none", values{}, "1", "::error file=new models/-a b.stp,line="},
		{"paths", values{"paths": "models\n"}, "0", "in 1 file"},
		{"paths with spaces", values{"paths": "models\n\nnew models/-a b.stp"}, "1", "in 2 files"},
		{"a path that is missing", values{"paths": "lost"}, "2", "lost"},
		{"a path like a flag", values{"paths": "--help"}, "2", "--help"},
		{"fail-on", values{"fail-on": "never"}, "0", brokenRule},
		{"args", values{"args": "--disable 'topology/*'\n--verbose"}, "0", "topology/*"},
		{"a bad flag", values{"args": "--colour"}, "2", "unknown flag"},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := newRunner(newProject(t), nil)
			r.add("new models/-a b.stp", faulty)
			if status := runAction(r, c.with); status != c.status {
				t.Errorf("exit status %s, want %s:\n%s", status, c.status, r.log)
			}
			r.says(r.log, c.log)
		})
	}
}

func TestActionLeavesSARIFWhenItFails(t *testing.T) {
	r := newRunner(newProject(t), nil)
	r.add("models/hole.stp", faulty)
	if status := runAction(r, values{"sarif-file": "out/a b.sarif"}); status != "1" {
		t.Errorf("exit status %s:\n%s", status, r.log)
	}
	r.says(read(t, r.dir, "out", "a b.sarif"), brokenRule, `"uri":"models/hole.stp"`)
}

func TestActionInAFolderOfTheRepository(t *testing.T) {
	r := newRunner(newProject(t), nil)
	r.write("tools/steplint/action.yml", read(t, checkout, "action.yml"))
	r.actionPath = filepath.Join(r.dir, "tools", "steplint")
	if status := runAction(r, values{}); status != "0" {
		t.Errorf("exit status %q:\n%s", status, r.log)
	}
}

func TestActionAfterACheckoutIntoAFolder(t *testing.T) {
	r := newRunner(newProject(t), nil)
	r.add("models/hole.stp", faulty)
	r.add("old/hole.stp", faulty)
	r.write(".steplint.yaml", "version: 1\nschemas: [core]\nexclude: [old]\n")
	r.exits(0, "mkdir 'my cad' && mv .git .steplint.yaml models old 'my cad'")
	if status := runAction(r, values{"working-directory": "my cad"}); status != "1" || strings.Contains(r.log, "::warning::") {
		t.Errorf("exit status %q:\n%s", status, r.log)
	}
	r.says(r.log, "::error file=models/hole.stp", "in 2 files")
	r.says(read(t, r.dir, "steplint.sarif"), `"uri":"models/hole.stp"`)

	runAction(r, values{})
	r.says(r.log, "::warning::The repository is checked out in a folder")
}

func TestActionInputsAreNeverCode(t *testing.T) {
	a := parse[action](t, read(t, checkout, "action.yml"))
	for _, s := range a.Runs.Steps {
		if strings.Contains(s.Run, "${{") {
			t.Errorf("%s splices an expression into its script", s.Name)
		}
	}
	for input := range a.Inputs {
		r := newRunner(newProject(t), nil)
		with := values{"binary": filepath.Join(installed(t), "steplint")}
		with[input] = "$(touch ran) `touch ran` \"; touch ran; \""
		r.action(with)
		if _, err := os.Stat(filepath.Join(r.dir, "ran")); err == nil {
			t.Errorf("%s was run as a command", input)
		}
	}
}

func TestActionCachesSchemasEvenWhenItFails(t *testing.T) {
	schemas := http.FileServer(http.Dir(testenv.Path(t, "schemas", "long")))
	var downloads atomic.Int32
	p, cache := newProject(t), map[string]string{}
	p.mirror(func(w http.ResponseWriter, r *http.Request) {
		downloads.Add(1)
		schemas.ServeHTTP(w, r)
	})
	p.write(".steplint.yaml", "version: 1\n")
	p.add("models/hole.stp", faulty)
	for range 2 {
		r := newRunner(p, cache)
		if status := runAction(r, values{"download-schemas": "true"}); status != "1" || downloads.Load() != 1 {
			t.Errorf("exit status %s after %d downloads:\n%s", status, downloads.Load(), r.log)
		}
		r.says(r.log, "ap214e3")
	}
}

// actionCache is shared so that the action is built once, however many workflows use it.
var actionCache = map[string]string{}

func TestActionBuildsItselfOnce(t *testing.T) {
	for again := range 2 {
		r := newRunner(newProject(t), actionCache)
		if _, passed := r.action(values{}); !passed || again == 1 && slices.Contains(r.ran, "Build steplint") {
			t.Errorf("passed is %v after %q:\n%s", passed, r.ran, r.log)
		}
	}
}

func TestActionScriptsPassShellCheck(t *testing.T) {
	need(t, "shellcheck")
	p := newProject(t)
	for _, s := range parse[action](t, read(t, checkout, "action.yml")).Runs.Steps {
		if s.Run != "" {
			p.write(s.Name+".sh", "#!/bin/bash\nset -eo pipefail\n"+s.Run)
		}
	}
	p.exits(0, "shellcheck ./*.sh")
}

func TestOwnWorkflowsPassActionlint(t *testing.T) {
	need(t, "actionlint")
	p := newProject(t)
	p.env = append(p.env, "CHECKOUT="+checkout)
	p.exits(0, `actionlint "$CHECKOUT"/.github/workflows/*.yml`)
}
