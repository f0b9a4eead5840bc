package evaluator

import (
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Outcome is what became of a rule.
type Outcome uint8

// The outcomes.
const (
	// Holds is TRUE or UNKNOWN: only FALSE breaks a rule.
	Holds Outcome = iota
	Broken
	// Skipped rests on a value that is damaged or of unknown type.
	Skipped
	// Failed gave no verdict: the rule is faulty or ran into a limit.
	Failed
)

// Verdict is the result of one evaluation.
type Verdict struct {
	Outcome Outcome
	// ForWholeShape reports that no value of the file was read, so that the outcome is
	// the same for all instances of one shape.
	ForWholeShape bool
	Steps         int
	// Err says why the evaluation did not end, even if it is Skipped.
	Err error
}

// verdict judges the evaluation that has just ended.
func (e *Evaluator) verdict(t Truth, err error) Verdict {
	v := Verdict{ForWholeShape: e.taint&readPopulation == 0, Steps: e.steps, Err: err}
	switch {
	case e.isUnreliable(t == False && err == nil):
		v.Outcome = Skipped
	case err != nil:
		v.Outcome = Failed
	case t == False:
		v.Outcome = Broken
	}
	return v
}

func (e *Evaluator) isUnreliable(broken bool) bool {
	return e.taint&(readDamaged|readUnknown) != 0 || broken && e.taint&usersIncomplete != 0
}

// Clause is a compiled WHERE rule of an entity or of a defined type.
type Clause struct {
	// ReadsDamage makes the clause judge values that are already reported as wrong.
	ReadsDamage bool

	c       *compiler
	syntax  express.Expr
	test    condition
	explain explainer
	passes  *passCache
}

// EntityClause compiles a WHERE rule of an entity.
func (e *Evaluator) EntityClause(entity *dictionary.Entity, w *dictionary.Where) *Clause {
	return e.entityCompiler(entity, w.Scope).clause(w)
}

// TypeClause compiles a WHERE rule of a defined type.
func (e *Evaluator) TypeClause(t *dictionary.DefinedType, w *dictionary.Where) *Clause {
	return e.selfCompiler(w.Scope, t.Type).clause(w)
}

func (c *compiler) clause(w *dictionary.Where) *Clause {
	x := w.Syntax.Expr()
	clause := &Clause{c: c, syntax: x, test: c.condition(x)}
	if cache := c.passCache(x, "self"); cache != nil && cache.sized == nil {
		clause.passes = cache
	}
	return clause
}

// Decide evaluates the clause for SELF, within a budget of steps.
func (c *Clause) Decide(self Value, budget int) Verdict {
	e, t := c.c.e, Unknown
	key, passed := c.passes.lookUp(self)
	if passed {
		return Verdict{}
	}
	e.beginVerdict()
	err := e.run(budget, func() {
		c.begin(self)
		t = c.test()
	})
	e.endVerdict()
	if c.ReadsDamage {
		e.taint &^= readDamaged
	}
	v := e.verdict(t, err)
	if v.Outcome == Holds {
		c.passes.add(key)
	}
	return v
}

func (c *Clause) begin(self Value) {
	e := c.c.e
	e.frame = e.push(c.c.frame.size)
	e.frame[0] = self
}

// An explanation may take some steps, and some times as many as the verdict did.
const (
	explanationSteps  = 2000
	explanationFactor = 8
)

// Explain says why the clause gave the verdict Broken for SELF.
func (c *Clause) Explain(self Value, v Verdict) Evidence {
	if c.explain == nil {
		c.explain = c.c.explainFalse(c.syntax)
	}
	var evidence Evidence
	// What was gathered before a failure is still true.
	_ = c.c.e.run(explanationSteps+explanationFactor*v.Steps, func() {
		c.begin(self)
		c.explain(&evidence)
	})
	return evidence
}
