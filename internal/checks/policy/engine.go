// Package policy runs Rego policies, the built-in ones and house rules, over a
// population. docs/reference/policies.md describes what a policy may rely on.
//
// Starting an Engine reads only the METADATA of the built-in policies. One is
// parsed and compiled when a file first has an instance that it is about.
package policy

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/open-policy-agent/opa/v1/topdown/print"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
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
	sources []*source
	// tests are the test files of the house rules.
	tests []*source
	// rules are sorted by id.
	rules   []*rule
	timeout time.Duration

	mutex    sync.Mutex
	programs map[*rule]*program
}

// New returns an Engine, or an error where a house rule does not compile or a
// parameter is not one that its rule takes.
func New(options Options) (*Engine, error) {
	builtIn, err := builtInSources()
	if err != nil {
		return nil, err
	}
	house, tests, err := houseSources(options.Dirs)
	if err != nil {
		return nil, err
	}
	e := &Engine{
		sources: slices.Concat(builtIn, house), tests: tests,
		timeout: options.Timeout, programs: map[*rule]*program{},
	}
	if e.rules, err = rulesOf(e.sources); err != nil {
		return nil, err
	}
	for _, id := range slices.Sorted(maps.Keys(options.Parameters)) {
		if err := e.configure(id, options.Parameters[id]); err != nil {
			return nil, fmt.Errorf("parameters: %w", err)
		}
	}
	if len(house) > 0 {
		houseRules := slices.DeleteFunc(slices.Clone(e.rules), func(r *rule) bool { return !r.source.house })
		if err := e.prepare(houseRules, house...); err != nil {
			return nil, err
		}
		for _, r := range houseRules {
			if err := e.program(r).checkStrayFindings(); err != nil {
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
	r.parameters, err = r.parametersFromJSON(parameters)
	return err
}

func (e *Engine) rule(id string) (*rule, error) {
	ids := make([]string, len(e.rules))
	for n, r := range e.rules {
		if r.ID == id {
			return r, nil
		}
		ids[n] = r.ID
	}
	return nil, fmt.Errorf("no policy has the rule %s%s", id, suggest.DidYouMean(id, slices.Values(ids)))
}

// Rules describes every rule, sorted by id.
func (e *Engine) Rules() []finding.Rule {
	rules := make([]finding.Rule, len(e.rules))
	for n, r := range e.rules {
		rules[n] = r.Rule
	}
	return rules
}

// Input says where a population came from, and which rules to run on it.
type Input struct {
	Path string
	// Root is the tree that step.file may look in.
	Root string
	// Run picks the rules. Nil picks all.
	Run breach.Filter
}

// Check runs the rules that apply to a population. A rule that fails is listed
// as not evaluated and gives an error, beside the findings of the others.
func (e *Engine) Check(ctx context.Context, p *population.Population, damage *damage.Set, in Input) (breach.Outcome, error) {
	var outcome breach.Outcome
	var failures []error
	fail := func(r *rule, err error) {
		outcome.NotEvaluated = append(outcome.NotEvaluated, finding.NotEvaluated{Rule: r.ID, Reason: err.Error()})
		failures = append(failures, fmt.Errorf("%s: %w", r.ID, err))
	}
	s := newSubject(p, damage, in)
	var due []*rule
	for _, r := range e.rules {
		if in.Run != nil && !in.Run(r.ID) || !s.isBoundBy(r) {
			continue
		}
		switch err := e.checkSpelling(r, s); {
		case err != nil:
			fail(r, err)
		case !s.concerns(r):
			outcome.Evaluated++
		case p.Truncated && strings.HasPrefix(r.ID, "global/"):
			outcome.Skipped++
		default:
			due = append(due, r)
		}
	}
	if err := e.prepare(due); err != nil {
		return outcome, err
	}
	for _, r := range due {
		v, err := e.run(ctx, r, s, r.parameters, nil)
		if ctx.Err() != nil {
			return outcome, ctx.Err()
		}
		if err != nil {
			fail(r, err)
			continue
		}
		outcome.Evaluated++
		outcome.Skipped += v.skipped
		outcome.Breaches = append(outcome.Breaches, v.breaches...)
		outcome.Rules = append(outcome.Rules, r.Rule)
	}
	return outcome, errors.Join(failures...)
}

// limit returns the time that one rule may take on some instances. The default is
// there to end a rule that never would, and must not fail a large file on a busy machine.
func (e *Engine) limit(instances int) time.Duration {
	return cmp.Or(e.timeout, time.Duration(1+instances/250_000)*time.Minute)
}

// verdict is what one rule says about one population.
type verdict struct {
	breaches []breach.Breach
	skipped  int
}

// run evaluates a rule that has been prepared.
//
// Most rules meet no damage. So a built-in one first runs in that hope, keeps no
// note of its steps, and shares the values of the support packages with the
// others. If it does meet a doubt, it starts again on its own.
func (e *Engine) run(ctx context.Context, r *rule, s *subject, given parameters, printer print.Hook) (verdict, error) {
	with := evaluation{input: s.input(given, s.wording(r)), timeout: e.limit(s.p.Len()), printer: printer}
	if !r.source.house && !r.Custom.ReadsDamage && r.Custom.OtherEntities == nil && !s.p.Truncated {
		reading := s.read(e.program(r), r.Custom)
		reading.doubts.hopeful, with.shared = true, s.shared
		v, err := reading.judge(ctx, r, with)
		if err != nil || reading.doubts.dashed() {
			clear(s.shared)
		}
		if !reading.doubts.dashed() {
			return v, err
		}
		with.shared = nil
	}
	return s.read(e.program(r), r.Custom).judge(ctx, r, with)
}

func (r *reading) judge(ctx context.Context, about *rule, with evaluation) (verdict, error) {
	with.builtins = r.builtins
	value, err := r.evaluate(ctx, with)
	if err != nil {
		return verdict{}, err
	}
	breaches, err := r.breaches(about, value)
	if err != nil {
		return verdict{}, fmt.Errorf("%s: %w", about.source.path, err)
	}
	return r.doubts.settle(breaches), nil
}
