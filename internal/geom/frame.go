package geom

import "math"

// Frame is a system of coordinates, and so also the motion that takes the world's
// axes to its own. That of a curve or a surface is right-handed, with axes of
// length 1. One that places a shape may also scale and mirror it.
type Frame struct{ Origin, X, Y, Z Vector }

// World returns the frame that moves nothing.
func World() Frame { return Frame{X: Vector{X: 1}, Y: Vector{Y: 1}, Z: Vector{Z: 1}} }

// NewFrame returns the frame with the axis z, of length 1, whose X is as near to
// towards as it can be. It reports false where the two are parallel.
func NewFrame(origin, z, towards Vector) (Frame, bool) {
	y, ok := z.Cross(towards).Unit()
	return Frame{origin, y.Cross(z), y, z}, ok
}

// FrameAbout returns some frame with the axis z, of length 1.
func FrameAbout(origin, z Vector) Frame {
	towards := Vector{X: 1}
	if z.X*z.X > 0.5 {
		towards = Vector{Y: 1}
	}
	f, _ := NewFrame(origin, z, towards)
	return f
}

// Local returns the coordinates of a point in a frame that does not scale.
func (f *Frame) Local(p Vector) Vector { return f.Components(p.Sub(f.Origin)) }

// Components returns the scalar products of a vector with the axes.
func (f *Frame) Components(v Vector) Vector { return Vector{v.Dot(f.X), v.Dot(f.Y), v.Dot(f.Z)} }

// Point returns the point that has some coordinates in the frame.
func (f *Frame) Point(p Vector) Vector { return f.Origin.Add(f.Displacement(p)) }

// Displacement returns the vector that has some coordinates in the frame.
func (f *Frame) Displacement(v Vector) Vector { return f.X.Scale(v.X).Plus(v.Y, f.Y).Plus(v.Z, f.Z) }

// Place returns a frame that is given in f.
func (f *Frame) Place(inner Frame) Frame {
	return Frame{f.Point(inner.Origin), f.Displacement(inner.X), f.Displacement(inner.Y), f.Displacement(inner.Z)}
}

// Inverse returns the world as seen from the frame.
func (f *Frame) Inverse() Frame {
	k, w := 1/f.X.Dot(f.X), World()
	return Frame{f.Local(w.Origin).Scale(k), f.Components(w.X).Scale(k), f.Components(w.Y).Scale(k), f.Components(w.Z).Scale(k)}
}

// around returns the unit vectors that point away from the Z axis at an angle, and round it.
func (f *Frame) around(angle float64) (outward, onward Vector) {
	sin, cos := math.Sincos(angle)
	return f.X.Scale(cos).Plus(sin, f.Y), f.Y.Scale(cos).Plus(-sin, f.X)
}
