package geom

// Frame is a right-handed system of coordinates, whose axes have length 1.
type Frame struct{ Origin, X, Y, Z Vector }

// NewFrame returns the frame with the axis z, of length 1, whose X is as near to
// towards as it can be. It reports false where the two are parallel.
func NewFrame(origin, z, towards Vector) (Frame, bool) {
	y, ok := z.Cross(towards).Unit()
	return Frame{origin, y.Cross(z), y, z}, ok
}

// Local returns the coordinates of a point in the frame.
func (f Frame) Local(p Vector) Vector {
	p = p.Sub(f.Origin)
	return Vector{p.Dot(f.X), p.Dot(f.Y), p.Dot(f.Z)}
}
