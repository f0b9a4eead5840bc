package integration

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// diffSnippet returns the code block of the guide to diff that holds some words.
func diffSnippet(t *testing.T, words string) string {
	for _, block := range codeBlock.FindAllStringSubmatch(read(t, checkout, "docs", "guide", "diff.md"), -1) {
		if strings.Contains(block[2], words) {
			return block[2]
		}
	}
	t.Fatalf("the guide has no block with %q", words)
	return ""
}

// changedProject has two commits. The second changes, adds, removes, renames and ruins a file.
func changedProject(t *testing.T) *project {
	p := newProject(t)
	p.onPath(installed(t))
	p.add("models/-a block.STEP", "toleranced-block.stp")
	p.add("models/gone.stp", "brake.stp")
	p.add("models/ruined.stp", "toleranced-block.stp")
	p.write("models/notes.txt", "first\n")
	p.exits(0, "git add --all && git commit --quiet --message First && git tag first && git mv models/wedge.stp models/chock.stp && git rm --quiet models/gone.stp")
	p.write("models/-a block.STEP", read(t, checkout, "testdata", "diff", "block-b.stp"))
	p.add("models/new.stp", "bicycle.stp")
	p.write("models/ruined.stp", "solid block\n")
	p.write("models/notes.txt", "second\n")
	p.exits(0, "git add --all && git commit --quiet --message Second")
	return p
}

const movedHole = "moved by 5 mm"

func TestGitDiffDriver(t *testing.T) {
	p := changedProject(t)
	p.write(".gitattributes", diffSnippet(t, "diff=step"))
	p.exits(0, diffSnippet(t, "diff.step.command"))
	p.exits(0, "git diff first",
		"steplint diff models/-a block.STEP", movedHole,
		"steplint diff models/wedge.stp → models/chock.stp\nThe models are the same.",
		"the file was added", "the file was removed", "the new file: ", "+second")
	p.exits(0, "cd models && git log --patch --ext-diff -1 -- '*block*'", movedHole)
	p.exits(0, "git diff --no-ext-diff first", "CARTESIAN_POINT")
}

func TestGitDifftool(t *testing.T) {
	p := changedProject(t)
	p.exits(0, diffSnippet(t, "difftool.steplint.cmd"))
	p.exits(0, "git difftool --tool steplint --no-prompt first -- models", movedHole, "the file was added", "the file was removed")
}

func TestActionSaysWhatChanged(t *testing.T) {
	summary := func(p *project, with values) (string, *runner) {
		r := newRunner(p, nil)
		with["fail-on"] = "never"
		if status := runAction(r, with); status != "0" {
			t.Errorf("exit status %s:\n%s", status, r.log)
		}
		text, _ := os.ReadFile(filepath.Join(r.temp, "summary"))
		return string(text), r
	}
	p := changedProject(t)
	text, _ := summary(p, values{"diff-base": "first"})
	if p.says(text, "### models/-a block.STEP", "| Shape | W-1 (sample) | ", movedHole, "the file was removed"); strings.Contains(text, "notes.txt") {
		t.Errorf("a file that is not STEP is in the summary:\n%s", text)
	}
	text, _ = summary(p, values{"diff-base": "HEAD"})
	p.says(text, "No STEP file has changed.")
	if text, _ = summary(p, values{"diff-base": "first", "working-directory": "models", "paths": "new.stp"}); strings.Contains(text, movedHole) {
		t.Errorf("a file outside the paths is in the summary:\n%s", text)
	}
	p.says(text, "### models/new.stp")
	_, r := summary(p, values{"diff-base": "lost"})
	p.says(r.log, "::warning::The STEP files were not compared")

	// GitHub's checkout has one commit.
	p.exits(0, `git clone --quiet --depth 1 --no-tags "file://$PWD" shallow`)
	text, _ = summary(p, values{"diff-base": "first", "working-directory": "shallow"})
	p.says(text, movedHole)
}

func TestWorkflowThatSaysWhatChanged(t *testing.T) {
	snippet, p := diffSnippet(t, "diff-base"), changedProject(t)
	for _, job := range parse[workflow](t, snippet).Jobs {
		r := newRunner(p, actionCache)
		r.steps(job.Steps, values{"github.event.pull_request.base.sha": "first"})
		p.says(read(t, r.temp, "summary"), movedHole)
	}
	need(t, "actionlint")
	p.write(".github/workflows/step.yml", snippet)
	p.exits(0, "actionlint")
}
