package evaluator

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/express"
)

// sieve is a QUERY, with the queries that are its source, whose members offend.
type sieve struct {
	stages []*selection
	// closed reports that the conditions read no variable but their own.
	closed bool
	// likeness may be nil.
	likeness *likeness
}

func (s *sieve) keeps(member Value) bool {
	for _, stage := range s.stages {
		if !stage.keeps(member) {
			return false
		}
	}
	return true
}

// decideEach takes a clause that forbids what a query selects. Each member is
// judged alone, so that each offender is named and damage to one spares the rest.
func (g *Global) decideEach(part express.Expr, query *express.Query, ruling *Ruling) {
	e := g.c.e
	queries := []*express.Query{query}
	for inner, ok := query.Source.(*express.Query); ok; inner, ok = inner.Source.(*express.Query) {
		queries = slices.Insert(queries, 0, inner)
	}
	source := g.c.expression(queries[0].Source)
	g.begin()
	members := source()
	if e.Len(members) == 0 {
		g.judge(false, ruling)
		return
	}
	base, s := e.taint&^particular, &sieve{closed: true}
	for _, q := range queries {
		stage := g.c.selection(q)
		s.stages, s.closed = append(s.stages, stage), s.closed && stage.inner.dependencies(q.Condition).atMost(stage.variable)
	}
	if len(queries) == 1 && s.closed {
		s.likeness = s.stages[0].inner.likeness(query.Condition, query.Variable.Name)
	}
	g.begin()
	offences := g.sift(s, s.stages[0].candidates(queries[0], members), base, ruling)
	if len(offences) == 0 {
		return
	}
	explain := g.explainMembers(part, queries, s)
	for n := range offences {
		offences[n].explain = explain
	}
	if ruling.Offences != nil {
		offences = append(ruling.Offences, offences...)
	}
	ruling.Offences = offences
}

// explainMembers returns code that says why a sieve keeps a member.
func (g *Global) explainMembers(part express.Expr, queries []*express.Query, s *sieve) func(Value, int) Evidence {
	e, last, explain := g.c.e, queries[len(queries)-1], nothing
	for i, q := range queries {
		explain = both(explain, s.stages[i].inner.reason(q.Condition, True))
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

// sift returns the members that offend. A failure ends it early, with the ruling's Err set.
func (g *Global) sift(s *sieve, members Value, base taint, ruling *Ruling) (offences []Offence) {
	e := g.c.e
	// settled holds the verdicts that the conditions give by shape alone.
	settled := make([]Verdict, len(e.p.Shapes))
	judge := func(member Value) Verdict {
		start, v := e.steps, Verdict{}
		seen, held := s.likeness.of(member)
		if held {
			return v
		}
		e.taint = base
		e.open()
		if g.judge(s.keeps(member), ruling) {
			v.Outcome = Broken
		} else if e.taint&^particular == 0 {
			s.likeness.hold(seen)
		}
		e.close()
		v.General, v.Steps = e.taint == 0, e.steps-start
		return v
	}
	ruling.Err = cmp.Or(ruling.Err, e.attempt(func() {
		e.spend(e.Len(members))
		for member := range e.Members(members) {
			var v Verdict
			if !s.closed || member.kind() != Instance {
				v = judge(member)
			} else if v = settled[e.classIndex(member)]; !v.General {
				v = judge(member)
				settled[e.classIndex(member)] = v
			}
			if v.Outcome == Broken {
				if len(offences) == cap(offences) {
					offences = slices.Grow(offences, len(offences)) // A long list would grow by quarters.
				}
				offences = append(offences, Offence{Instance: member.Instance(), member: member, steps: v.Steps})
			}
		}
	}))
	return offences
}

// decideDimensions takes check_geometric_dimension(points, directions, contexts),
// which judges each point and direction alone. So the function itself can be
// asked about them one at a time.
func (g *Global) decideDimensions(x *express.Call, ruling *Ruling) {
	e, r, args := g.c.e, g.c.callee(x.Name.Name), g.c.expressions(x.Args)
	g.begin()
	items, contexts := [2]Value{args[0](), args[1]()}, args[2]()
	broken := func(points, directions Value) bool {
		e.taint = g.taint
		return r.applyAll(points, directions, contexts).Truth() == False
	}
	if !broken(items[0], items[1]) && !e.distrusts(false) {
		return
	}
	if broken(empty(Set), empty(Set)) {
		if g.judge(true, ruling) {
			facts := []Fact{{Source: g.c.scope.File.Source(x.Args[2]), Value: contexts}}
			ruling.Offences = append(ruling.Offences, explained(part21.None, Evidence{Part: x, Facts: facts}))
		}
		return
	}
	for n, name := range []string{"coordinates", "direction_ratios"} {
		f, alone := e.field(name, nil), [2]Value{empty(Set), empty(Set)}
		for member := range e.Members(items[n]) {
			if alone[n] = e.single(member); g.judge(broken(alone[0], alone[1]), ruling) {
				evidence := Evidence{Part: x, Attribute: f.in(e.classOf(member)), Facts: []Fact{{Source: name, Value: f.read(member)}}}
				ruling.Offences = append(ruling.Offences, explained(member.Instance(), evidence))
			}
		}
	}
}
