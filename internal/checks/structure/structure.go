// Package structure reports the instances and values that do not fit the
// declarations of their entities. model/damage finds those. This package puts
// them into words, and adds the combinations of entities that a schema forbids.
package structure

import (
	"context"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/damage"
)

// Family is the rules under structure/.
type Family struct{}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachPopulation }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return Rules() }

// Check implements family.Family.
func (Family) Check(_ context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	return check(m, request), nil
}

// Breaches returns those of every rule.
func Breaches(m *model.Model) []breach.Breach {
	return check(m, family.Request{Run: breach.All}).Breaches
}

func check(m *model.Model, request family.Request) breach.Outcome {
	p, survey := m.Population, m.Survey()
	found := request.Collector()
	names := unknownNames{Model: m}
	for n, shape := range p.Shapes {
		if len(shape.Instances) == 0 || shape.Foreign || shape.Signature.Broken {
			continue
		}
		layout := &survey.Layouts[n]
		common := slices.Concat(names.breaches(layout.Unknown), combination(p.Schema, shape, layout))
		if common == nil && layout.Miscounted == nil {
			continue
		}
		for _, i := range shape.Instances {
			for _, b := range common {
				if b.Place = breach.At(i); found.Takes(b.Rule) {
					if b.Rule == partOrder {
						b.Repair = sortRecords(p, i)
					}
					found.Add(b)
				}
			}
			for _, record := range layout.Miscounted {
				if !damage.AnyInvalid(p.Parameters(i)[record.First:][:record.Written]) && found.Takes(attributeCount) {
					found.Add(miscounted(p, i, record))
				}
			}
		}
	}
	checkValues(m, found)
	return found.Outcome(Rules())
}

func checkValues(m *model.Model, found *family.Collector) {
	repairs := newRepairer(m)
	for each := range m.Survey().Faults {
		if f := (fault{each, m.Population}); found.Takes(f.rule()) {
			b := f.breach()
			b.Repair = repairs.of(each)
			found.Add(b)
		}
	}
}
