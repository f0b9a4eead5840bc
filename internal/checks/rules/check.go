// Package rules runs a schema's formal rules from their EXPRESS text: the WHERE
// rules of entities and defined types, global RULEs, the UNIQUE rules that need
// a value to be derived, and bounds that must be computed.
//
// The work is cut into tasks that do not depend on the number of jobs, and an
// evaluator forgets all that it has learnt before each. Tasks run in waves, and
// a rule's budget is settled between waves. So even a rule that runs out of
// steps does so at the same instance every time.
package rules

import (
	"context"
	"fmt"
	"runtime"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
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

// worthAWorker is the number of instances that repay one more worker, since each compiles for itself.
const worthAWorker = 4096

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
	ledger := newLedger(plan, root.Budget())
	workers := make([]*worker, min(options.Jobs, 1+p.Len()/worthAWorker))
	for i := range workers {
		workers[i] = newWorker(p, damage, root.Fork(ctx), ledger)
	}
	for _, wave := range plan.waves() {
		results := runWave(ctx, workers, wave)
		if err := ctx.Err(); err != nil {
			return breach.Outcome{}, err
		}
		for _, r := range results {
			ledger.settle(r)
		}
	}
	return ledger.close(), nil
}

// account is what has become of one rule, in a task or in all.
type account struct {
	rule        *rule
	ran, broken bool
	steps       int
	// undecided counts the instances with no verdict, and reason is that of the first.
	undecided int
	first     part21.Instance
	reason    error
}

func (a *account) leaveUndecided(i part21.Instance, count int, reason error) {
	if a.undecided == 0 {
		a.first, a.reason = i, reason
	}
	a.undecided += count
}

// result is that of one task.
type result struct {
	breaches []breach.Breach
	skipped  int
	accounts []account
}

// ledger adds up results. Workers read it during a wave, and it changes only between waves.
type ledger struct {
	plan     *plan
	budget   int
	accounts []account
	breaches [][]breach.Breach
	outcome  breach.Outcome
}

func newLedger(plan *plan, budget int) *ledger {
	return &ledger{plan: plan, budget: budget, accounts: make([]account, len(plan.rules))}
}

func (l *ledger) settle(r result) {
	l.breaches = append(l.breaches, r.breaches)
	l.outcome.Skipped += r.skipped
	for _, a := range r.accounts {
		total := &l.accounts[a.rule.index]
		total.ran, total.broken = total.ran || a.ran, total.broken || a.broken
		total.steps += a.steps
		total.leaveUndecided(a.first, a.undecided, a.reason)
	}
}

func (l *ledger) close() breach.Outcome {
	l.outcome.Breaches = joined(l.breaches)
	for i, r := range l.plan.rules {
		a := l.accounts[i]
		if a.broken && r.describe != nil {
			l.outcome.Rules = append(l.outcome.Rules, r.describe())
		}
		switch {
		case a.undecided > 0:
			l.outcome.NotEvaluated = append(l.outcome.NotEvaluated, finding.NotEvaluated{Rule: r.id, Reason: l.excuse(a)})
		case a.ran && r.describe != nil:
			l.outcome.Evaluated++
		}
	}
	return l.outcome
}

// joined appends lists to the longest of them, which as a rule has room for the rest.
func joined(lists [][]breach.Breach) []breach.Breach {
	if len(lists) == 0 {
		return nil
	}
	slices.SortStableFunc(lists, func(a, b []breach.Breach) int { return len(b) - len(a) })
	rest := 0
	for _, list := range lists[1:] {
		rest += len(list)
	}
	all := slices.Grow(lists[0], rest)
	for _, list := range lists[1:] {
		all = append(all, list...)
	}
	return all
}

func (l *ledger) excuse(a account) string {
	switch {
	case a.first == part21.None:
		return a.reason.Error()
	case a.undecided == 1:
		return fmt.Sprintf("no verdict on %s: %v", l.plan.p.Label(a.first), a.reason)
	}
	return fmt.Sprintf("no verdict on %s and %d more: %v", l.plan.p.Label(a.first), a.undecided-1, a.reason)
}
