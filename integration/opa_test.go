package integration

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/populate"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// verdict is what the bundle and the check must agree on.
type verdict struct{ Rule, Level, Instance, Message string }

func sorted(verdicts []verdict) []verdict {
	return slices.SortedFunc(slices.Values(verdicts), func(a, b verdict) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
}

// decode runs a command that may report findings, and reads its JSON.
func decode[T any](t *testing.T, words ...string) (value T) {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), words[0], words[1:]...)
	cmd.Stderr = &complaints
	out, _ := cmd.Output()
	if err := json.Unmarshal(out, &value); err != nil || cmd.ProcessState.ExitCode() > 1 {
		t.Fatalf("%s: %v\n%s%s", words[:3], err, out, &complaints)
	}
	return value
}

// trial is a bundle, with the dumps of some files and what steplint finds in them under the bundle's rules.
type trial struct {
	bundle       string
	files, dumps []string
	want         [][]verdict
}

// newTrial takes the flags that the export, the dumps and the check share.
func newTrial(t *testing.T, files []string, flags ...string) *trial {
	need(t, "opa", "conftest")
	program, dir := filepath.Join(installed(t), "steplint"), t.TempDir()
	steplint := func(words ...string) []string { return slices.Concat([]string{program}, words, flags) }
	tr := &trial{bundle: filepath.Join(dir, "bundle")}
	if out, err := exec.CommandContext(t.Context(), program, steplint("policy", "export", tr.bundle)[1:]...).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	for n, file := range files {
		dump := filepath.Join(dir, fmt.Sprintf("%d.json", n))
		if cmd := exec.CommandContext(t.Context(), program, steplint("dump", file, "--output", dump)[1:]...); cmd.Run() == nil || cmd.ProcessState.ExitCode() == 1 {
			tr.files, tr.dumps = append(tr.files, file), append(tr.dumps, dump)
		}
	}
	rules := decode[[]string](t, "opa", "eval", "--format", "raw", "--bundle", tr.bundle, "object.keys(data.steplint.rules.described)")
	check := steplint("check", "--format", "json", "--disable", "*", "--enable", "{"+strings.Join(rules, ",")+"}")
	for _, file := range decode[struct {
		Files []struct{ Findings []verdict }
	}](t, append(check, tr.files...)...).Files {
		tr.want = append(tr.want, sorted(file.Findings))
	}
	if len(slices.Concat(tr.want...)) == 0 || len(tr.want) != len(tr.files) {
		t.Fatalf("steplint reports on %d of %d files, and finds too little to compare", len(tr.want), len(tr.files))
	}
	return tr
}

// underOPA gives OPA all the dumps in one input, since most of its time goes to compiling the bundle.
func (tr *trial) underOPA(t *testing.T) {
	var dumps []string
	for _, dump := range tr.dumps {
		dumps = append(dumps, read(t, dump))
	}
	input := filepath.Join(t.TempDir(), "all.json")
	if err := os.WriteFile(input, []byte("["+strings.Join(dumps, ",")+"]"), 0o600); err != nil {
		t.Fatal(err)
	}
	found := decode[[][]verdict](t, "opa", "eval", "--format", "raw", "--strict-builtin-errors", "--bundle", tr.bundle, "--input", input,
		"[findings | some dump in input; findings := data.steplint.findings with input as dump]")
	if len(found) != len(tr.files) {
		t.Fatalf("OPA gave findings for %d of %d files", len(found), len(tr.files))
	}
	for n, got := range found {
		if diff := cmp.Diff(tr.want[n], sorted(got), cmpopts.EquateEmpty()); diff != "" {
			t.Errorf("%s (-steplint +opa):\n%s", tr.files[n], diff)
		}
	}
}

// underConftest leaves out the messages, since Conftest rewrites the numbers of its input, and shows equal messages once.
func (tr *trial) underConftest(t *testing.T) {
	type message struct{ Metadata verdict }
	results := decode[[]struct {
		Filename           string
		Failures, Warnings []message
	}](t, append([]string{"conftest", "test", "--output", "json", "--show-builtin-errors", "--policy", tr.bundle}, tr.dumps...)...)
	if len(results) != len(tr.files) {
		t.Fatalf("Conftest gave results for %d of %d files", len(results), len(tr.files))
	}
	for _, result := range results {
		var got []verdict
		for level, messages := range map[string][]message{"error": result.Failures, "warning": result.Warnings} {
			for _, m := range messages {
				if m.Metadata.Rule != "" {
					got = append(got, verdict{m.Metadata.Rule, level, m.Metadata.Instance, ""})
				}
			}
		}
		n := slices.Index(tr.dumps, result.Filename)
		want := slices.DeleteFunc(slices.Clone(tr.want[n]), func(v verdict) bool { return v.Level == "note" })
		for k := range want {
			want[k].Message = ""
		}
		if diff := cmp.Diff(slices.Compact(sorted(want)), slices.Compact(sorted(got)), cmpopts.EquateEmpty()); diff != "" {
			t.Errorf("%s (-steplint +conftest):\n%s", tr.files[n], diff)
		}
	}
}

// smallFiles returns those in some folders of the test data that have fewer than some bytes.
func smallFiles(t *testing.T, size int64, folders ...string) (files []string) {
	for _, folder := range folders {
		entries, _ := discover.Files([]string{testenv.Path(t, folder)}, discover.Options{})
		for _, entry := range entries {
			if entry.Size < size {
				files = append(files, entry.Path)
			}
		}
	}
	return files
}

func TestTheBundleFindsWhatTheCheckFinds(t *testing.T) {
	files := smallFiles(t, 1e6, "cases/modules", "cases/model", "cases/pmi", "corpus")
	tr := newTrial(t, files, "--schema", "core", "--config", "testdata/ready-made.yaml")
	tr.underOPA(t)
	tr.underConftest(t)
}

func TestTheBundleAgreesOnRandomPopulations(t *testing.T) {
	for _, name := range []string{"ap214e3", "ap242e2", "ap210e2-arm"} {
		t.Run(name, func(t *testing.T) {
			schema, dir := fixture.Published(t, name), t.TempDir()
			var files []string
			for seed := range uint64(8) {
				files = append(files, filepath.Join(dir, fmt.Sprintf("%d.stp", seed)))
				if err := os.WriteFile(files[seed], []byte(fixture.Exchange(schema.Name, populate.Modules(schema, seed))), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			for _, source := range []string{"core", testenv.Path(t, "schemas", "long", name+".exp")} {
				newTrial(t, files, "--no-config", "--schema", source).underOPA(t)
			}
		})
	}
}

// tangle has circles within circles, and two groups of them.
func tangle(t *testing.T) string {
	data := "#1=PRODUCT_DEFINITION('',$,$,$);"
	for n := 2; n < 10; n++ {
		data += fmt.Sprintf("#%d=PRODUCT_DEFINITION('',$,$,$);", n)
	}
	for n, ends := range strings.Fields("12 23 34 41 25 54 26 61 51 17 78 87 99") {
		data += fmt.Sprintf("#%d=PRODUCT_DEFINITION_RELATIONSHIP('','',$,#%c,#%c);", 100-n, ends[0], ends[1])
	}
	path := filepath.Join(t.TempDir(), "tangle.stp")
	if err := os.WriteFile(path, []byte(fixture.Exchange("AUTOMOTIVE_DESIGN", data)), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestHouseRulesAndEveryBuiltInTravel(t *testing.T) {
	for _, b := range builtin.Step {
		if b.Name != "step.file" && !strings.Contains(read(t, "testdata/probe/probe.rego"), b.Name+"(") {
			t.Errorf("the probe does not call %s", b.Name)
		}
	}
	own, _ := filepath.Glob("../testdata/examples/*.stp")
	tr := newTrial(t, append(own, tangle(t)), "--no-config", "--schema", "core", "--policy", "testdata/probe", "--policy", "../examples/policies")
	tr.underOPA(t)
	tr.underConftest(t)
}

func TestHouseRulesTravelUnderPublishedSchemas(t *testing.T) {
	newTrial(t, smallFiles(t, 40e3, "corpus"), "--no-config", "--schema", testenv.Path(t, "schemas", "long"), "--policy", "testdata/probe").underOPA(t)
}

func TestTheBundlePassesNothingInSilence(t *testing.T) {
	need(t, "opa")
	dir := t.TempDir()
	bundle, config := filepath.Join(dir, "bundle"), filepath.Join(dir, "steplint.yaml")
	if err := os.WriteFile(config, []byte("parameters: {house/unique-part-number: {}, house/largest-size: {mm: 1}}"), 0o600); err != nil {
		t.Fatal(err)
	}
	program, dump := filepath.Join(installed(t), "steplint"), filepath.Join(dir, "dump.json")
	for _, words := range [][]string{{"policy", "export", bundle, "--config", config}, {"dump", tangle(t), "--output", dump}} {
		if out, err := exec.CommandContext(t.Context(), program, words...).CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
	}
	for _, c := range []struct{ input, query, rule string }{
		{dump, "findings", "house/unique-part-number"},
		{dump, "not_evaluated", "house/largest-size"},
		{config, "findings", "steplint/input"},
	} {
		got := decode[[]verdict](t, "opa", "eval", "--format", "raw", "--bundle", bundle, "--input", c.input, "data.steplint."+c.query)
		if !slices.ContainsFunc(got, func(v verdict) bool { return v.Rule == c.rule }) {
			t.Errorf("%s lacks %s: %v", c.query, c.rule, got)
		}
	}
}
