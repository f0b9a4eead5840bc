// Package unmeasured accounts for the PMI that the policies cannot compare with the
// model. A policy gives only findings, and a requirement that it passes over is no pass.
package unmeasured

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Family has no rules of its own, and finds no breaches.
type Family struct{}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachPopulation }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return nil }

const (
	valueRule       = "pmi/value-off-geometry"
	basicRule       = "pmi/basic-off-geometry"
	surfaceRule     = "pmi/tolerance-on-wrong-surface"
	orientationRule = "pmi/orientation-off-geometry"
)

var accounts = []struct{ rule, noun, reason string }{
	{valueRule, "dimension", "the geometry leaves doubt about what to measure"},
	{basicRule, "dimension", "the geometry leaves doubt about what to measure"},
	{surfaceRule, "tolerance", "the feature is free-form, derived or no face"},
	{orientationRule, "tolerance", "the feature or its datum is not plainly a plane or an axis"},
}

// Check implements family.Family.
func (Family) Check(_ context.Context, m *model.Model, request family.Request) (outcome breach.Outcome, _ error) {
	if !slices.ContainsFunc([]string{valueRule, basicRule, surfaceRule, orientationRule}, request.Run) {
		return outcome, nil
	}
	passedOver := map[string][]string{}
	for _, d := range m.PMI().Dimensions {
		rule := missedByDimension(d)
		passedOver[rule] = append(passedOver[rule], d.Instance.ID)
	}
	for _, t := range m.PMI().Tolerances {
		rule := missedByTolerance(t)
		passedOver[rule] = append(passedOver[rule], t.Instance.ID)
	}
	for _, a := range accounts {
		if ids := passedOver[a.rule]; ids != nil && request.Run(a.rule) {
			reason := fmt.Sprintf("%s (%s) %s passed over, because %s",
				phrase.Count(len(ids), a.noun), phrase.List(ids, "and", 3), phrase.Agree(len(ids), "was", "were"), a.reason)
			outcome.NotEvaluated = append(outcome.NotEvaluated, finding.NotEvaluated{Rule: a.rule, Reason: reason})
		}
	}
	return outcome, nil
}

// missedByDimension returns the rule that gives no verdict on one, or "". It leaves out those whose fault another rule reports.
func missedByDimension(d *pmi.Dimension) string {
	switch {
	case d.Incomplete || d.Measured != nil || !d.Comparable():
	case slices.ContainsFunc(d.Features, func(f pmi.Feature) bool { return !f.Attached }):
	case d.Kind == "size" && d.Type != "angle" && d.Features[0].Straight && !d.Features[0].Indirect:
	case d.Toleranced && d.Type != "angle":
		return valueRule
	default:
		return basicRule
	}
	return ""
}

func missedByTolerance(t *pmi.Tolerance) string {
	f := t.Feature
	if t.Incomplete || !f.Attached {
		return ""
	}
	switch t.Type {
	case "flatness", "cylindricity", "roundness":
		if f.Indirect || len(f.Faces) == 0 || slices.Contains(f.Surfaces, "other") {
			return surfaceRule
		}
	case "parallelism", "perpendicularity":
		if !isDecided(t.Compartments, map[string]float64{"perpendicularity": 90}[t.Type]) {
			return orientationRule
		}
	}
	return ""
}

// isDecided reports whether a feature stands at an angle to one of some datums, or is known to stand so to none.
func isDecided(compartments []pmi.Compartment, angle float64) bool {
	const near = 0.1
	return !slices.ContainsFunc(compartments, func(c pmi.Compartment) bool { return c.Angle == nil }) ||
		slices.ContainsFunc(compartments, func(c pmi.Compartment) bool { return c.Angle != nil && math.Abs(*c.Angle-angle) <= near })
}
