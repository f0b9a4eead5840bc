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
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/levels"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
)

// run is the check of one file.
type run struct {
	file     *model.File
	settings Settings
	// modules picks the formal rules of the five modules.
	modules breach.Filter

	graded   []graded
	rules    map[string]finding.Rule
	coverage finding.Coverage
	// dropped counts the breaches that the families did not keep.
	dropped int
	firstIn map[wholeFileBreach]*model.Model
}

// graded is a breach with its level, and the describer of its population.
type graded struct {
	levels.Graded
	describer *describe.Describer
}

func newRun(file *model.File, settings Settings, modules breach.Filter) *run {
	return &run{file: file, settings: settings, modules: modules, rules: map[string]finding.Rule{}, firstIn: map[wholeFileBreach]*model.Model{}}
}

func (r *run) check(ctx context.Context, families []family.Family) (failure error) {
	request := family.Request{Run: r.settings.Runs, Root: cmp.Or(r.settings.Root, filepath.Dir(r.file.Path())), Jobs: r.settings.Jobs}
	request.Strict = r.settings.Profile == Strict
	request.Collect = r.settings.Collection != nil
	request.Work = r.settings.MaxWork
	request.MaxBreaches = r.settings.maxFindings()
	for n, m := range r.file.Models() {
		for _, f := range families {
			if f, ok := f.(family.Expectant); ok {
				f.Expect(m, request)
			}
		}
		var outcomes []breach.Outcome
		for _, f := range families {
			if r.covers(f.Scope(), n) {
				outcome, err := f.Check(ctx, m, request)
				outcomes, failure = append(outcomes, outcome), errors.Join(failure, err)
			}
		}
		r.grade(m, outcomes)
	}
	return failure
}

// covers reports whether a family is run on the file's nth model. The first stands for the whole file.
func (r *run) covers(scope family.Scope, n int) bool {
	if r.file.Source().Unreadable {
		return scope == family.AnyInput
	}
	return n == 0 || scope == family.EachPopulation
}

// grade gives the breaches of one population their levels, and keeps them.
func (r *run) grade(m *model.Model, outcomes []breach.Outcome) {
	count := 0
	for _, outcome := range outcomes {
		count += len(outcome.Breaches)
	}
	all, grader := make([]levels.Graded, 0, count), levels.New(m, r.rules, r.modules)
	for _, outcome := range outcomes {
		r.dropped += outcome.Dropped
		r.coverage.RulesEvaluated += outcome.Evaluated
		r.coverage.ChecksSkipped += outcome.Skipped
		r.coverage.Faces += outcome.Faces
		r.coverage.FacesEvaluated += outcome.FacesEvaluated
		r.coverage.RulesNotEvaluated = append(r.coverage.RulesNotEvaluated, outcome.NotEvaluated...)
		for _, rule := range outcome.Rules {
			r.rules[rule.ID] = rule
		}
		for i := range outcome.Breaches {
			b := &outcome.Breaches[i]
			if r.isRepeat(m, b) {
				continue
			}
			b.Help = cmp.Or(b.Help, r.rules[b.Rule].Help)
			all = append(all, grader.Strict(b))
		}
	}
	if r.settings.Profile != Strict {
		grader.Lower(all)
	}
	for i := range all {
		if level := r.chosenLevel(all[i]); level != 0 {
			all[i].Level, all[i].Lowered = level, ""
		}
	}
	if r.settings.Profile != Strict {
		all = levels.DropEchoes(all)
	}
	describer := describe.New(m)
	r.graded = slices.Grow(r.graded, len(all))
	for _, g := range all {
		if g.Entry != nil {
			r.settings.Collection.add(r.file.Path(), r.rules[g.Rule], graded{g, describer})
		} else {
			r.graded = append(r.graded, graded{g, describer})
		}
	}
}

// wholeFileBreach is one that concerns no instance.
type wholeFileBreach struct {
	rule, message string
	span          part21.Span
}

// isRepeat reports whether another model of the file has given the same breach about the header or the whole file.
func (r *run) isRepeat(m *model.Model, b *breach.Breach) bool {
	if b.Instance != part21.None || len(r.file.Models()) == 1 {
		return false
	}
	key := wholeFileBreach{b.Rule, b.Message + string(b.Entry), b.Span}
	r.firstIn[key] = cmp.Or(r.firstIn[key], m)
	return r.firstIn[key] != m
}

// chosenLevel returns the level that the settings give a breach, or 0. A level for what it affects
// passes over the faults of a schema, which nobody could mend.
func (r *run) chosenLevel(g levels.Graded) finding.Level {
	if level := r.settings.Level(g.Rule); level != 0 || g.SchemaFault {
		return level
	}
	return r.settings.LevelOf(g.Affects)
}
