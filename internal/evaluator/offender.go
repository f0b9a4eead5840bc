package evaluator

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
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

// decideDimensions takes check_geometric_dimension(points, directions, contexts),
// which judges each point and direction alone. So the function itself can be
// asked about them one at a time.
func (g *Global) decideDimensions(x *express.Call, result *GlobalResult) {
	e, r, args := g.c.e, g.c.callee(x.Name.Name), g.c.expressions(x.Args)
	g.begin()
	items, contexts := [2]Value{args[0](), args[1]()}, args[2]()
	broken := func(points, directions Value) bool {
		e.taint = g.taint
		return r.applyAll(points, directions, contexts).Truth() == False
	}
	if !broken(items[0], items[1]) && !e.isUnreliable(false) {
		return
	}
	if broken(empty(Set), empty(Set)) {
		if g.isViolation(true, result) {
			facts := []Fact{{Source: g.c.scope.File.Source(x.Args[2]), Value: contexts}}
			result.Violations = append(result.Violations, explained(part21.None, Evidence{Part: x, Facts: facts}))
		}
		return
	}
	for n, name := range []string{"coordinates", "direction_ratios"} {
		f, alone := e.field(name, nil), [2]Value{empty(Set), empty(Set)}
		for member := range e.Members(items[n]) {
			if alone[n] = e.single(member); g.isViolation(broken(alone[0], alone[1]), result) {
				evidence := Evidence{Part: x, Attribute: f.in(e.classOf(member)), Facts: []Fact{{Source: name, Value: f.read(member)}}}
				result.Violations = append(result.Violations, explained(member.Instance(), evidence))
			}
		}
	}
}
