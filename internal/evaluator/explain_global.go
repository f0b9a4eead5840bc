package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/express"
)

// explain says why a clause is FALSE. Where the rule's statements or its function
// gave up at one instance of a loop, that instance is to blame.
func (g *Global) explain(x express.Expr) Violation {
	e := g.c.e
	blamed, evidence := part21.None, Evidence{Part: x}
	e.runUncharged(e.Budget(), func() {
		if name, ok := x.(*express.Name); ok {
			found := &traceResult{value: False, results: map[string]bool{name.Name: true}}
			again := &Global{rule: g.rule, c: e.ruleCompiler(g.rule)}
			again.c.trace.traceResult = found
			again.runStatements()
			evidence.Facts = found.Facts
			return
		}
		reason := g.c.explainTruth(x, False)
		g.begin()
		reason(&evidence)
	})
	if _, compound := x.(*express.Infix); !compound {
		if i := slices.IndexFunc(evidence.Facts, func(f Fact) bool { return f.Role != Operand }); i >= 0 {
			blamed, evidence.Facts = evidence.Facts[i].Value.Instance(), evidence.Facts[i:]
		}
	}
	return explained(blamed, evidence)
}

// explainMembers returns code that says why a chain of queries keeps a member.
func (g *Global) explainMembers(part express.Expr, queries []*express.Query, s *queryChain) func(Value, int) Evidence {
	e, last, explain := g.c.e, queries[len(queries)-1], nothing
	for i, q := range queries {
		explain = both(explain, s.stages[i].inner.explainTruth(q.Condition, True))
	}
	evidence := Evidence{Part: part, Query: last, Attribute: s.stages[len(queries)-1].inner.soleAttribute(last.Condition, last.Variable.Name)}
	// byShape holds the facts about one member of each shape, where they go for all of them.
	byShape := map[int][]Fact{}
	return func(member Value, steps int) Evidence {
		if facts := byShape[e.shapeIndex(member)]; facts != nil {
			evidence.Facts = restated(evidence.Facts[:0], facts, member)
			return evidence
		}
		evidence.Facts = append(evidence.Facts[:0], Fact{Source: last.Variable.Name, Value: member, Role: Witness})
		// What was gathered before a failure is still true.
		_ = e.run(explanationSteps+explanationFactor*steps, func() {
			g.begin()
			for _, stage := range s.stages {
				e.frame[stage.variable.slot] = member
			}
			explain(&evidence)
		})
		other := func(f Fact) bool { return f.Value != member && (f.Value.isEntity() || f.Value.isAggregate()) }
		if s.closed && member.kind() == Instance && e.taint == 0 && !slices.ContainsFunc(evidence.Facts, other) {
			byShape[e.shapeIndex(member)] = slices.Clone(evidence.Facts)
		}
		return evidence
	}
}

// shapeIndex returns that of an instance, and -1 for any other value.
func (e *Evaluator) shapeIndex(v Value) int {
	if v.kind() != Instance {
		return -1
	}
	return e.classIndex(v)
}

// restated appends facts about one instance, as they are of another.
func restated(to, facts []Fact, instance Value) []Fact {
	for _, fact := range facts {
		if fact.Value.kind() == Instance {
			fact.Value = instance
		}
		to = append(to, fact)
	}
	return to
}
