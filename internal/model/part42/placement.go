package part42

import (
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// optional reads a direction that may be left out.
func (r *Reader) optional(v part21.Value, otherwise geom.Vector) geom.Vector {
	if v.Kind() == part21.Unset {
		return otherwise
	}
	return r.Direction(r.Referent(v))
}

// frame follows build_axes and first_proj_axis of ISO 10303-42 for the directions that are left out.
func (r *Reader) frame(origin geom.Vector, axis, reference part21.Value) geom.Frame {
	z, x := r.optional(axis, geom.Vector{Z: 1}), geom.Vector{X: 1}
	if z.Y == 0 && z.Z == 0 {
		x = geom.Vector{Y: 1}
	}
	frame, placed := geom.NewFrame(origin, z, r.optional(reference, x))
	if !placed && axis.Kind() == part21.Unset {
		// No formal rule forbids a reference along the axis that is left out, and importers take another.
		frame, placed = geom.FrameAbout(origin, z), true
	}
	r.Require(placed && origin.Finite())
	return frame
}

// Placement reads an axis2_placement.
func (r *Reader) Placement(i part21.Instance) geom.Frame {
	reference := r.Get(i, r.refDirection3D)
	if reference.Kind() == part21.Unset {
		reference = r.Get(i, r.refDirection2D)
	}
	return r.frame(r.Point(r.Follow(i, r.location)), r.Get(i, r.axis), reference)
}

// Motion reads a placement or a cartesian_transformation_operator, which may also scale and mirror.
func (r *Reader) Motion(i part21.Instance) geom.Frame {
	const operator = "cartesian_transformation_operator"
	if !r.is(i, operator) {
		return r.Placement(i)
	}
	f := r.frame(r.Point(r.Referent(r.named(i, operator, "local_origin"))), r.named(i, operator+"_3d", "axis3"), r.named(i, operator, "axis1"))
	if r.optional(r.named(i, operator, "axis2"), f.Y).Dot(f.Y) < 0 {
		f.Y = f.Y.Scale(-1)
	}
	if v := r.named(i, operator, "scale"); v.Kind() != part21.Unset {
		scale := r.Number(v)
		r.Require(scale > 0)
		f.X, f.Y, f.Z = f.X.Scale(scale), f.Y.Scale(scale), f.Z.Scale(scale)
	}
	return f
}
