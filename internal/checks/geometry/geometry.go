// Package geometry finds the bodies whose curves and surfaces do not agree with their
// topology, and which therefore import with a face missing, inside out or at the wrong size.
//
// One cause gives one finding. A body is asked first whether its edges lie on its faces,
// then whether its loops bound them, and only then whether it is a sound solid.
package geometry

import (
	"context"
	"maps"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/topology"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
)

// Family is the rules under geometry/.
type Family struct {
	// Limits holds those that differ from the defaults, by rule.
	Limits map[string]family.Limits
}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachPopulation }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return slices.Clone(rules) }

// DefaultLimits implements family.Limited.
func (Family) DefaultLimits() map[string]family.Limits {
	limits := map[string]family.Limits{
		validationProperty: {"error_share": 0.01},
		tinyEdge:           {"note_mm": 0.01, "warning_mm": 0.001},
		narrowFace:         {"note_mm": 0.01, "warning_mm": 0.001},
		implausibleSize:    {"least_mm": 0.01, "most_mm": 1e6},
	}
	for _, rule := range []string{edgeOffFace, faceAgainstLoop, misplacedLoop, crossingLoops, selfIntersection, openMesh} {
		limits[rule] = family.ScaleLimits()
	}
	return limits
}

// checker is the check of one population.
type checker struct {
	*model.Model
	family.Request
	ctx         context.Context
	limits      map[string]family.Limits
	vertexScale family.Scale
	verdicts    map[*brep.Body]*verdict
	outcome     breach.Outcome
}

// Check implements family.Family.
func (f Family) Check(ctx context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	if !slices.ContainsFunc(rules, func(r finding.Rule) bool { return request.Run(r.ID) }) {
		return breach.Outcome{}, nil
	}
	c := &checker{Model: m, Request: request, ctx: ctx, limits: f.DefaultLimits(), verdicts: map[*brep.Body]*verdict{}}
	c.vertexScale = topology.Family{Limits: f.Limits}.VertexScale()
	maps.Copy(c.limits, f.Limits)
	bodies, slack := m.Shapes.Bodies(), c.limits[crossingLoops].Scale().Warning
	for _, rule := range []string{faceAgainstLoop, misplacedLoop, selfIntersection} {
		slack = min(slack, c.limits[rule].Scale().Warning)
	}
	verdicts := make([]*verdict, len(bodies))
	m.Shapes.Build(ctx, bodies, brep.Work{Jobs: request.Jobs, Slack: slack, Effort: request.Work}, func(n int, g *brep.Geometry) { verdicts[n] = c.checkBody(g) })
	if err := ctx.Err(); err != nil {
		return breach.Outcome{}, err
	}
	for n, v := range verdicts {
		c.verdicts[bodies[n]], c.outcome.Breaches = v, append(c.outcome.Breaches, v.breaches...)
	}
	if len(bodies) > 0 {
		c.checkParts()
		c.checkStated()
	}
	c.cover(verdicts)
	picked := request.Outcome(rules, c.outcome.Breaches)
	if c.outcome.Rules, c.outcome.Breaches = picked.Rules, picked.Breaches; len(bodies) > 0 {
		c.outcome.Evaluated = picked.Evaluated
	}
	return c.outcome, nil
}
