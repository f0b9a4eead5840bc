// Package unique checks the constraints that span instances but need no
// expression evaluated: UNIQUE rules over stored attributes, by hashing, and
// the cardinalities of INVERSE attributes, by the reverse index.
package unique

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Family is the rules under unique/ and inverse/.
type Family struct{}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachPopulation }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return nil }

// SchemaRules implements family.FromSchema.
func (Family) SchemaRules(schema *dictionary.Schema) []finding.Rule { return Rules(schema) }

// Check runs the rules of the entities that have instances.
// It stops early once ctx is done.
func (Family) Check(ctx context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	p, run := m.Population, request.Run
	var populated dictionary.EntitySet
	for _, shape := range p.Shapes {
		if len(shape.Instances) > 0 {
			for _, e := range shape.Entities {
				populated.Add(e)
			}
		}
	}
	c := &checker{p: p, damage: m.Damage(), found: request.Collector()}
	for _, e := range p.Schema.Entities {
		if !populated.Has(e) || ctx.Err() != nil {
			continue
		}
		for _, rule := range e.Unique {
			if run(rule.ID) && Stored(p, e, rule) {
				c.checkUnique(e, rule)
			}
		}
		for _, a := range e.Attributes {
			if constrains(a) && run(inverseID(a)) {
				c.checkInverse(a)
			}
		}
	}
	kept := c.found.Outcome(nil)
	c.outcome.Breaches, c.outcome.Dropped = kept.Breaches, kept.Dropped
	return c.outcome, nil
}

type checker struct {
	p       *population.Population
	damage  *damage.Set
	found   *family.Collector
	outcome breach.Outcome
}

// Stored reports whether the file writes every value that a UNIQUE rule of e
// compares. Check runs just those rules; the others need the evaluator.
func Stored(p *population.Population, e *dictionary.Entity, rule *dictionary.Unique) bool {
	for _, a := range rule.Attributes {
		derives := func(shape *population.Shape) bool {
			if !shape.Is(e) || len(shape.Instances) == 0 {
				return false
			}
			slot := shape.Slot(a)
			return slot >= 0 && shape.Slots[slot].Derived
		}
		if a.Kind != dictionary.Explicit || slices.ContainsFunc(p.Shapes, derives) {
			return false
		}
	}
	return true
}

func (c *checker) checkUnique(e *dictionary.Entity, rule *dictionary.Unique) {
	c.outcome.Evaluated++
	c.outcome.Rules = append(c.outcome.Rules, Rule(e, rule))
	keys := literal.Keys{File: c.p.File, Schema: c.p.Schema}
	holders := make(map[string]part21.Instance, len(c.p.Extent(e)))
	var key []byte
	for _, i := range c.p.Extent(e) {
		if slices.ContainsFunc(rule.Attributes, func(a *dictionary.Attribute) bool { return c.damaged(i, a) }) {
			c.outcome.Skipped++
			continue
		}
		// An unset value makes the comparison UNKNOWN, which breaks no rule.
		known := true
		key = key[:0]
		for _, a := range rule.Attributes {
			if key, known = keys.Append(key, c.p.Value(i, a), a.Type); !known {
				break
			}
		}
		if !known {
			continue
		}
		if first, repeated := holders[string(key)]; !repeated {
			holders[string(key)] = i
		} else if c.found.Takes(rule.ID) {
			c.found.Add(Repeat(c.p, e, rule, first, i, c.show(i, rule)))
		}
	}
}

func (c *checker) damaged(i part21.Instance, a *dictionary.Attribute) bool {
	return c.damage.Touches(i) && c.damage.Has(i, c.p.Shape(i).Slot(a))
}

func (c *checker) show(i part21.Instance, rule *dictionary.Unique) []string {
	shown := make([]string, len(rule.Attributes))
	for n, a := range rule.Attributes {
		shown[n] = literal.Quote(c.p.File, c.p.Value(i, a))
	}
	return shown
}

// Repeat returns the breach of a UNIQUE rule of e by an instance that has the
// values of an earlier one. Shown holds those values as text, in the rule's order.
func Repeat(p *population.Population, e *dictionary.Entity, rule *dictionary.Unique, first, again part21.Instance, shown []string) breach.Breach {
	var shared, plain []string
	for n, a := range rule.Attributes {
		shared = append(shared, a.Name+" "+shown[n])
		if !strings.Contains(shown[n], "#") || strings.HasPrefix(shown[n], "'") {
			plain = append(plain, shown[n])
		}
	}
	place := func(i part21.Instance) breach.Place {
		if slot := p.Shape(i).Slot(rule.Attributes[0]); slot >= 0 && len(rule.Attributes) == 1 {
			return breach.At(i, slot)
		}
		return breach.At(i)
	}
	return breach.Breach{
		Rule: rule.ID, Place: place(again),
		Message: fmt.Sprintf("%s and %s share %s, but no two instances of %s may",
			p.Label(first), p.Label(again), phrase.List(shared, "and", len(shared)), e.Name),
		Related:  []breach.Related{{Place: place(first), Message: "comes first"}},
		Identity: e.Name + "(" + strings.Join(plain, ",") + ")",
	}
}
