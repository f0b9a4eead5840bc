// Package dimension reports the geometry that does not have the dimension of its shape.
package dimension

import (
	"context"
	"fmt"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/text/phrase"
)

var rule = finding.Rule{
	ID: "geometry/wrong-dimension", Level: finding.Error,
	Title:   "The points and directions of a shape have as many numbers as the shape has dimensions",
	Heading: "A point or a direction has the wrong number of coordinates",
	Description: "A shape lies in a context, which says whether it is flat (2D) or in space (3D). An importer cannot place a point with " +
		"two coordinates in space, or one with three in a plane. It drops the edge or the face, or guesses the missing number.",
	Help:   "give it one number for each dimension of the context, and share no geometry between 2D and 3D",
	Source: "ISO 10303-42, compatible_dimension",
}

// Family is the rule geometry/wrong-dimension.
type Family struct{}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachPopulation }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return []finding.Rule{rule} }

// Check implements family.Family.
func (f Family) Check(_ context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	if !request.Run(rule.ID) {
		return breach.Outcome{}, nil
	}
	p, found := m.Population, request.Collector()
	for _, misfit := range m.Misfits() {
		if !found.Takes(rule.ID) {
			continue
		}
		kind, noun := "point", "coordinate"
		if p.Is(misfit.Item, p.Schema.Entity("direction")) {
			kind, noun = "direction", "ratio"
		}
		found.Add(breach.Breach{
			Rule: rule.ID, Place: breach.At(misfit.Item, misfit.Slot),
			Message: fmt.Sprintf("the %s %s has %s in the %dD context %s",
				kind, p.Label(misfit.Item), phrase.Count(misfit.Has, noun), misfit.Wanted, p.Label(misfit.Context)),
		})
	}
	return found.Outcome(f.Rules()), nil
}
