package policies_test

import (
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/lint"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/policies"
)

// TestRego runs the tests that stand beside the policies.
func TestRego(t *testing.T) {
	runner := checktest.Policies(t)
	files, _ := fs.Glob(policies.Files, "*/*_test.rego")
	for _, file := range files {
		t.Run(strings.TrimSuffix(file, "_test.rego"), func(t *testing.T) {
			tests, err := runner.BuiltInTests(file)
			if err != nil {
				t.Fatal(err)
			}
			for _, test := range tests {
				t.Run(test.Name[strings.LastIndex(test.Name, ".")+1:], func(t *testing.T) {
					if log, err := test.Run(t.Context()); err != nil {
						t.Errorf("%s: %v\n%s", test.Place, err, strings.Join(log, "\n"))
					}
				})
			}
		})
	}
}

func builtIn(t *testing.T) ([]*program.Source, []*policy.Rule) {
	t.Helper()
	sources, err := policy.BuiltIn()
	if err != nil {
		t.Fatal(err)
	}
	rules, err := policy.Rules(sources)
	if err != nil {
		t.Fatal(err)
	}
	return sources, rules
}

// compileAll has the compiler look for mistakes, which a check leaves out for the built-in policies.
func compileAll(t *testing.T, sources []*program.Source) *program.Compiled {
	t.Helper()
	untrusted := program.NewSource("empty.rego", "package empty", "empty")
	compiled, err := program.Compile(append(slices.Clone(sources), untrusted), sources, program.Environment{Builtins: builtin.Declarations(builtin.Step)})
	if err != nil {
		t.Fatal(err)
	}
	return compiled
}

func TestPoliciesCompileWithEveryCheck(t *testing.T) {
	sources, _ := builtIn(t)
	compileAll(t, sources)
}

// The values of a support package are shared by rules whose inputs differ.
func TestSupportPackagesReadNoInput(t *testing.T) {
	sources, _ := builtIn(t)
	for _, s := range sources {
		if module, _ := s.Parse(); s.Family() == "support" {
			ast.WalkVars(module, func(v ast.Var) bool {
				if v == "input" {
					t.Errorf("%s reads input", s.Path)
				}
				return false
			})
		}
	}
}

// A slip in a built-in policy would make it pass for ever, as in a house rule.
func TestPoliciesAreSpeltRight(t *testing.T) {
	names := lint.NewVocabulary(fixture.Published(t, "ap242e4"))
	sources, rules := builtIn(t)
	compiled := compileAll(t, sources)
	for _, r := range rules {
		if err := lint.Check(r, compiled.Program(r.File, r.Name), names, func(string) bool { return true }); err != nil {
			t.Errorf("%s: %v", r.ID, err)
		}
	}
}

func TestPoliciesAreDescribedAndTested(t *testing.T) {
	runner := checktest.Policies(t)
	_, rules := builtIn(t)
	for _, r := range rules {
		if r.Title == r.ID || r.Description == "" || r.Help == "" || r.Custom.Source == "" {
			t.Errorf("%s lacks a title, a description, help or a source", r.ID)
		}
		if module, err := r.File.Parse(); err != nil || module.Package.Path.String() != "data."+r.File.Package {
			t.Errorf("%s is not package %s: %v", r.File.Path, r.File.Package, err)
		}
		tests := strings.TrimSuffix(strings.TrimPrefix(r.File.Path, "policies/"), ".rego") + "_test.rego"
		if found, err := runner.BuiltInTests(tests); len(found) == 0 {
			t.Errorf("%s has no test: %v", r.ID, err)
		}
	}
}
