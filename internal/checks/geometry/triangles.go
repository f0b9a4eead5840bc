package geometry

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/text/phrase"
)

// checkTriangles asks of a tessellated solid what the checks of topology ask of a shell.
func (b *bodyChecker) checkTriangles(skin brep.Skin) {
	if !b.g.Solid || len(skin.Shells) == 0 {
		return
	}
	m := b.g.Triangles
	var free, flipped []mesh.Side
	for _, side := range m.OddSides() {
		if side.Flipped {
			flipped = append(flipped, side)
		} else {
			free = append(free, side)
		}
	}
	scale, budget := b.limits[openMesh].Scale(), geom.Budget(1<<20+256*len(free)).Times(b.Work)
	if open, width := m.Holes(free, max(scale.Warning, b.g.Uncertainty()), &budget); budget.Exceeded() {
		b.omit(openMesh, "solid", b.g.Instance, trim.ErrBudget)
	} else if len(open) > 0 {
		found := b.describeSides(open, fmt.Sprintf("the mesh is not closed: it has %s, with a triangle on one side only", phrase.Count(len(open), "free edge")))
		found.Rule, found.Level = openMesh, scale.Level(width, b.box.Diagonal())
		b.report(found)
	}
	if len(flipped) > 0 {
		message := "triangles of the mesh run against their neighbours, along " + phrase.Count(len(flipped), "edge")
		if len(flipped) == 3 && shareTriangle(flipped) {
			message = "one triangle of the mesh runs against its neighbours"
		}
		found := b.describeSides(flipped, message)
		found.Rule, found.Level = flippedTriangle, finding.Error
		b.report(found)
	}
	if shell := skin.Shells[0]; !b.faulty && shell.Closed && shell.Volume < -shell.Area*b.g.Uncertainty() {
		b.report(breach.Breach{Rule: insideOutSolid, Level: finding.Error, Place: breach.At(b.g.Instance), Message: insideOut(shell.Volume)})
	}
}

func shareTriangle(sides []mesh.Side) bool {
	return slices.ContainsFunc(sides[0].Triangles[:], func(t int32) bool {
		return !slices.ContainsFunc(sides, func(s mesh.Side) bool { return !slices.Contains(s.Triangles[:], t) })
	})
}

func (b *bodyChecker) describeSides(sides []mesh.Side, message string) breach.Breach {
	m := b.g.Triangles
	found := breach.Breach{Place: breach.At(b.g.Instance), Message: message + ", at " + place(m.Points[sides[0].From].Middle(m.Points[sides[0].To]))}
	found.Marks = &breach.Marks{}
	for _, side := range sides[:min(len(sides), breach.MostMarks)] {
		found.Marks.Lines = append(found.Marks.Lines, geom.Segment{From: m.Points[side.From], To: m.Points[side.To]})
	}
	for _, side := range breach.Listed(&found, sides) {
		found.Related = append(found.Related, breach.Related{
			Place:   at(m.Triangles[side.Triangles[0]].Face),
			Message: fmt.Sprintf("has such an edge from %s to %s", place(m.Points[side.From]), place(m.Points[side.To])),
		})
	}
	return found
}
