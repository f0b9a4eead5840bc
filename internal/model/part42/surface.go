package part42

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Side says how the normal of a surface in the file compares with that of the one that is read.
type Side int8

// The sides. Their product is a side too.
const (
	Opposite Side = -1
	// Either is for the surfaces on whose normal exporters disagree.
	Either Side = 0
	Same   Side = 1
)

// SideIf returns Same or Opposite.
func SideIf(same bool) Side {
	if same {
		return Same
	}
	return Opposite
}

// Surface reads one. Where it has two sheets, it is the one that a point is on. It returns nil where it fails.
func (r *Reader) Surface(i part21.Instance, on geom.Vector) (s geom.Surface, side Side) {
	defer r.leave()
	switch side = Same; {
	case !r.enter():
	case r.Has(i, r.surfacePosition):
		s, side = r.elementary(i, r.Placement(r.Follow(i, r.surfacePosition)))
	case r.Has(i, r.SurfacePoints):
		s = r.splineSurface(i)
	case r.is(i, "swept_surface"):
		s, side = r.swept(i)
	default:
		return r.derived(i, on)
	}
	if r.Failed {
		return nil, side
	}
	if crossing, is := s.(geom.SelfCrossing); is {
		var agreed bool
		if s, agreed = crossing.Sheet(on); !agreed {
			side = Either
		}
	}
	return s, side
}

func (r *Reader) elementary(i part21.Instance, frame geom.Frame) (geom.Surface, Side) {
	positive := func(v part21.Value) float64 {
		length := r.distance(v)
		r.Require(length > 0)
		return length
	}
	switch {
	case r.Is(i, r.plane):
		return &geom.Plane{Frame: frame}, Same
	case r.Has(i, r.cylinderRadius):
		return &geom.Cone{Frame: frame, Radius: positive(r.Get(i, r.cylinderRadius))}, Same
	case r.is(i, "conical_surface"):
		return &geom.Cone{Frame: frame, Radius: r.distance(r.named(i, "conical_surface", "radius")), Slope: math.Tan(r.SemiAngle(i) * r.angle)}, Same
	case r.is(i, "spherical_surface"):
		return &geom.Torus{Frame: frame, Minor: positive(r.named(i, "spherical_surface", "radius"))}, Same
	case r.is(i, "toroidal_surface"):
		torus := &geom.Torus{Frame: frame, Major: r.distance(r.named(i, "toroidal_surface", "major_radius")), Minor: positive(r.named(i, "toroidal_surface", "minor_radius"))}
		// The standard marks the inner sheet with a flag, and SolidWorks with a negative major radius.
		if outer := r.Attribute("degenerate_toroidal_surface", "select_outer"); r.Has(i, outer) && !r.Boolean(i, outer) {
			torus.Major = -math.Abs(torus.Major)
		}
		if torus.Major <= -torus.Minor {
			torus.Major = -torus.Major
			return torus, Either
		}
		return torus, Same
	}
	r.unknown(i)
	return nil, Same
}

// SemiAngle returns that of a cone, as it is written.
func (r *Reader) SemiAngle(cone part21.Instance) float64 {
	return r.Number(r.named(cone, "conical_surface", "semi_angle"))
}

// swept leaves a trimmed curve whole, since the face's loops say how much of it is used.
func (r *Reader) swept(i part21.Instance) (geom.Surface, Side) {
	swept := r.Referent(r.named(i, "swept_surface", "swept_curve"))
	basis, forward := r.basis(swept)
	curve := r.Curve(basis)
	switch {
	case r.is(i, "surface_of_linear_extrusion"):
		vector := r.Referent(r.named(i, "surface_of_linear_extrusion", "extrusion_axis"))
		return &geom.Extrusion{Curve: curve, Direction: r.Direction(r.Follow(vector, r.vectorDirection))}, SideIf(forward)
	case r.is(i, "surface_of_revolution"):
		placement := r.Referent(r.named(i, "surface_of_revolution", "axis_position"))
		axis := geom.Line{Origin: r.Point(r.Follow(placement, r.location)), Direction: r.optional(r.named(placement, "axis1_placement", "axis"), geom.Vector{Z: 1})}
		if !r.Failed {
			return r.sheetOfPiece(geom.NewRevolution(axis, curve), swept), SideIf(forward)
		}
	}
	r.unknown(i)
	return nil, Same
}

// sheetOfPiece lets a trimmed curve pick the sheet, if its ends can be read.
func (r *Reader) sheetOfPiece(s *geom.Revolution, swept part21.Instance) *geom.Revolution {
	if r.Has(swept, r.BasisCurve) {
		if piece := r.piece(swept); !r.Failed {
			return s.Holding(piece.From, piece.To)
		}
		r.Begin()
	}
	return s
}

// derived reads a surface that is defined from another.
func (r *Reader) derived(i part21.Instance, on geom.Vector) (geom.Surface, Side) {
	const trimmed, bounded, offset = "rectangular_trimmed_surface", "curve_bounded_surface", "offset_surface"
	basis := func(entity string) (geom.Surface, Side) {
		return r.Surface(r.Referent(r.named(i, entity, "basis_surface")), on)
	}
	switch {
	case r.is(i, trimmed):
		own := SideIf(r.Boolean(i, r.Attribute(trimmed, "usense")) == r.Boolean(i, r.Attribute(trimmed, "vsense")))
		s, side := basis(trimmed)
		return s, side * own
	case r.is(i, bounded):
		return basis(bounded)
	case r.is(i, offset):
		distance := r.distance(r.named(i, offset, "distance"))
		if s, side := basis(offset); s != nil && side != Either {
			return geom.NewOffsetSurface(s, distance*float64(side)), side
		}
	}
	r.unknown(i)
	return nil, Same
}
