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
	g.begin()
	offenders, costs := g.sift(s, members, base, ruling)
	if len(offenders) == 0 {
		return
	}
	explain := nothing
	for i, q := range queries {
		explain = both(explain, s.stages[i].inner.reason(q.Condition, True))
	}
	attribute := s.stages[len(queries)-1].inner.soleAttribute(query.Condition, query.Variable.Name)
	g.begin()
	for i, member := range offenders {
		offence := Offence{member.Instance(), Evidence{Part: part, Attribute: attribute}}
		offence.note(Fact{Source: query.Variable.Name, Value: member, Role: Witness})
		for _, stage := range s.stages {
			e.frame[stage.variable.slot] = member
		}
		e.aside(explanationSteps+explanationFactor*costs[i], func() { explain(&offence.Evidence) })
		ruling.Offences = append(ruling.Offences, offence)
	}
}

// sift returns the members that offend, and the steps that each took. A failure
// ends it early, with the ruling's Err set.
func (g *Global) sift(s *sieve, members Value, base taint, ruling *Ruling) (offenders []Value, costs []int) {
	e := g.c.e
	// cleared marks the shapes that the conditions reject by their type alone.
	cleared := make([]bool, len(e.p.Shapes))
	ruling.Err = cmp.Or(ruling.Err, e.attempt(func() {
		e.spend(e.Len(members))
		for member := range e.Members(members) {
			shape := -1
			if s.closed && member.kind() == Instance {
				if shape = e.p.Shape(member.Instance()).Index; cleared[shape] {
					continue
				}
			}
			start := e.steps
			e.taint = base
			if g.judge(s.keeps(member), ruling) {
				offenders, costs = append(offenders, member), append(costs, e.steps-start)
			} else if shape >= 0 && e.taint == 0 {
				cleared[shape] = true
			}
		}
	}))
	return offenders, costs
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
			ruling.Offences = append(ruling.Offences, Offence{part21.None, Evidence{Part: x, Facts: facts}})
		}
		return
	}
	for n, name := range []string{"coordinates", "direction_ratios"} {
		f, alone := e.field(name, nil), [2]Value{empty(Set), empty(Set)}
		for member := range e.Members(items[n]) {
			if alone[n] = single(member); g.judge(broken(alone[0], alone[1]), ruling) {
				evidence := Evidence{Part: x, Attribute: f.in(e.classOf(member)), Facts: []Fact{{Source: name, Value: f.read(member)}}}
				ruling.Offences = append(ruling.Offences, Offence{member.Instance(), evidence})
			}
		}
	}
}
