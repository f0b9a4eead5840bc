package engine

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/open-policy-agent/opa/v1/topdown/print"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
)

// Check runs those of the rules that run picks, and that apply to a target. A rule that
// fails is listed as not evaluated and gives an error, beside the findings of the others.
func (e *Engine) Check(ctx context.Context, t *Target, run breach.Filter) (breach.Outcome, error) {
	var outcome breach.Outcome
	var failures []error
	fail := func(r *policy.Rule, err error) {
		outcome.NotEvaluated = append(outcome.NotEvaluated, finding.NotEvaluated{Rule: r.ID, Reason: err.Error()})
		failures = append(failures, fmt.Errorf("%s: %w", r.ID, err))
	}
	var due []*policy.Rule
	for _, r := range e.rules {
		if r.Dormant || !run(r.ID) || !t.isBoundBy(r) {
			continue
		}
		switch err := e.lint(r, t.p.Schema); {
		case err != nil:
			fail(r, err)
		case r.Across() && !t.Collects:
			outcome.NotEvaluated = append(outcome.NotEvaluated, finding.NotEvaluated{Rule: r.ID, Reason: reasonPartial})
		case !t.concerns(r):
			outcome.Evaluated++
		case t.p.Truncated && strings.HasPrefix(r.ID, "global/"):
			outcome.Skipped++
		default:
			due = append(due, r)
		}
	}
	if err := e.prepare(due); err != nil {
		return outcome, err
	}
	for _, r := range due {
		v, err := e.run(ctx, r, t, r.Parameters, nil)
		if ctx.Err() != nil {
			return outcome, ctx.Err()
		}
		if errors.Is(err, program.ErrAbandoned) {
			t = t.renew()
		}
		if err != nil {
			fail(r, err)
			continue
		}
		if v.Gap == "" {
			outcome.Evaluated++
		} else {
			outcome.NotEvaluated = append(outcome.NotEvaluated, finding.NotEvaluated{Rule: r.ID, Reason: v.Gap})
		}
		outcome.Skipped += v.Skipped
		outcome.Breaches = append(outcome.Breaches, v.Breaches...)
		outcome.Rules = append(outcome.Rules, r.Rule)
	}
	return outcome, errors.Join(failures...)
}

// Expect tells a model what the rules will ask of it, so that checks which run first can work that out on the way.
func (e *Engine) Expect(m *model.Model, run breach.Filter) {
	for _, r := range e.rules {
		if r.Dormant || !r.File.House && r.File.Family() != policy.ReadyMade || !run(r.ID) {
			continue
		}
		// Check reports a rule that does not compile.
		if e.prepare([]*policy.Rule{r}) == nil && e.program(r).Calls(builtin.BoxName) {
			m.Shapes.ExpectBoxes(m.Shapes.Assembly().All())
			return
		}
	}
}

// Verdict is what one rule says about one target.
type Verdict struct {
	Breaches []breach.Breach
	// Skipped counts the checks that rested on damage.
	Skipped int
	// Gap says what the rule needed and could not be given, or is empty.
	Gap string
	// untrusted holds the instances at which the rule met damage, or was led to it.
	untrusted []part21.Instance
}

// CheckOne runs a single rule, with a JSON object of parameters on top of its own.
func (e *Engine) CheckOne(ctx context.Context, t *Target, id string, parameters json.RawMessage, printer print.Hook) (Verdict, error) {
	r, err := e.rule(id)
	if err != nil {
		return Verdict{}, err
	}
	given, err := r.With(parameters)
	if err == nil {
		err = e.prepare([]*policy.Rule{r})
	}
	if err == nil {
		err = e.lint(r, t.p.Schema)
	}
	if err != nil || !t.isBoundBy(r) || !t.concerns(r) {
		return Verdict{}, err
	}
	return e.run(ctx, r, t, given, printer)
}

// run evaluates a rule that has been prepared.
//
// Most rules meet no damage. So a built-in one first runs untracked, and shares
// the values of the support packages with the others. If it does meet damage, it
// starts again on its own, and notes its steps.
func (e *Engine) run(ctx context.Context, r *policy.Rule, t *Target, given policy.Parameters, printer print.Hook) (Verdict, error) {
	if r.Parts != nil {
		return e.runParts(ctx, r, t, given, printer)
	}
	p := e.program(r).Program
	options := t.readOptions(r, p)
	with := program.Evaluation{
		Input: t.input(given, r.Wording(t.p.Schema, t.declared)), Builtins: t.Builtins, Timeout: e.Limit(t.p.Len()), Printer: printer,
	}
	if r.File.Conftest {
		var err error
		if with.Input, err = e.conftestInput(ctx, t, p); err != nil {
			return Verdict{}, err
		}
	}
	if !r.File.House && !r.Custom.ReadsDamage && r.Custom.OtherEntities == nil && !t.p.Truncated {
		options.Untracked, with.Shared = true, t.shared
	}
	reader := t.Read(options)
	value, err := p.Evaluate(ctx, with)
	if errors.Is(err, program.ErrAbandoned) {
		return Verdict{}, err
	}
	if err != nil || reader.NeedsTracking() {
		clear(t.shared)
	}
	if reader.NeedsTracking() {
		options.Untracked, with.Shared = false, nil
		reader = t.Read(options)
		value, err = p.Evaluate(ctx, with)
	}
	if err != nil {
		return Verdict{}, err
	}
	breaches, err := t.breaches(r, value)
	if err != nil {
		return Verdict{}, fmt.Errorf("%s: %w", r.File.Path, err)
	}
	kept, skipped := reader.DropUntrusted(breaches)
	return Verdict{kept, skipped, reader.Gap, reader.Untrusted()}, nil
}

// runParts gives each finding the level and the help of the definition that made it.
// One that several make counts once, as it does in Rego, and at the most serious level.
func (e *Engine) runParts(ctx context.Context, r *policy.Rule, t *Target, given policy.Parameters, printer print.Hook) (all Verdict, _ error) {
	madeBy := map[string]*policy.Rule{}
	for _, part := range r.Parts {
		if !t.concerns(part) {
			continue
		}
		v, err := e.run(ctx, part, t, given, printer)
		if err != nil {
			return Verdict{}, err
		}
		all.Skipped, all.Gap = all.Skipped+v.Skipped, cmp.Or(all.Gap, v.Gap)
		all.untrusted = append(all.untrusted, v.untrusted...)
		for _, b := range v.Breaches {
			if whole := fmt.Sprint(b); cmp.Or(madeBy[whole], part) == part {
				madeBy[whole], b.Level, b.Help = part, part.Level, cmp.Or(b.Help, part.Help)
				all.Breaches = append(all.Breaches, b)
			}
		}
	}
	sortByInstance(all.Breaches)
	return all, nil
}
