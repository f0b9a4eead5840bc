package evaluator

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// queryChain is a QUERY, with the queries that are its source, that a rule requires to select nothing.
type queryChain struct {
	stages []*selection
	// closed reports that the conditions read no variable but their own.
	closed bool
	// passes may be nil.
	passes *passCache
}

func (s *queryChain) keeps(member Value) bool {
	for _, stage := range s.stages {
		if !stage.keeps(member) {
			return false
		}
	}
	return true
}

// decideEach takes a clause that forbids what a query selects. Each member is
// judged alone, so that each one at fault is named and damage to one spares the rest.
func (g *Global) decideEach(part express.Expr, query *express.Query, result *GlobalResult) {
	e := g.c.e
	queries := []*express.Query{query}
	for inner, ok := query.Source.(*express.Query); ok; inner, ok = inner.Source.(*express.Query) {
		queries = slices.Insert(queries, 0, inner)
	}
	source := g.c.expression(queries[0].Source)
	g.begin()
	members := source()
	if e.Len(members) == 0 {
		g.isViolation(false, result)
		return
	}
	base, s := e.taint&^readPopulation, &queryChain{closed: true}
	for _, q := range queries {
		stage := g.c.selection(q)
		s.stages, s.closed = append(s.stages, stage), s.closed && stage.inner.dependencies(q.Condition).atMost(stage.variable)
	}
	if len(queries) == 1 && s.closed {
		s.passes = s.stages[0].inner.passCache(query.Condition, query.Variable.Name)
	}
	g.begin()
	violations := g.violationsAmong(s, s.stages[0].candidates(queries[0], members), base, result)
	if len(violations) == 0 {
		return
	}
	explain := g.explainMembers(part, queries, s)
	for n := range violations {
		violations[n].explain = explain
	}
	if result.Violations != nil {
		violations = append(result.Violations, violations...)
	}
	result.Violations = violations
}

// violationsAmong returns the members that the chain keeps. A failure ends it early, with the result's Err set.
func (g *Global) violationsAmong(s *queryChain, members Value, base taint, result *GlobalResult) (violations []Violation) {
	e := g.c.e
	// settled holds the verdicts that the conditions give by shape alone.
	settled := make([]Verdict, len(e.p.Shapes))
	judge := func(member Value) Verdict {
		start, v := e.steps, Verdict{}
		key, passed := s.passes.lookUp(member)
		if passed {
			return v
		}
		e.taint = base
		e.beginVerdict()
		if g.isViolation(s.keeps(member), result) {
			v.Outcome = Broken
		} else if e.taint&^readPopulation == 0 {
			s.passes.add(key)
		}
		e.endVerdict()
		v.ForWholeShape, v.Steps = e.taint == 0, e.steps-start
		return v
	}
	result.Err = cmp.Or(result.Err, e.attempt(func() {
		e.spend(e.Len(members))
		for member := range e.Members(members) {
			var v Verdict
			if !s.closed || member.kind() != Instance {
				v = judge(member)
			} else if v = settled[e.classIndex(member)]; !v.ForWholeShape {
				v = judge(member)
				settled[e.classIndex(member)] = v
			}
			if v.Outcome == Broken {
				if len(violations) == cap(violations) {
					violations = slices.Grow(violations, len(violations)) // A long list would grow by quarters.
				}
				violations = append(violations, Violation{Instance: member.Instance(), member: member, steps: v.Steps})
			}
		}
	}))
	return violations
}
