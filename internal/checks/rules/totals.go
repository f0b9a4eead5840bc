package rules

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/loader/part21"
)

// ruleStatus is what has become of one rule, in a task or in all.
type ruleStatus struct {
	rule        *rule
	ran, broken bool
	steps       int
	// kept counts the breaches that were put into words.
	kept int
	// undecided counts the instances with no verdict, and reason is that of the first.
	undecided int
	first     part21.Instance
	reason    error
}

func (status *ruleStatus) leaveUndecided(i part21.Instance, count int, reason error) {
	if status.undecided == 0 {
		status.first, status.reason = i, reason
	}
	status.undecided += count
}

// taskResult is that of one task.
type taskResult struct {
	breaches         []breach.Breach
	skipped, dropped int
	statuses         []ruleStatus
}

// totals adds up results. Workers read it during a round, and it changes only between rounds.
type totals struct {
	plan     *plan
	request  family.Request
	budget   int
	statuses []ruleStatus
	breaches [][]breach.Breach
	outcome  breach.Outcome
}

func newTotals(plan *plan, request family.Request, budget int) *totals {
	return &totals{plan: plan, request: request, budget: budget, statuses: make([]ruleStatus, len(plan.rules))}
}

func (t *totals) add(r taskResult) {
	t.breaches = append(t.breaches, r.breaches)
	t.outcome.Skipped += r.skipped
	t.outcome.Dropped += r.dropped
	for _, status := range r.statuses {
		total := &t.statuses[status.rule.index]
		total.ran, total.broken = total.ran || status.ran, total.broken || status.broken
		total.kept += status.kept
		total.steps += status.steps
		total.leaveUndecided(status.first, status.undecided, status.reason)
	}
}

func (t *totals) finish() breach.Outcome {
	t.outcome.Breaches = concatenate(t.breaches)
	for i, r := range t.plan.rules {
		status := t.statuses[i]
		if status.broken && r.describe != nil {
			t.outcome.Rules = append(t.outcome.Rules, r.describe())
		}
		switch {
		case status.undecided > 0:
			t.outcome.NotEvaluated = append(t.outcome.NotEvaluated, finding.NotEvaluated{Rule: r.id, Reason: t.whyNotEvaluated(status)})
		case status.ran && r.describe != nil:
			t.outcome.Evaluated++
		}
	}
	return t.outcome
}

// concatenate appends lists to the longest of them, which as a rule has room for the rest.
func concatenate(lists [][]breach.Breach) []breach.Breach {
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

func (t *totals) whyNotEvaluated(status ruleStatus) string {
	switch {
	case status.first == part21.None:
		return status.reason.Error()
	case status.undecided == 1:
		return fmt.Sprintf("no verdict on %s: %v", t.plan.p.Label(status.first), status.reason)
	}
	return fmt.Sprintf("no verdict on %s and %d more: %v", t.plan.p.Label(status.first), status.undecided-1, status.reason)
}
