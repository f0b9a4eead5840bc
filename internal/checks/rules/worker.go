package rules

import (
	"errors"
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
)

// worker does tasks on one goroutine.
type worker struct {
	p      *population.Population
	damage *damage.Set
	e      *evaluator.Evaluator
	ledger *ledger
	words  *words
	// clauses and accounts are by the rule's index.
	clauses  []*evaluator.Clause
	accounts []account

	// result is that of the task in hand, and opened lists the accounts that it has used.
	result
	opened []*account
	// fetched keeps the compiler from dropping the reads of fetch.
	fetched part21.Value
}

func newWorker(p *population.Population, damage *damage.Set, e *evaluator.Evaluator, l *ledger) *worker {
	n := len(l.plan.rules)
	return &worker{
		p: p, damage: damage, e: e, ledger: l, words: newWords(p, e),
		clauses: make([]*evaluator.Clause, n), accounts: make([]account, n),
	}
}

func (w *worker) do(t task) result {
	w.e.Forget()
	t(w)
	done := w.result
	for _, a := range w.opened {
		done.accounts = append(done.accounts, *a)
		*a = account{}
	}
	w.result, w.opened = result{}, w.opened[:0]
	return done
}

// open returns a rule's account for the task in hand.
func (w *worker) open(r *rule) *account {
	a := &w.accounts[r.index]
	if a.rule == nil {
		a.rule = r
		w.opened = append(w.opened, a)
	}
	return a
}

// allowance returns the steps that a rule has left.
func (w *worker) allowance(a *account) int {
	return w.ledger.budget - w.ledger.accounts[a.rule.index].steps - a.steps
}

// deepFailures is how often a rule may run into the depth limit before it is given up.
const deepFailures = 16

// enter puts a verdict on an instance in a rule's account, and reports whether the rule is broken.
func (w *worker) enter(a *account, i part21.Instance, v evaluator.Verdict) bool {
	a.ran = true
	a.steps += v.Steps
	if v.Err != nil && errors.Is(v.Err, evaluator.ErrDepth) {
		a.steps += w.ledger.budget / deepFailures
	}
	switch v.Outcome {
	case evaluator.Skipped:
		w.skipped++
	case evaluator.Failed:
		a.leaveUndecided(i, 1, v.Err)
	}
	return v.Outcome == evaluator.Broken
}

func (w *worker) report(a *account, b breach.Breach) {
	a.broken = true
	w.breaches = append(w.breaches, b)
}

// readsDamage holds the rules that can be broken only by a value that is a
// structure error too. Skipping them for it would mean that they never ran.
var readsDamage = map[string]bool{"where/class_usage_effectivity_context_assignment.wr2": true}

func (w *worker) compiled(r *rule) *evaluator.Clause {
	c := w.clauses[r.index]
	if c == nil {
		if r.entity != nil {
			c = w.e.EntityClause(r.entity, r.where)
		} else {
			c = w.e.TypeClause(r.defined, r.where)
		}
		c.ReadsDamage = readsDamage[r.id]
		w.clauses[r.index] = c
	}
	return c
}

// cachedInstances is how many instances stay in the processor's cache from one rule to the next.
const cachedInstances = 128

// checkBatch checks instances of one shape.
func (w *worker) checkBatch(shape *shapePlan, batch []part21.Instance) {
	open := slices.Clone(shape.rules)
	for few := range slices.Chunk(batch, cachedInstances) {
		if len(open) > 0 {
			w.fetch(few)
		}
		open = slices.DeleteFunc(open, func(r *rule) bool { return w.checkClause(r, few) })
		for _, i := range few {
			first := len(w.breaches)
			for _, slot := range shape.slots {
				w.checkSlot(i, slot, first)
			}
		}
	}
}

// fetch brings the parameters of instances into the processor's cache. In a loop
// this tight the waits for memory overlap, which in a rule they cannot.
func (w *worker) fetch(instances []part21.Instance) {
	for _, i := range instances {
		if parameters := w.p.Parameters(i); len(parameters) > 0 {
			w.fetched ^= parameters[len(parameters)-1]
		}
	}
}

// checkClause reports whether the rule has proved to hold for all instances of the shape.
func (w *worker) checkClause(r *rule, instances []part21.Instance) bool {
	a, c := w.open(r), w.compiled(r)
	for n, i := range instances {
		allowance := w.allowance(a)
		if allowance <= 0 {
			a.leaveUndecided(i, len(instances)-n, evaluator.ErrSteps)
			return false
		}
		self := evaluator.InstanceValue(i)
		verdict := c.Decide(self, allowance)
		if w.enter(a, i, verdict) {
			w.report(a, w.words.ofInstance(r, i, c.Explain(self, verdict)))
		}
		if verdict.General && verdict.Outcome == evaluator.Holds {
			return true
		}
	}
	return false
}

func (w *worker) checkGlobal(g *globalPlan) {
	// Whatever a truncated file lacks, or has too many of, may be settled in the lost part.
	if w.p.Truncated {
		w.skipped += len(g.rules)
		return
	}
	global := w.e.Global(g.Rule)
	for _, r := range g.rules {
		a, ruling := w.open(r), global.Decide(r.where)
		a.ran = true
		a.steps += ruling.Steps
		w.skipped += ruling.Skipped
		if ruling.Err != nil {
			a.leaveUndecided(part21.None, 1, ruling.Err)
		}
		blamed := make(map[part21.Instance]bool, len(ruling.Offences))
		w.breaches = slices.Grow(w.breaches, len(ruling.Offences)*9/8) // With room for joined.
		for _, offence := range ruling.Offences {
			if !blamed[offence.Instance] {
				blamed[offence.Instance] = true
				w.report(a, w.words.ofInstance(r, offence.Instance, offence.Explain()))
			}
		}
	}
}
