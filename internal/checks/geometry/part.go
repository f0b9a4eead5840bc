package geometry

import (
	"fmt"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/model/brep"
)

// checkParts judges the bodies of each part together.
func (c *checker) checkParts() {
	assembly := c.Shapes.Assembly()
	seen := map[*brep.Body]bool{}
	var implausible []breach.Breach
	for _, shape := range append(slices.Clone(assembly.Shapes), assembly.Model) {
		bodies := slices.DeleteFunc(slices.Clone(shape.Bodies), func(b *brep.Body) bool { return seen[b] })
		for _, b := range bodies {
			seen[b] = true
		}
		implausible = append(implausible, c.checkPlausibility(bodies)...)
		c.checkDuplicates(bodies)
	}
	// One wrong unit is the cause of them all.
	if len(implausible) > 0 {
		first, others := implausible[0], implausible[1:]
		first.Message += alsoIn(len(others), "part")
		for _, other := range breach.Listed(&first, others) {
			first.Related = append(first.Related, breach.Related{Place: other.Place, Message: "is of such a part too"})
		}
		c.outcome.Breaches = append(c.outcome.Breaches, first)
	}
}

// checkPlausibility goes by the solids where there are any, since exporters add vast planes to work from.
func (c *checker) checkPlausibility(bodies []*brep.Body) []breach.Breach {
	if slices.ContainsFunc(bodies, func(b *brep.Body) bool { return b.Solid }) {
		bodies = slices.DeleteFunc(slices.Clone(bodies), func(b *brep.Body) bool { return !b.Solid })
	}
	box := geom.NoBox()
	for _, b := range bodies {
		if c.verdicts[b].faulty {
			return nil
		}
		box = box.Union(c.verdicts[b].box)
	}
	if box.Empty() {
		return nil
	}
	sides, limits := box.High.Sub(box.Low), c.limits[implausibleSize]
	size, judgement := max(sides.X, sides.Y, sides.Z), "large"
	if size < limits["least_mm"] {
		judgement = "small"
	} else if size <= limits["most_mm"] {
		return nil
	}
	message := fmt.Sprintf("the part measures about %s across, which is too %s to be likely", length(size), judgement)
	if unit := bodies[0].Context.Length.Name; unit != "" {
		message += "; its unit of length is the " + unit
	}
	return []breach.Breach{{Rule: implausibleSize, Place: breach.At(bodies[0].Instance), Message: message}}
}

// checkDuplicates takes two solids for one if they have as many faces, the same box, and the same volume about the same centre.
func (c *checker) checkDuplicates(bodies []*brep.Body) {
	solids := slices.DeleteFunc(bodies, func(b *brep.Body) bool { return !b.Solid || c.verdicts[b].faulty || c.verdicts[b].rough.NoVolume })
	if len(solids) < 2 {
		return
	}
	corner := func(n int) geom.Box {
		return geom.Box{Low: c.verdicts[solids[n]].box.Low, High: c.verdicts[solids[n]].box.Low}
	}
	tree, budget := geom.NewBoxTree(len(solids), corner), geom.Budget(1<<20+64*len(solids)).Times(c.Work)
	for n, b := range solids {
		own, first := c.verdicts[b], n
		tolerance := max(b.Uncertainty(), own.box.Diagonal()*1e-5)
		tree.Meeting(corner(n).Grown(tolerance), func(k int) bool {
			if k < first && coincide(own, c.verdicts[solids[k]], tolerance) {
				first = k
			}
			return first == n && budget.Spend(1)
		})
		if first == n {
			continue
		}
		other := solids[first].Instance
		c.outcome.Breaches = append(c.outcome.Breaches, breach.Breach{
			Rule: duplicateSolid, Place: breach.At(b.Instance),
			Message: fmt.Sprintf("the solid coincides with %s of the same part, about %s, so its volume counts twice", c.Population.Label(other), place(own.box.Low.Middle(own.box.High))),
			Related: []breach.Related{{Place: breach.At(other), Message: "is the other solid"}},
		})
	}
	if budget.Exceeded() && c.Run(duplicateSolid) {
		c.admit([]omission{{cause{duplicateSolid, "solid", trim.ErrBudget}, solids[len(solids)-1].Instance, 1}})
	}
}

func coincide(a, b *verdict, tolerance float64) bool {
	return a.faces == b.faces && a.box.High.Distance(b.box.High) <= tolerance &&
		math.Abs(a.rough.Volume-b.rough.Volume) <= 1e-4*a.rough.Volume && a.rough.Centroid().Distance(b.rough.Centroid()) <= 10*tolerance
}
