// Package topology finds the faults of solids, surfaces and meshes that leave
// an importer with a hole or a wrong shape: shells that do not close, loops
// that do not meet, B-splines whose numbers disagree, indexes out of range and
// vertices that miss their curves. It evaluates no surface, and takes time
// linear in the model.
package topology

import (
	"context"
	"slices"
	"sync"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
)

// Family is the rules under topology/.
type Family struct {
	// Limits holds those that differ from the defaults, by rule.
	Limits map[string]family.Limits
}

// DefaultLimits implements family.Limited.
func (Family) DefaultLimits() map[string]family.Limits {
	return map[string]family.Limits{vertexOffCurve: family.ScaleLimits()}
}

// VertexScale returns the one that grades a vertex off its curve.
func (f Family) VertexScale() family.Scale {
	if limits, changed := f.Limits[vertexOffCurve]; changed {
		return limits.Scale()
	}
	return family.ScaleLimits().Scale()
}

// Scope implements family.Family.
func (Family) Scope() family.Scope { return family.EachPopulation }

// Rules implements family.Family.
func (Family) Rules() []finding.Rule { return Rules() }

// Check passes over, and counts, whatever would
// read a damaged value. Once ctx is done it names the rules that it left undone.
func (f Family) Check(ctx context.Context, m *model.Model, request family.Request) (breach.Outcome, error) {
	c := &checker{
		reader:      reader{m.Shapes.Reader()},
		ctx:         ctx,
		run:         request.Run,
		strict:      request.Strict,
		scale:       f.VertexScale(),
		outcome:     breach.Outcome{Rules: Rules()},
		looseEnds:   map[part21.Instance]bool{},
		turnedEdges: map[part21.Instance]bool{},
		strays:      map[part21.Instance][]stray{},
	}
	c.Effort = request.Work
	c.aside = sync.OnceValue(func() *reader { return &reader{c.Fork()} })
	c.tolerances = newTolerances(&c.reader, m.Units)
	// Shells come after loops, whose faults they take into account.
	c.pass(c.checkRings, circularElement)
	c.pass(c.checkLoops, openLoop, unsharedVertex)
	c.pass(c.checkFaces, severalOuterBounds)
	c.pass(c.checkSplines, splineControlPoints, splineKnots, splineIrregularKnots, splineWeights)
	c.pass(c.checkVertices, vertexOffCurve)
	c.pass(c.checkShells, openShell, flippedFace, overusedEdge, nonManifoldEdge, disconnectedShell)
	c.pass(c.checkMeshes, tessellationIndex, tessellationCount)
	return c.outcome, nil
}

type checker struct {
	reader
	ctx        context.Context
	run        breach.Filter
	strict     bool
	scale      family.Scale
	outcome    breach.Outcome
	tolerances *tolerances
	// aside reads what must not fail the subject.
	aside func() *reader

	// visited counts the instances that the pass has looked at.
	visited int
	// stopped says why the pass ended early, or is empty.
	stopped string

	// looseEnds holds the vertices at which a loop is reported as open, and
	// turnedEdges the edges that one is reported to have the wrong way round.
	looseEnds, turnedEdges map[part21.Instance]bool
	// strays holds, by edge, the vertices that miss its curve.
	strays map[part21.Instance][]stray
}

// pass runs one check, which decides the given rules, and accounts for them.
func (c *checker) pass(check func(), rules ...string) {
	rules = slices.DeleteFunc(rules, func(rule string) bool { return !c.run(rule) })
	if len(rules) == 0 {
		return
	}
	c.visited, c.stopped = 0, ""
	c.Refill()
	check()
	switch {
	case c.stopped != "":
		for _, rule := range rules {
			c.outcome.NotEvaluated = append(c.outcome.NotEvaluated, finding.NotEvaluated{Rule: rule, Reason: c.stopped})
		}
	case c.visited > 0:
		c.outcome.Evaluated += len(rules)
	}
}

// each checks the instances in turn, and counts those that could not be read.
func (c *checker) each(instances []part21.Instance, check func(part21.Instance)) {
	for _, i := range instances {
		if c.visited%1024 == 0 && c.ctx.Err() != nil {
			c.stopped = "the check was cancelled"
		}
		if c.stopped != "" {
			return
		}
		c.visited++
		c.Begin()
		check(i)
		switch {
		case c.Budget.Exceeded():
			c.stopped = "the model reuses its geometry so often that the work limit was reached at " + c.Label(i) + "; --max-work raises it"
		case c.Failed:
			c.outcome.Skipped++
		}
	}
}

// report records a breach, unless its rule is off or it rests on a failed read.
func (c *checker) report(b breach.Breach) (reported bool) {
	if reported = !c.Failed && c.run(b.Rule); reported {
		c.outcome.Breaches = append(c.outcome.Breaches, b)
	}
	return reported
}
