package rules

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// The rules of package structure that are decided here where a bound is computed.
const (
	aggregateSize = "structure/aggregate-size"
	width         = "structure/width"
)

// rule is one that may apply to the population at hand.
type rule struct {
	id    string
	index int
	// describe is nil for a rule that another check describes and counts.
	describe func() finding.Rule

	clause
	unique *dictionary.Unique
}

// plan says which rules apply to what. It is read-only once it is made.
type plan struct {
	p   *population.Population
	run breach.Filter

	rules   []*rule
	byID    map[string]*rule
	shapes  []*shapePlan
	globals []*globalPlan
	uniques []*rule
	// types holds each type that a slot can hold, and nil where it has nothing to check.
	types map[*dictionary.Type]*typePlan
}

type shapePlan struct {
	*population.Shape
	rules []*rule
	slots []slotPlan
}

// slotPlan is a slot with one of its declared types.
type slotPlan struct {
	index     int
	attribute *dictionary.Attribute
	*typePlan
}

// typePlan is what must be checked of the values of one type.
type typePlan struct {
	*dictionary.Type
	rules []*rule
	// computed is the rule for a computed bound or width, or nil.
	computed *rule
	element  *typePlan
	// nested reports whether a member of a select has something to check.
	nested bool
}

type globalPlan struct {
	*dictionary.Rule
	rules []*rule
}

func newPlan(p *population.Population, run breach.Filter) *plan {
	plan := &plan{p: p, run: run, byID: map[string]*rule{}, types: map[*dictionary.Type]*typePlan{}}
	var populated dictionary.EntitySet
	for _, shape := range p.Shapes {
		if len(shape.Instances) == 0 {
			continue
		}
		plan.addShape(shape)
		for _, e := range shape.Entities {
			if !populated.Has(e) {
				populated.Add(e)
				plan.addUniques(e)
			}
		}
	}
	for _, global := range p.Schema.Rules {
		if rules := plan.clauses(global.Where, clause{global: global}); len(rules) > 0 {
			plan.globals = append(plan.globals, &globalPlan{global, rules})
		}
	}
	return plan
}

// rule returns the rule with an id, or nil where it is not to run.
func (p *plan) rule(id string) *rule {
	r, known := p.byID[id]
	if !known && p.run(id) {
		r = &rule{id: id, index: len(p.rules)}
		p.rules = append(p.rules, r)
	}
	p.byID[id] = r
	return r
}

// clauses returns the rules to run among the WHERE clauses of one owner.
func (p *plan) clauses(clauses []*dictionary.Where, owner clause) []*rule {
	var rules []*rule
	for _, where := range clauses {
		if r := p.rule(where.ID); r != nil {
			r.clause = owner
			r.where = where
			r.describe = r.clause.describe
			rules = append(rules, r)
		}
	}
	return rules
}

func (p *plan) addUniques(e *dictionary.Entity) {
	for _, u := range e.Unique {
		if unique.Stored(p.p, e, u) {
			continue
		}
		if r := p.rule(u.ID); r != nil {
			r.entity, r.unique = e, u
			r.describe = func() finding.Rule { return unique.Rule(e, u) }
			p.uniques = append(p.uniques, r)
		}
	}
}

func (p *plan) addShape(shape *population.Shape) {
	s := &shapePlan{Shape: shape}
	for _, e := range shape.Entities {
		s.rules = append(s.rules, p.clauses(e.Where, clause{entity: e})...)
	}
	for index, slot := range shape.Slots {
		if slot.Derived {
			continue
		}
		for _, a := range slot.Declarations {
			if t := p.typePlan(a.Type); t != nil {
				s.slots = append(s.slots, slotPlan{index, a, t})
			}
		}
	}
	if len(s.rules) > 0 || len(s.slots) > 0 {
		p.shapes = append(p.shapes, s)
	}
}

func (p *plan) typePlan(t *dictionary.Type) *typePlan {
	if known, ok := p.types[t]; ok || t == nil {
		return known
	}
	// A type may hold itself, through a select: it is then taken to have something to check.
	plan := &typePlan{Type: t}
	p.types[t] = plan
	for defined := t.Defined; defined != nil; defined = defined.Underlying {
		plan.rules = append(plan.rules, p.clauses(defined.Where, clause{defined: defined})...)
	}
	switch {
	case t.Low.Expr != nil || t.High.Expr != nil:
		plan.computed = p.rule(aggregateSize)
	case t.Width.Expr != nil && t.Kind != express.Real:
		plan.computed = p.rule(width)
	}
	plan.element = p.typePlan(t.Element)
	if t.Kind == express.Select {
		for _, member := range slices.Concat(t.Choice.Types, t.Choice.Selects) {
			plan.nested = p.typePlan(member.Type) != nil || plan.nested
		}
		plan.nested = p.planSpecialisations(t.Choice) || plan.nested
	}
	if len(plan.rules) == 0 && plan.computed == nil && plan.element == nil && !plan.nested {
		p.types[t] = nil
	}
	return p.types[t]
}

// planSpecialisations plans the types that are defined as one of a select's
// types, which a typed parameter may name in its place.
func (p *plan) planSpecialisations(choice *dictionary.Choice) (planned bool) {
	if len(choice.Types) == 0 {
		return false
	}
	for _, t := range p.p.Schema.Types {
		for base := t.Underlying; base != nil; base = base.Underlying {
			if slices.Contains(choice.Types, base) && p.typePlan(t.Type) != nil {
				planned = true
			}
		}
	}
	return planned
}
