package integration

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var codeBlock = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")

// runnerFor returns the test of a snippet, or nil where it is not about hooks or CI.
func runnerFor(snippet string) func(*testing.T, string) {
	switch {
	case strings.HasPrefix(snippet, "repos:"):
		return runHook
	case strings.Contains(snippet, "\njobs:"):
		return runWorkflow
	case strings.Contains(snippet, "\n  script:"):
		return runGitLabJob
	}
	return nil
}

// TestSnippets runs the examples, all the code in docs/guide/ci.md, and the README's hooks and workflows.
// The console blocks are left to the test of the output that the manual shows.
func TestSnippets(t *testing.T) {
	done := map[string]bool{}
	test := func(name, snippet string, run func(*testing.T, string)) {
		if run == nil {
			t.Errorf("no test runs %s:\n%s", name, snippet)
		} else if !done[snippet] {
			done[snippet] = true
			t.Run(name, func(t *testing.T) { run(t, snippet) })
		}
	}
	examples, err := os.ReadDir(filepath.Join(checkout, "examples", "ci"))
	if err != nil {
		t.Fatal(err)
	}
	for _, example := range examples {
		snippet := read(t, checkout, "examples", "ci", example.Name())
		test(example.Name(), snippet, runnerFor(snippet))
	}
	for i, block := range codeBlock.FindAllStringSubmatch(read(t, checkout, "docs", "guide", "ci.md"), -1) {
		switch name := fmt.Sprint("ci.md block ", i+1); block[1] {
		case "console":
		case "sh":
			test(name, block[2], runCommands)
		default:
			test(name, block[2], runnerFor(block[2]))
		}
	}
	readme, _ := os.ReadFile(filepath.Join(checkout, "README.md"))
	for i, block := range codeBlock.FindAllStringSubmatch(string(readme), -1) {
		if run := runnerFor(block[2]); run != nil {
			test(fmt.Sprint("README.md block ", i+1), block[2], run)
		}
	}
}

// runCommands checks that commands succeed in a project whose files are clean.
func runCommands(t *testing.T, script string) {
	p := newProject(t)
	if strings.Contains(script, "pre-commit") {
		need(t, "pre-commit")
		p.write(".pre-commit-config.yaml", localised(t, exampleHook(t)))
	}
	p.onPath(installed(t))
	p.exits(0, "git add --all\n"+script)
}

type workflow struct {
	Jobs map[string]struct {
		Strategy struct{ Matrix struct{ Shard []string } }
		Steps    []step
	}
}

// run runs every job, and returns how many failed, their logs and what they uploaded.
func (w workflow) run(p *project) (failed int, log string, uploads map[string]string) {
	uploads = map[string]string{}
	for _, job := range w.Jobs {
		shards := job.Strategy.Matrix.Shard
		if shards == nil {
			shards = []string{""}
		}
		for _, shard := range shards {
			r := newRunner(p, actionCache)
			r.uploads = uploads
			if !r.steps(job.Steps, values{"matrix.shard": shard, "strategy.job-total": fmt.Sprint(len(shards))}) {
				failed++
			}
			log += r.log
		}
	}
	return failed, log, uploads
}

// runWorkflow checks that a workflow passes a clean project, and that one job reports and uploads a fault.
func runWorkflow(t *testing.T, snippet string) {
	w, p := parse[workflow](t, snippet), newProject(t)
	if failed, log, _ := w.run(p); failed > 0 {
		t.Errorf("a clean project fails:\n%s", log)
	}
	p.add("models/hole.stp", faulty)
	failed, log, uploads := w.run(p)
	if failed != 1 {
		t.Errorf("%d jobs fail on one faulty file:\n%s", failed, log)
	}
	p.says(log, "::error file=models/hole.stp")
	if strings.Contains(snippet, "upload-sarif") {
		p.says(strings.Join(slices.Collect(maps.Values(uploads)), ""), brokenRule)
		if jobs := strings.Count(log, "::endgroup::"); len(uploads) != jobs {
			t.Errorf("%d jobs upload under %d categories, so one replaces another", jobs, len(uploads))
		}
	}
	t.Run("actionlint", func(t *testing.T) {
		need(t, "actionlint")
		p := newProject(t)
		p.write(".github/workflows/step.yml", snippet)
		p.exits(0, "actionlint")
	})
}

type gitLabJob struct {
	Variables    map[string]string
	BeforeScript []string `yaml:"before_script"`
	Script       []string
	Artifacts    struct {
		When    string
		Reports map[string]string
	}
}

// runGitLabJob checks that a job installs steplint, passes a clean project, and leaves its reports on a fault.
func runGitLabJob(t *testing.T, snippet string) {
	p, bin := newProject(t), t.TempDir()
	job := parse[map[string]gitLabJob](t, localised(t, snippet))["steplint"]
	// Of a branch, a tag and a commit, the last is the one that not every way of fetching takes.
	commit, _ := p.shell(`git --git-dir "$PUBLISHED" rev-parse "$REF"`, "PUBLISHED="+published(t), "REF="+job.Variables["STEPLINT_REF"])
	job.Variables["STEPLINT_REF"] = strings.TrimSpace(commit)
	p.onPath(bin)
	p.env = append(p.env, "GOBIN="+bin, "TMPDIR="+t.TempDir())
	for name, value := range job.Variables {
		p.env = append(p.env, name+"="+strings.ReplaceAll(value, "$CI_PROJECT_DIR", p.dir))
	}
	p.exits(0, strings.Join(slices.Concat(job.BeforeScript, job.Script), "\n"))
	p.add("models/hole.stp", faulty)
	p.exits(1, strings.Join(job.Script, "\n"), brokenRule)
	for _, kind := range []string{"codequality", "junit"} {
		p.says(read(t, p.dir, job.Artifacts.Reports[kind]), brokenRule, "models/hole.stp")
	}
	if job.Artifacts.When != "always" {
		t.Error("a job that fails would not keep its reports")
	}
}
