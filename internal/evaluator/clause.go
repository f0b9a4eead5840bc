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

// Read returns the value of an attribute of SELF. The verdict is Holds where
// the value can be trusted.
func (e *Evaluator) Read(self Value, a *dictionary.Attribute, budget int) (Value, Verdict) {
	var v Value
	f := e.field(a.Name, a.Origin)
	err := e.run(budget, func() { v = f.read(self) })
	return v, e.verdict(True, err)
}

// Bound returns a bound or a width that is computed from the attributes of
// SELF. The verdict is Holds where the value can be trusted.
func (e *Evaluator) Bound(self Value, b dictionary.Bound, budget int) (Value, Verdict) {
	var v Value
	err := e.run(budget, func() { v = e.bound(b, self) })
	return v, e.verdict(True, err)
}

// Key returns a hash that is alike for values that are the same.
func (e *Evaluator) Key(v Value) (hash uint64) {
	_ = e.run(e.Budget(), func() { hash = e.hash(v) }) // Any hash will do for a value too large to compare.
	return hash
}

// Same reports whether x :=: y is TRUE.
func (e *Evaluator) Same(x, y Value) (same bool) {
	err := e.run(e.Budget(), func() { same = e.same(x, y) == True })
	return same && err == nil
}

// Term compiles an expression over some variables, for a message to quote.
// Its value is indeterminate where it cannot be computed.
func (e *Evaluator) Term(x express.Expr, scope *dictionary.Scope, variables ...string) func(...Value) Value {
	c := e.newCompiler(scope)
	c.lenient = true
	for _, name := range variables {
		c.declare(name, declared{Type: anyType})
	}
	value := c.expression(x)
	return func(values ...Value) (v Value) {
		_ = e.run(e.Budget(), func() {
			e.frame = e.push(c.frame.size)
			copy(e.frame, values)
			v = value()
		})
		return v
	}
}
