package integration

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

// A stand-in for GitHub's runner. It runs the shell steps of a workflow and of
// action.yml for real, imitates the few other actions that they use, and fails
// the test on whatever else it meets.

type step struct {
	ID, Name, If, Uses, Run string
	With, Env               map[string]string
}

type action struct {
	Inputs  map[string]struct{ Default string }
	Outputs map[string]struct{ Value string }
	Runs    struct{ Steps []step }
}

// values are the contexts of an expression, by dotted name.
type values map[string]string

// runner is the machine of one job.
type runner struct {
	*project
	temp string
	// actionPath is the folder of the action.
	actionPath string
	// cache holds a folder for each key, and outlives the job.
	cache map[string]string
	// uploads holds the SARIF of each category.
	uploads map[string]string
	log     string
	ran     []string
}

func newRunner(p *project, cache map[string]string) *runner {
	return &runner{project: p, temp: p.TempDir(), actionPath: checkout, cache: cache, uploads: map[string]string{}}
}

func parse[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := yaml.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

// steps runs a list of steps, and reports whether all of them passed.
func (r *runner) steps(steps []step, context values) bool {
	maps.Copy(context, values{"runner.temp": r.temp, "runner.os": "Linux", "runner.arch": "X64"})
	passed := true
	for _, s := range steps {
		if !r.holds(s.If, context, passed) {
			continue
		}
		r.ran = append(r.ran, s.Name)
		outputs, ok := r.step(s, context)
		passed = passed && ok
		for name, value := range outputs {
			context["steps."+s.ID+".outputs."+name] = value
		}
	}
	return passed
}

func (r *runner) step(s step, context values) (outputs values, ok bool) {
	with := values{}
	for name, text := range s.With {
		with[name] = r.expand(text, context)
	}
	switch uses, _, _ := strings.Cut(s.Uses, "@"); uses {
	case "":
		return r.script(s, context)
	case "steplint/steplint":
		return r.action(with)
	case "actions/checkout", "actions/setup-go":
	case "actions/cache/restore":
		return r.restore(with), true
	case "actions/cache/save":
		if r.cache[with["key"]] != "" {
			r.Errorf("%s is in the cache already", with["key"])
		}
		r.cache[with["key"]], _ = os.MkdirTemp(scratch, "cached")
		r.copy(r.cache[with["key"]], with["path"])
	case "github/codeql-action/upload-sarif":
		r.uploads[with["category"]] = read(r.T, r.dir, with["sarif_file"])
	default:
		r.Fatalf("cannot imitate %s", s.Uses)
	}
	return nil, true
}

func (r *runner) script(s step, context values) (outputs values, ok bool) {
	file := filepath.Join(r.temp, "outputs")
	if err := os.WriteFile(file, nil, 0o666); err != nil {
		r.Fatal(err)
	}
	env := []string{"GITHUB_OUTPUT=" + file, "GITHUB_ACTION_PATH=" + r.actionPath, "RUNNER_TEMP=" + r.temp, "GITHUB_STEP_SUMMARY=" + filepath.Join(r.temp, "summary")}
	for name, text := range s.Env {
		env = append(env, name+"="+r.expand(text, context))
	}
	log, status := r.shell(r.expand(s.Run, context), env...)
	r.log += log
	outputs = values{}
	for line := range strings.Lines(read(r.T, file)) {
		name, value, _ := strings.Cut(strings.TrimSpace(line), "=")
		outputs[name] = value
	}
	return outputs, status == 0
}

func (r *runner) action(with values) (outputs values, ok bool) {
	a, context := parse[action](r.T, read(r.T, checkout, "action.yml")), values{}
	for name, input := range a.Inputs {
		context["inputs."+name] = input.Default
	}
	for name, value := range with {
		if _, known := a.Inputs[name]; !known {
			r.Fatalf("the action has no input %s", name)
		}
		context["inputs."+name] = value
	}
	outputs, ok = values{}, r.steps(a.Runs.Steps, context)
	for name, output := range a.Outputs {
		outputs[name] = r.expand(output.Value, context)
	}
	return outputs, ok
}

func (r *runner) restore(with values) values {
	outputs := values{"cache-primary-key": with["key"]}
	for _, key := range slices.Sorted(maps.Keys(r.cache)) {
		if strings.HasPrefix(key, with["key"]) {
			r.copy(with["path"], r.cache[key])
			if outputs["cache-matched-key"] = key; key == with["key"] {
				outputs["cache-hit"] = "true"
			}
			break
		}
	}
	return outputs
}

func (r *runner) copy(to, from string) {
	if err := os.CopyFS(to, os.DirFS(from)); err != nil {
		r.Fatal(err)
	}
}

var (
	expression = regexp.MustCompile(`\$\{\{ (.*?) \}\}`)
	comparison = regexp.MustCompile(`^(\S+) ([=!])= '(.*)'$`)
	notSuffix  = regexp.MustCompile(`^!endsWith\((\S+), (\S+)\)$`)
)

func (r *runner) expand(text string, context values) string {
	return expression.ReplaceAllStringFunc(text, func(e string) string {
		return r.value(expression.FindStringSubmatch(e)[1], context)
	})
}

func (r *runner) value(name string, context values) string {
	value, known := context[name]
	if !known && !strings.HasPrefix(name, "steps.") {
		r.Fatalf("cannot evaluate %s", name)
	}
	return value
}

// holds evaluates a step's condition. Without a status function, it needs all earlier steps to have passed.
func (r *runner) holds(condition string, context values, passed bool) bool {
	switch condition {
	case "":
		return passed
	case "${{ !cancelled() }}":
		return true
	}
	for term := range strings.SplitSeq(condition, " && ") {
		if m := comparison.FindStringSubmatch(term); m != nil {
			passed = passed && (r.value(m[1], context) == m[3]) == (m[2] == "=")
		} else if m := notSuffix.FindStringSubmatch(term); m != nil {
			passed = passed && !strings.HasSuffix(r.value(m[1], context), r.value(m[2], context))
		} else {
			r.Fatalf("cannot evaluate %s", term)
		}
	}
	return passed
}
