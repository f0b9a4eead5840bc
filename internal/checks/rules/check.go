// Package rules runs a schema's formal rules from their EXPRESS text: the WHERE
// rules of entities and defined types, global RULEs, the UNIQUE rules that need
// a value to be derived, and bounds that must be computed.
//
// The work is cut into tasks that do not depend on the number of jobs, and an
// evaluator clears its memo before each. Tasks run in rounds, and the steps that
// a rule has used are added up between rounds. So even a rule that runs out of
// steps does so at the same instance every time.
package rules

import (
	"context"
	"runtime"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Family is the rules under where/ and global/, as a schema's text states them.
type Family struct {
	// DecidedElsewhere picks the rules of a schema that another family decides. It may be nil.
	DecidedElsewhere func(*dictionary.Schema) breach.Filter
}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachPopulation }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return nil }

// SchemaRules implements family.FromSchema.
func (Family) SchemaRules(schema *dictionary.Schema) []finding.Rule { return Rules(schema) }

// instancesPerWorker is the number of instances that repay one more worker, since each compiles for itself.
const instancesPerWorker = 4096

// Check runs the rules that apply to a population. Its only error is that of ctx.
func (f Family) Check(ctx context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	p, damage, run := m.Population, m.Damage(), request.Run
	if f.DecidedElsewhere != nil {
		decided := f.DecidedElsewhere(p.Schema)
		run = func(rule string) bool { return request.Run(rule) && !decided(rule) }
	}
	jobs := request.Jobs
	if jobs <= 0 {
		jobs = runtime.GOMAXPROCS(0)
	}
	root := evaluator.New(p, damage).Allow(request.Work)
	plan := newPlan(p, run)
	totals := newTotals(plan, request, root.Budget())
	workers := make([]*worker, min(jobs, 1+p.Len()/instancesPerWorker))
	for i := range workers {
		workers[i] = newWorker(p, damage, root.Fork(ctx), totals)
	}
	for _, round := range plan.rounds() {
		results := runRound(ctx, workers, round)
		if err := ctx.Err(); err != nil {
			return breach.Outcome{}, err
		}
		for _, r := range results {
			totals.add(r)
		}
	}
	return totals.finish(), nil
}
