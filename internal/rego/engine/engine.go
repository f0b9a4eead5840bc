// Package engine runs Rego policies, the built-in ones and house rules, over a
// population. docs/reference/policies.md describes what a policy may rely on.
//
// Starting an Engine reads only the METADATA of the built-in policies. One is
// parsed and compiled when a file first has an instance that it is about.
package engine

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/lint"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Options add house rules to the built-in policies.
type Options struct {
	// Dirs are folders of Rego files, or single files.
	Dirs []string
	// Parameters holds a JSON object for each rule whose defaults it changes, by rule id.
	Parameters map[string]json.RawMessage
	// Timeout bounds one rule's time on one file. Zero gives a limit that grows with the file.
	Timeout time.Duration
}

// Engine runs policies. It is safe for concurrent use.
type Engine struct {
	sources []*program.Source
	// tests are the test files of the house rules.
	tests []*program.Source
	// data is nil where there is no data file.
	data ast.Object
	// rules are sorted by id.
	rules   []*policy.Rule
	timeout time.Duration

	mutex    sync.Mutex
	programs map[*policy.Rule]*prepared
}

// New returns an Engine, or an error where a house rule does not compile or a
// parameter is not one that its rule takes.
func New(options Options) (*Engine, error) {
	builtIn, err := policy.BuiltIn()
	if err != nil {
		return nil, err
	}
	house, err := policy.ReadHouse(options.Dirs)
	if err != nil {
		return nil, err
	}
	e := &Engine{
		sources: slices.Concat(builtIn, house.Sources), tests: house.Tests, data: house.Data,
		timeout: options.Timeout, programs: map[*policy.Rule]*prepared{},
	}
	if e.rules, err = policy.Rules(e.sources); err != nil {
		return nil, err
	}
	for _, id := range slices.Sorted(maps.Keys(options.Parameters)) {
		if err := e.configure(id, options.Parameters[id]); err != nil {
			return nil, fmt.Errorf("parameters: %w", err)
		}
	}
	if len(house.Sources) > 0 {
		houseRules := slices.DeleteFunc(slices.Clone(e.rules), func(r *policy.Rule) bool { return !r.File.House })
		if err := e.prepare(houseRules, house.Sources...); err != nil {
			return nil, err
		}
		for _, r := range houseRules {
			if err := lint.StrayFindings(e.program(r).Program); err != nil {
				return nil, err
			}
		}
	}
	return e, nil
}

func (e *Engine) configure(id string, parameters json.RawMessage) error {
	r, err := e.rule(id)
	if err != nil {
		return err
	}
	r.Parameters, err = r.With(parameters)
	r.Dormant = false
	return err
}

func (e *Engine) rule(id string) (*policy.Rule, error) {
	ids := make([]string, len(e.rules))
	for n, r := range e.rules {
		if r.ID == id {
			return r, nil
		}
		ids[n] = r.ID
	}
	return nil, fmt.Errorf("no policy has the rule %s%s", id, suggest.DidYouMean(id, slices.Values(ids)))
}

// Has reports whether a policy has the rule with some id.
func (e *Engine) Has(id string) bool {
	return slices.ContainsFunc(e.rules, func(r *policy.Rule) bool { return r.ID == id })
}

// Dormant reports whether a rule is a ready-made one that has not been given its parameters.
func (e *Engine) Dormant(id string) bool {
	return slices.ContainsFunc(e.rules, func(r *policy.Rule) bool { return r.ID == id && r.Dormant })
}

// Environment returns a new one, with the built-ins and the data that policies have.
func (e *Engine) Environment() program.Environment {
	return program.Environment{Builtins: builtin.Declarations(builtin.Step), Data: e.data}
}

// Rules describes every rule, sorted by id.
func (e *Engine) Rules() []finding.Rule {
	rules := make([]finding.Rule, len(e.rules))
	for n, r := range e.rules {
		rules[n] = r.Rule
	}
	return rules
}

// Sources returns the files of the policies, and those of the house rules' tests.
func (e *Engine) Sources() (policies, tests []*program.Source) { return e.sources, e.tests }

// Decides picks the formal rules of a schema on which a policy gives the verdict.
func (e *Engine) Decides(schema *dictionary.Schema) breach.Filter {
	decided := map[string]bool{}
	for _, r := range e.rules {
		decided[r.ID] = r.Decides(schema)
	}
	return func(id string) bool { return decided[id] }
}

// Limit returns the time that one rule may take on some instances. The default is
// there to end a rule that never would, and must not fail a large file on a busy machine.
func (e *Engine) Limit(instances int) time.Duration {
	return cmp.Or(e.timeout, time.Duration(1+instances/250_000)*time.Minute)
}

// CompiledRule is a rule with all that it rests on.
type CompiledRule struct {
	*policy.Rule
	Program *program.Program
}

// Compiled returns the rules that run picks, but for the dormant ones.
func (e *Engine) Compiled(run breach.Filter) (compiled []CompiledRule, _ error) {
	rules := slices.DeleteFunc(slices.Clone(e.rules), func(r *policy.Rule) bool { return r.Dormant || !run(r.ID) })
	if err := e.prepare(rules); err != nil {
		return nil, err
	}
	for _, r := range rules {
		compiled = append(compiled, CompiledRule{r, e.program(r).Program})
	}
	return compiled, nil
}

// Lint returns the mistakes that the house rules have under a schema.
func (e *Engine) Lint(schema *dictionary.Schema) (err error) {
	for _, r := range e.rules {
		err = errors.Join(err, e.lint(r, schema))
	}
	return err
}

// prepared is a rule that has been compiled.
type prepared struct {
	// Program runs on one file, and report on the entries from all, in a rule across files.
	*program.Program
	report *program.Program
	// linted holds, by schema, a function that lints the rule once.
	linted sync.Map
}

// prepare compiles together those of the rules that are not compiled yet, and any further files.
func (e *Engine) prepare(rules []*policy.Rule, further ...*program.Source) error {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	rules = slices.DeleteFunc(slices.Clone(rules), func(r *policy.Rule) bool { return e.programs[r] != nil })
	roots := slices.Clone(further)
	for _, r := range rules {
		roots = append(roots, r.File)
	}
	if len(roots) == 0 {
		return nil
	}
	compiled, err := program.Compile(roots, e.sources, e.Environment())
	if err != nil {
		return err
	}
	for _, r := range rules {
		p := &prepared{Program: compiled.Program(r.File, r.Name)}
		if r.Across() {
			if p.Program, p.report = compiled.Program(r.File, "aggregate"), p.Program; p.Definitions == nil {
				return fmt.Errorf("%s: %s has nothing to report on: define `aggregate contains entry if {…}`", r.File.Path, r.Name)
			}
		}
		e.programs[r] = p
		for _, part := range r.Parts {
			sources := part.Alone(e.sources)
			alone, err := program.Compile(sources[:1], sources, e.Environment())
			if err != nil {
				return err
			}
			e.programs[part] = &prepared{Program: alone.Program(part.File, part.Name)}
		}
	}
	return nil
}

func (e *Engine) program(r *policy.Rule) *prepared {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	return e.programs[r]
}

// lint refuses a house rule that names an entity or an attribute which no schema at hand has.
func (e *Engine) lint(r *policy.Rule, schema *dictionary.Schema) error {
	if !r.File.House || r.File.Conftest {
		return nil
	}
	p := e.program(r)
	once, _ := p.linted.LoadOrStore(schema, sync.OnceValue(func() error {
		check := func(p *program.Program) error {
			if p == nil {
				return nil
			}
			return lint.Check(r, p, lint.NewVocabulary(schema), func(path string) bool { return p.House[path] })
		}
		return errors.Join(check(p.Program), check(p.report))
	}))
	return once.(func() error)()
}
