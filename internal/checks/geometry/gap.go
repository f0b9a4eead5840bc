package geometry

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
)

func (b *bodyChecker) checkGaps(shell brep.Shell) {
	scale := b.limits[edgeOffFace].Scale()
	var faults []fault
	for n := shell.First; n < shell.End; n++ {
		f := b.g.Faces[n]
		switch gap := f.Gap; {
		case errors.Is(b.g.Failures[n], brep.ErrReported) || b.hasStrayVertex(f):
			b.blamed[n], b.faulty = true, true
		case errors.Is(b.g.Failures[n], trim.ErrBudget) || !(gap.Widest <= math.MaxFloat64):
		// Far from the origin, rounding alone makes a gap.
		case gap.Widest > b.g.Uncertainty()+gap.Point.Length()*1e-13:
			level := scale.Level(gap.Widest, f.Box.Diagonal())
			b.blamed[n], faults = level == finding.Error, append(faults, fault{f.ID, n, level, gap.Widest, gap.Point})
		}
	}
	b.reportWorst(edgeOffFace, "face", faults, func(worst fault) breach.Breach { return b.describeGap(b.g.Faces[worst.index]) })
}

// hasStrayVertex reports whether the checks of topology have an error for a vertex of a face.
func (b *bodyChecker) hasStrayVertex(f *trim.Face) bool {
	return f.HasEdge(func(e *trim.Edge) bool {
		return e.Stray > b.g.Uncertainty() && b.vertexScale.Level(e.Stray, f.Box.Diagonal()) == finding.Error
	})
}

func (b *bodyChecker) describeGap(f *trim.Face) (found breach.Breach) {
	gap, surface := f.Gap, surfaceName(f.Surface)
	size, reader := length(gap.Widest), b.Shapes.Reader()
	carrier := reader.Follow(part21.Instance(f.ID), reader.FaceGeometry)
	if carrier != part21.None {
		found.Related = append(found.Related, breach.Related{Place: breach.At(carrier), Message: "is the face's " + surface})
	}
	if gap.Edge != nil {
		found.Related = append(found.Related, breach.Related{Place: at(gap.Edge.ID), Message: "is the edge that is furthest from it"})
	}
	found.Message = fmt.Sprintf("an edge of the face is %s from its %s, at %s", size, surface, place(gap.Point))
	switch unit := b.fittingAngleUnit(f, carrier); {
	case unit != "":
		found.Message = fmt.Sprintf("the cone misses the face's edges by %s, at %s; it would fit if its angle were read as %s", size, place(gap.Point), unit)
		found.Help = "write the cone's semi_angle in the file's unit of angle, or correct that unit"
	case gap.Narrowest > 0.9*gap.Widest:
		found.Message = fmt.Sprintf("all the edges of the face are %s from its %s, as at %s", size, surface, place(gap.Point))
		found.Details = []string{"the gap is even, so the " + surface + " itself is in the wrong place or of the wrong size"}
	case gap.Edge != nil && gap.Edge.Straight() && gap.AtVertices < gap.Widest/10:
		found.Message = fmt.Sprintf("a straight edge leaves the face's %s by %s between its vertices, at %s", surface, size, place(gap.Point))
		found.Details = []string{"its ends are on the surface, so a line seems to stand where a curve belongs"}
	}
	uncertainty := "the file's uncertainty is " + length(b.g.Uncertainty())
	if b.g.Context.Uncertainty == 0 {
		uncertainty = "the file states no uncertainty"
	}
	if gap.Widest <= b.limits[edgeOffFace].Scale().Error {
		found.Message += "; " + uncertainty
	}
	if b.limits[edgeOffFace].Scale().Level(gap.Widest, f.Box.Diagonal()) == finding.Note {
		found.Details, found.Help = nil, "nothing needs mending, since importers close a gap of this size"
	}
	return found
}

// fittingAngleUnit returns the unit in which a cone's angle would make it fit its face, or "".
func (b *bodyChecker) fittingAngleUnit(f *trim.Face, carrier part21.Instance) string {
	cone, isCone := f.Surface.(*geom.Cone)
	if !isCone || cone.Slope == 0 {
		return ""
	}
	written := b.Shapes.Reader().SemiAngle(carrier)
	for unit, size := range map[string]float64{"radians": 1, "degrees": math.Pi / 180} {
		other := &geom.Cone{Frame: cone.Frame, Radius: cone.Radius, Slope: math.Tan(written * size)}
		widest := 0.0
		for _, loop := range f.Loops {
			for _, use := range loop.Uses {
				widest = max(widest, math.Abs(other.Height(use.Start)), math.Abs(other.Height(use.Middle())))
			}
			if len(loop.Uses) == 0 {
				widest = max(widest, math.Abs(other.Height(loop.Vertex)))
			}
		}
		if widest < min(b.g.Slack, f.Gap.Widest/100) {
			return unit
		}
	}
	return ""
}

func surfaceName(s geom.Surface) string { return cmp.Or(geom.Name(s), "surface") }
