package evaluator

import (
	"cmp"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// GlobalResult is the result of one WHERE clause of a global rule.
type GlobalResult struct {
	Violations []Violation
	// Skipped counts the instances, or the whole clause, passed over for damage.
	Skipped int
	// Steps counts those of the clause and of the rule's statements.
	Steps int
	// Err says why the clause was not evaluated to its end.
	Err error
}

// Violation is one way in which a population breaks a global rule.
type Violation struct {
	// Instance is part21.None where no one instance is to blame.
	Instance part21.Instance
	member   Value
	// steps is what the verdict cost.
	steps   int
	explain func(member Value, steps int) Evidence
}

// Explain says why. The evidence is good until the next call.
func (o Violation) Explain() Evidence { return o.explain(o.member, o.steps) }

func explained(i part21.Instance, evidence Evidence) Violation {
	return Violation{Instance: i, explain: func(Value, int) Evidence { return evidence }}
}

// Global is a global rule whose statements have run.
type Global struct {
	rule  *dictionary.Rule
	c     *compiler
	frame []Value
	// taint, steps and err are those of the statements.
	taint taint
	steps int
	err   error
}

// Global runs the statements of a global rule.
func (e *Evaluator) Global(rule *dictionary.Rule) *Global {
	g := &Global{rule: rule, c: e.ruleCompiler(rule)}
	g.err = e.run(e.Budget(), g.runStatements)
	g.taint, g.steps = e.taint, e.steps
	return g
}

func (g *Global) runStatements() {
	body := sequence(g.c.block(&g.rule.Syntax.Block))
	g.begin()
	body()
}

// begin makes the rule's frame the current one, with room for all that has been compiled.
func (g *Global) begin() {
	e := g.c.e
	g.frame = grown(g.frame, g.c.frame.size)
	e.frame, e.taint = g.frame, g.taint
	e.display = grown(e.display, 0)
	e.display[0] = g.frame
}

// Decide evaluates one of the rule's clauses.
func (g *Global) Decide(w *dictionary.Where) GlobalResult {
	result := GlobalResult{Steps: g.steps}
	e := g.c.e
	if result.Err = g.err; g.err == nil {
		err := e.run(e.Budget(), func() { g.decide(w.Syntax.Expr(), &result) })
		result.Err = cmp.Or(result.Err, err)
		result.Steps += e.steps
	}
	return result
}

// decide takes a clause apart for as long as that may lead to single instances.
func (g *Global) decide(x express.Expr, result *GlobalResult) {
	if query, empty := emptinessTest(x); query != nil && empty == True {
		g.decideEach(x, query, result)
		return
	}
	infix, _ := x.(*express.Infix)
	switch {
	case infix != nil && infix.Op == express.And:
		g.decide(infix.X, result)
		g.decide(infix.Y, result)
	case infix != nil && infix.Op == express.Or && g.namesInstances(infix.Y):
		if g.isBroken(infix.X, result) {
			g.decide(infix.Y, result)
		}
	case infix != nil && infix.Op == express.Or && g.namesInstances(infix.X):
		if g.isBroken(infix.Y, result) {
			g.decide(infix.X, result)
		}
	case g.c.nativeKindOfCall(x) == checkGeometricDimension:
		g.decideDimensions(x.(*express.Call), result)
	case g.isBroken(x, result):
		result.Violations = append(result.Violations, g.explain(x))
	}
}

func (g *Global) namesInstances(x express.Expr) bool {
	query, empty := emptinessTest(x)
	return query != nil && empty == True || g.c.nativeKindOfCall(x) == checkGeometricDimension
}

func (g *Global) isBroken(x express.Expr, result *GlobalResult) bool {
	test := g.c.condition(x)
	g.begin()
	return g.isViolation(test() == False, result)
}

// isViolation reports whether the evaluation just made shows a violation that can be trusted.
func (g *Global) isViolation(broken bool, result *GlobalResult) bool {
	if g.c.e.isUnreliable(broken) {
		result.Skipped++
		return false
	}
	return broken
}
