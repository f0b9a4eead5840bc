package integration

import (
	"strings"
	"testing"
)

const commit = "git add --all; git commit --quiet --message 'Add models'"

// withHook returns a project whose commits go through pre-commit with that configuration.
func withHook(t *testing.T, config string) *project {
	need(t, "pre-commit")
	p := newProject(t)
	p.write(".pre-commit-config.yaml", localised(t, config))
	p.exits(0, "pre-commit install")
	return p
}

func exampleHook(t *testing.T) string {
	return read(t, checkout, "examples", "ci", "pre-commit-config.yaml")
}

// runHook checks that a clean file is committed, and that a faulty one is stopped.
func runHook(t *testing.T, config string) {
	p := withHook(t, config)
	if strings.Contains(config, "id: steplint-system") {
		p.onPath(installed(t))
	}
	p.exits(0, commit, "Passed")
	p.add("models/hole.stp", faulty)
	p.exits(1, commit, "Failed", brokenRule, "models/hole.stp:")
	p.exits(0, `test "$(git rev-list --count HEAD)" = 1`)
}

func TestHooksTakeEveryExtensionInAnyCase(t *testing.T) {
	for _, id := range []string{"steplint", "steplint-system"} {
		p := withHook(t, strings.Replace(exampleHook(t), "id: steplint", "id: "+id, 1))
		p.onPath(installed(t))
		for _, name := range []string{"a.STP", "b.Step", "c.p21", "d.210", "e.stpZ", "-f g.stp", "болт.step", "notes.txt", "a.stp.bak"} {
			p.add(name, faulty)
		}
		p.exits(1, commit, "in 8 files, 7 of them failing")
	}
}
