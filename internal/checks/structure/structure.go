// Package structure holds each instance against the declarations of its
// entities: their names, their combination, and the type of every value.
//
// What follows from the way an instance is written is decided once for its
// shape. The values are then walked once, in file order, and words are put
// together only for a breach.
package structure

import (
	"context"
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Options adjust the messages of Check.
type Options struct {
	// Elsewhere names another schema at hand that has the entity, or returns "".
	// It may be nil.
	Elsewhere func(entity string) string
}

// Check returns the breaches of a population's structure, and the values that
// later checks must not read. It stops early once ctx is done.
func Check(ctx context.Context, p *population.Population, options Options) (breach.Outcome, *damage.Set) {
	planner := planner{schema: p.Schema, elsewhere: options.Elsewhere}
	plans := make([]plan, len(p.Shapes))
	for i, shape := range p.Shapes {
		if len(shape.Instances) > 0 {
			plans[i] = planner.plan(shape)
		}
	}
	c := &checker{p: p, damage: &damage.Set{}}
	for i := range part21.Instance(p.Len()) {
		if i%(1<<16) == 0 && ctx.Err() != nil {
			break
		}
		if shape := p.Shape(i); !shape.Foreign {
			c.checkInstance(i, &plans[shape.Index])
		}
	}
	rules := Rules()
	return breach.Outcome{Breaches: c.breaches, Rules: rules, Evaluated: len(rules)}, c.damage
}

// checker walks values, and knows the place that it has reached.
type checker struct {
	p        *population.Population
	damage   *damage.Set
	breaches []breach.Breach

	instance part21.Instance
	slot     *slotPlan
	path     []int
	// narrowed reports whether the type at hand is that of a redeclaration, which
	// limits the value but has no effect on how it is written.
	narrowed bool
	// first is the index in breaches of the current slot's first breach.
	first int
	// unlisted counts the current slot's breaches past maxPerSlot.
	unlisted int
}

// maxPerSlot keeps a list of a million wrong values from giving a million findings.
const maxPerSlot = 10

func (c *checker) checkInstance(i part21.Instance, plan *plan) {
	c.instance = i
	if plan.damaged {
		c.damage.MarkAll(i)
	}
	for _, b := range plan.breaches {
		b.Place = breach.At(i)
		c.breaches = append(c.breaches, b)
	}
	values := c.p.Parameters(i)
	for _, part := range plan.miscounted {
		c.reportCount(part, values[part.first:][:part.written])
	}
	for index, v := range values {
		c.path = append(c.path[:0], index)
		c.checkSlot(v, plan.slots[index])
	}
}

func (c *checker) checkSlot(v part21.Value, slot *slotPlan) {
	c.slot, c.first = slot, len(c.breaches)
	switch kind := v.Kind(); {
	case slot.name == "":
		c.sweep(v)
	case kind == part21.Omitted:
		c.checkAsterisk()
	case slot.asterisk == required:
		c.checkDerived(v)
	case kind == part21.Unset && slot.optional:
	default:
		for n, t := range slot.types {
			c.narrowed = n < len(slot.types)-1
			if c.checkValue(v, t); len(c.breaches) > c.first {
				break
			}
		}
	}
	if c.unlisted > 0 {
		last := &c.breaches[len(c.breaches)-1]
		last.Details = append(last.Details, phrase.Count(c.unlisted, "more value")+" of this attribute not listed")
		c.unlisted = 0
	}
}

func (c *checker) checkAsterisk() {
	if c.slot.asterisk != forbidden {
		return
	}
	c.refuse(misplacedAsterisk, func() breach.Breach {
		b := breach.Breach{Message: c.subject() + " is written as *, but it is not derived here: it wants " + wanted(c.slot.types[0])}
		if c.slot.unitDimensions {
			b.Key = KeyUnitDimensions
		}
		return b
	})
}

func (c *checker) checkDerived(v part21.Value) {
	if v.Kind() == part21.Invalid {
		return
	}
	c.remark(derivedValue, func() breach.Breach {
		return breach.Breach{Message: c.subject() + " is derived by " + c.slot.derivedBy + ", so it must be written as *, not " + c.quote(v)}
	})
}

// refuse reports the value at hand, which later checks must then not read.
func (c *checker) refuse(rule string, describe func() breach.Breach) {
	c.markSlot()
	c.remark(rule, describe)
}

// remark reports the value at hand, which is still good to read.
func (c *checker) remark(rule string, describe func() breach.Breach) {
	if len(c.breaches)-c.first >= maxPerSlot {
		c.unlisted++
		return
	}
	b := describe()
	b.Rule, b.Place = rule, breach.At(c.instance, slices.Clone(c.path)...)
	c.breaches = append(c.breaches, b)
}

func (c *checker) markSlot() { c.damage.Mark(c.instance, c.path[0]) }
