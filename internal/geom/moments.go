package geom

// Moments are the integrals over a skin from which its measures follow. Those of
// volume treat each bit of skin as the base of a cone whose tip is at an origin,
// so they mean something only once the skin is closed.
type Moments struct {
	Area float64
	// Facing is the integral of the normal, which is zero for a closed skin.
	Facing Vector
	// Volume is negative where the normals point inwards.
	Volume float64
	// Moment is the volume times the centroid.
	Moment Vector
}

// Patch returns the moments of a bit of skin at p, whose normal is as long as it is large.
func Patch(p, normal Vector) Moments {
	height := p.Dot(normal)
	return Moments{normal.Length(), normal, height / 3, p.Scale(height / 4)}
}

// Triangle returns the moments of a triangle.
func Triangle(a, b, c Vector) Moments {
	return Patch(a.Add(b).Add(c).Scale(1.0/3), b.Sub(a).Cross(c.Sub(a)).Scale(0.5))
}

// Add adds k times other moments, which are about the same origin.
func (m *Moments) Add(k float64, other Moments) {
	m.Area += k * other.Area
	m.Facing = m.Facing.Plus(k, other.Facing)
	m.Volume += k * other.Volume
	m.Moment = m.Moment.Plus(k, other.Moment)
}

// Reversed returns the moments of the skin with its normals turned round.
func (m Moments) Reversed() Moments {
	return Moments{m.Area, m.Facing.Scale(-1), -m.Volume, m.Moment.Scale(-1)}
}

// Placed returns the moments of a closed skin that is moved by a frame.
func (m Moments) Placed(f Frame) Moments {
	scale := f.X.Length()
	cubed := scale * scale * scale
	return Moments{
		Area:   m.Area * scale * scale,
		Volume: m.Volume * cubed,
		Moment: f.Displacement(m.Moment).Plus(m.Volume, f.Origin).Scale(cubed),
	}
}

// Centroid returns the centre of the volume.
func (m Moments) Centroid() Vector { return m.Moment.Scale(1 / m.Volume) }
