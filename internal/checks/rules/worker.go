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
	p        *population.Population
	damage   *damage.Set
	e        *evaluator.Evaluator
	totals   *totals
	messages *messageWriter
	// clauses and statuses are by the rule's index.
	clauses  []*evaluator.Clause
	statuses []ruleStatus

	// taskResult is that of the task in hand, and touched lists the statuses that it has used.
	taskResult
	touched []*ruleStatus
	// prefetched keeps the compiler from dropping the reads of prefetch.
	prefetched part21.Value
}

func newWorker(p *population.Population, damage *damage.Set, e *evaluator.Evaluator, sums *totals) *worker {
	n := len(sums.plan.rules)
	return &worker{
		p: p, damage: damage, e: e, totals: sums, messages: newMessageWriter(p, e),
		clauses: make([]*evaluator.Clause, n), statuses: make([]ruleStatus, n),
	}
}

func (w *worker) do(t task) taskResult {
	w.e.ClearMemo()
	t(w)
	done := w.taskResult
	for _, status := range w.touched {
		done.statuses = append(done.statuses, *status)
		*status = ruleStatus{}
	}
	w.taskResult, w.touched = taskResult{}, w.touched[:0]
	return done
}

// statusOf returns a rule's status for the task in hand.
func (w *worker) statusOf(r *rule) *ruleStatus {
	status := &w.statuses[r.index]
	if status.rule == nil {
		status.rule = r
		w.touched = append(w.touched, status)
	}
	return status
}

// stepsLeft returns the steps that a rule has left.
func (w *worker) stepsLeft(status *ruleStatus) int {
	return w.totals.budget - w.totals.statuses[status.rule.index].steps - status.steps
}

// maxDepthFailures is how often a rule may run into the depth limit before it is given up.
const maxDepthFailures = 16

// record puts a verdict on an instance in a rule's status, and reports whether the rule is broken.
func (w *worker) record(status *ruleStatus, i part21.Instance, v evaluator.Verdict) bool {
	status.ran = true
	status.steps += v.Steps
	if v.Err != nil && errors.Is(v.Err, evaluator.ErrDepth) {
		status.steps += w.totals.budget / maxDepthFailures
	}
	switch v.Outcome {
	case evaluator.Skipped:
		w.skipped++
	case evaluator.Failed:
		status.leaveUndecided(i, 1, v.Err)
	}
	return v.Outcome == evaluator.Broken
}

// hasRoom reports whether another breach of a rule is to be put into words. If not, it counts it.
func (w *worker) hasRoom(status *ruleStatus) bool {
	full := w.totals.request.IsFull(w.totals.statuses[status.rule.index].kept + status.kept)
	if full {
		w.dropped++
	}
	return !full
}

func (w *worker) report(status *ruleStatus, b breach.Breach) {
	status.broken = true
	status.kept++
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
	pending := slices.Clone(shape.rules)
	for few := range slices.Chunk(batch, cachedInstances) {
		if len(pending) > 0 {
			w.prefetch(few)
		}
		pending = slices.DeleteFunc(pending, func(r *rule) bool { return w.checkClause(r, few) })
		for _, i := range few {
			first := len(w.breaches)
			for _, slot := range shape.slots {
				w.checkSlot(i, slot, first)
			}
		}
	}
}

// prefetch brings the parameters of instances into the processor's cache. In a loop
// this tight the waits for memory overlap, which in a rule they cannot.
func (w *worker) prefetch(instances []part21.Instance) {
	for _, i := range instances {
		if parameters := w.p.Parameters(i); len(parameters) > 0 {
			w.prefetched ^= parameters[len(parameters)-1]
		}
	}
}

// checkClause reports whether the rule has proved to hold for all instances of the shape.
func (w *worker) checkClause(r *rule, instances []part21.Instance) bool {
	status, c := w.statusOf(r), w.compiled(r)
	for n, i := range instances {
		budget := w.stepsLeft(status)
		if budget <= 0 {
			status.leaveUndecided(i, len(instances)-n, evaluator.ErrSteps)
			return false
		}
		self := evaluator.InstanceValue(i)
		verdict := c.Decide(self, budget)
		if w.record(status, i, verdict) && w.hasRoom(status) {
			w.report(status, w.messages.ofInstance(r, i, c.Explain(self, verdict)))
		}
		if verdict.ForWholeShape && verdict.Outcome == evaluator.Holds {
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
		status, result := w.statusOf(r), global.Decide(r.where)
		status.ran = true
		status.steps += result.Steps
		w.skipped += result.Skipped
		if result.Err != nil {
			status.leaveUndecided(part21.None, 1, result.Err)
		}
		blamed := make(map[part21.Instance]bool, len(result.Violations))
		for _, violation := range result.Violations {
			if !blamed[violation.Instance] && w.hasRoom(status) {
				w.report(status, w.messages.ofInstance(r, violation.Instance, violation.Explain()))
			}
			blamed[violation.Instance] = true
		}
	}
}
