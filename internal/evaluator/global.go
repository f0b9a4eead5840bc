package evaluator

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Ruling is the result of one WHERE clause of a global rule.
type Ruling struct {
	Offences []Offence
	// Skipped counts the instances, or the whole clause, passed over for damage.
	Skipped int
	// Err says why the clause was not evaluated to its end.
	Err error
}

// Offence is one way in which a population breaks a global rule.
type Offence struct {
	// Instance is part21.None where no one instance is to blame.
	Instance part21.Instance
	Evidence
}

// Global is a global rule whose statements have run.
type Global struct {
	c     *compiler
	frame []Value
	// taint and err are those of the statements.
	taint taint
	err   error
}

// Global runs the statements of a global rule.
func (e *Evaluator) Global(rule *dictionary.Rule) *Global {
	g := &Global{c: e.newCompiler(rule.Scope)}
	body := sequence(g.c.block(&rule.Syntax.Block))
	g.err = e.run(e.Budget(), func() {
		g.begin()
		body()
	})
	g.taint = e.taint
	return g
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
func (g *Global) Decide(w *dictionary.Where) Ruling {
	var ruling Ruling
	e := g.c.e
	if ruling.Err = g.err; g.err == nil {
		ruling.Err = e.run(e.Budget(), func() {
			for _, part := range conjuncts(w.Syntax.Expr) {
				g.decide(part, &ruling)
			}
		})
	}
	if ruling.Err != nil && (e.taint|g.taint)&(damaged|missing) != 0 {
		ruling.Err = nil
		ruling.Skipped++
	}
	return ruling
}

func (g *Global) decide(part express.Expr, ruling *Ruling) {
	if query, empty := emptinessTest(part); query != nil && empty == True {
		g.decideEach(part, query, ruling)
		return
	}
	e, test := g.c.e, g.c.condition(part)
	g.begin()
	switch broken := test() == False; {
	case e.distrusts(broken):
		ruling.Skipped++
	case broken:
		offence := Offence{Instance: part21.None, Evidence: Evidence{Part: part}}
		explain := g.c.reason(part, False)
		g.begin()
		explain(&offence.Evidence)
		ruling.Offences = append(ruling.Offences, offence)
	}
}

// decideEach takes a clause that forbids what a query selects. Each member is
// judged alone, so that each offender is named and damage to one spares the rest.
func (g *Global) decideEach(part express.Expr, query *express.Query, ruling *Ruling) {
	e := g.c.e
	// A query over a query is one query with two conditions.
	queries := []*express.Query{query}
	for {
		inner, ok := queries[0].Source.(*express.Query)
		if !ok {
			break
		}
		queries = append([]*express.Query{inner}, queries...)
	}
	source := g.c.expression(queries[0].Source)
	g.begin()
	members := source()
	base := e.taint
	if e.Len(members) == 0 {
		if e.distrusts(false) {
			ruling.Skipped++
		}
		return
	}
	var selections []*selection
	explain := nothing
	for _, q := range queries {
		s := g.c.selection(q)
		selections, explain = append(selections, s), both(explain, s.inner.reason(q.Condition, True))
	}
	attribute := selections[len(selections)-1].inner.soleAttribute(query.Condition, query.Variable.Name)
	g.begin()
	e.spend(e.Len(members))
	for member := range e.Members(members) {
		e.taint = base
		switch broken := keptByAll(selections, member); {
		case e.distrusts(broken):
			ruling.Skipped++
		case broken:
			offence := Offence{member.Instance(), Evidence{Part: part, Attribute: attribute}}
			offence.note(Fact{Source: query.Variable.Name, Value: member, Witness: true})
			explain(&offence.Evidence)
			ruling.Offences = append(ruling.Offences, offence)
		}
	}
}

func keptByAll(selections []*selection, member Value) bool {
	for _, s := range selections {
		if !s.keeps(member) {
			return false
		}
	}
	return true
}
