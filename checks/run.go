package checks

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/describe"
	"github.com/steplint/steplint/internal/checks/header"
	"github.com/steplint/steplint/internal/checks/levels"
	"github.com/steplint/steplint/internal/checks/policy"
	"github.com/steplint/steplint/internal/checks/rules"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/checks/syntax"
	"github.com/steplint/steplint/internal/checks/topology"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/loader/loaded"
)

// run is the check of one file.
type run struct {
	file     *loaded.File
	policies *policy.Engine
	settings Settings

	graded   []graded
	rules    map[string]finding.Rule
	coverage finding.Coverage
}

// graded is a breach with its level, and the describer of its population.
type graded struct {
	levels.Graded
	describer *describe.Describer
}

func newRun(file *loaded.File, policies *policy.Engine, settings Settings) *run {
	return &run{file: file, policies: policies, settings: settings, rules: map[string]finding.Rule{}}
}

func (r *run) check(ctx context.Context) error {
	if r.file.Source().Unreadable {
		r.grade(r.file.Bindings()[0], []breach.Outcome{r.lessDisabled(syntax.Check(r.file.Source()))})
		return nil
	}
	var failure error
	for i, binding := range r.file.Bindings() {
		outcomes, err := r.checkPopulation(ctx, binding)
		if i == 0 {
			outcomes = append(outcomes, r.lessDisabled(syntax.Check(r.file.Source())), r.lessDisabled(header.Check(r.file.Source())))
		}
		r.grade(binding, outcomes)
		failure = errors.Join(failure, err)
	}
	return failure
}

// checkPopulation checks structure first, since the other checks pass over what it finds damaged.
func (r *run) checkPopulation(ctx context.Context, binding loaded.Binding) ([]breach.Outcome, error) {
	p, runs := binding.Population, r.settings.Runs
	structural, damage := structure.Check(ctx, p, structure.Options{Elsewhere: binding.Choice.Elsewhere})

	root := cmp.Or(r.settings.Root, filepath.Dir(r.file.Path()))
	policies, policyErr := r.policies.Check(ctx, p, damage, policy.Input{Path: r.file.Path(), Root: root, Run: runs})

	decided := r.policies.Decides(p.Schema)
	undecided := func(rule string) bool { return runs(rule) && !decided(rule) }
	formal, formalErr := rules.Check(ctx, p, damage, rules.Options{Run: undecided, Jobs: r.settings.Jobs})

	return []breach.Outcome{
		r.lessDisabled(structural), policies, formal, unique.Check(ctx, p, damage, runs), topology.Check(ctx, p, damage, runs),
	}, errors.Join(policyErr, formalErr)
}

// lessDisabled corrects the count of a check that runs all its rules in one pass, whatever the settings.
func (r *run) lessDisabled(outcome breach.Outcome) breach.Outcome {
	for _, rule := range outcome.Rules {
		if !r.settings.Runs(rule.ID) {
			outcome.Evaluated--
		}
	}
	return outcome
}

// grade gives the breaches of one population their levels, and keeps them.
func (r *run) grade(binding loaded.Binding, outcomes []breach.Outcome) {
	count := 0
	for _, outcome := range outcomes {
		count += len(outcome.Breaches)
	}
	all := make([]levels.Graded, 0, count)
	for _, outcome := range outcomes {
		r.coverage.RulesEvaluated += outcome.Evaluated
		r.coverage.ChecksSkipped += outcome.Skipped
		r.coverage.RulesNotEvaluated = append(r.coverage.RulesNotEvaluated, outcome.NotEvaluated...)
		for _, rule := range outcome.Rules {
			r.rules[rule.ID] = rule
		}
		for i := range outcome.Breaches {
			if b := &outcome.Breaches[i]; r.settings.Runs(b.Rule) {
				b.Help = cmp.Or(b.Help, r.rules[b.Rule].Help)
				all = append(all, levels.Graded{Breach: b, Level: cmp.Or(r.rules[b.Rule].Level, finding.Error)})
			}
		}
	}
	if r.settings.Profile != Strict {
		levels.Lower(binding.Population, binding.Choice.Published, all)
	}
	for i := range all {
		if level := r.settings.Level(all[i].Rule); level != 0 {
			all[i].Level, all[i].Lowered = level, ""
		}
	}
	if r.settings.Profile != Strict {
		all = levels.DropEchoes(all)
	}
	describer := describe.New(binding.Population)
	r.graded = slices.Grow(r.graded, len(all))
	for _, g := range all {
		r.graded = append(r.graded, graded{g, describer})
	}
}
