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

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
)

// Options adjust a check.
type Options struct {
	// Run picks the rules to run. Nil means all.
	Run breach.Filter
	// Jobs is the most goroutines to use. Zero means one for each processor.
	Jobs int
}

// instancesPerWorker is the number of instances that repay one more worker, since each compiles for itself.
const instancesPerWorker = 4096

// Check runs the rules that apply to a population. Its only error is that of ctx.
func Check(ctx context.Context, p *population.Population, damage *damage.Set, options Options) (breach.Outcome, error) {
	if options.Run == nil {
		options.Run = breach.All
	}
	if options.Jobs <= 0 {
		options.Jobs = runtime.GOMAXPROCS(0)
	}
	root := evaluator.New(p, damage)
	plan := newPlan(p, options.Run)
	totals := newTotals(plan, root.Budget())
	workers := make([]*worker, min(options.Jobs, 1+p.Len()/instancesPerWorker))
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
