package geom

// SplineSurface is a B-spline surface.
type SplineSurface struct {
	U, V Basis
	// Points holds a row of V.Count() control points for each of U.Count().
	Points []Vector
	// Weights is empty unless the surface is rational. Each is positive.
	Weights []float64

	domain Domain
}

// NewSplineSurface returns a surface. Its shape decides where it is closed and
// where it has poles, since exporters do not set the flags with care.
func NewSplineSurface(u, v Basis, points []Vector, weights []float64) *SplineSurface {
	s := &SplineSurface{U: u, V: v, Points: points, Weights: weights}
	// The shares are uneven, so that a symmetry does not pass for a closure.
	shares := [...]float64{0, 0.382, 1}
	var grid [2][3][3]Vector
	for i, a := range shares {
		for j, b := range shares {
			p, _, _ := s.At(UV{u.Range().Low + a*u.Range().Width(), v.Range().Low + b*v.Range().Width()})
			grid[0][i][j], grid[1][j][i] = p, p
		}
	}
	for axis, basis := range [...]*Basis{&s.U, &s.V} {
		lines := &grid[axis]
		basis.closed = sidesMeet(lines)
		r := basis.Range()
		s.domain.Ranges[axis] = r
		for side, at := range [...]float64{r.Low, r.High} {
			if line := lines[2*side]; length(line) < 1e-3*length(lines[1]) {
				s.domain.Poles = append(s.domain.Poles, Pole{line[1], axis, at})
			}
		}
	}
	return s
}

// sidesMeet reports whether the first and the last of three lines across a surface are one.
func sidesMeet(lines *[3][3]Vector) bool {
	var apart, across float64
	for k := range lines {
		apart, across = max(apart, lines[0][k].Distance(lines[2][k])), max(across, lines[0][k].Distance(lines[1][k]))
	}
	return apart < 1e-3*across
}

func length(line [3]Vector) float64 { return line[0].Distance(line[1]) + line[1].Distance(line[2]) }

// At implements Surface.
func (s *SplineSurface) At(at UV) (point, alongU, alongV Vector) {
	var inU, inV influence
	var sum, byU, byV weighted
	columns := s.V.Count()
	first := s.U.at(at[0], &inU)*columns + s.V.at(at[1], &inV)
	for _, u := range inU[:s.U.Degree+1] {
		var row, change weighted
		for k, v := range inV[:s.V.Degree+1] {
			p := weigh(s.Points, s.Weights, first+k)
			row, change = row.plus(v.value, p), change.plus(v.slope, p)
		}
		sum, byU, byV = sum.plus(u.value, row), byU.plus(u.slope, row), byV.plus(u.value, change)
		first += columns
	}
	point = sum.point()
	return point, sum.derivative(point, byU), sum.derivative(point, byV)
}

// Domain implements Surface.
func (s *SplineSurface) Domain() Domain { return s.domain }

// Foot implements Surface.
func (s *SplineSurface) Foot(p Vector, near UV) (at UV, distance float64) {
	return descend(s, &s.domain.Ranges, p, near)
}

// Cuts implements Surface.
func (s *SplineSurface) Cuts(cuts []float64, axis int, from, to float64) []float64 {
	return [...]*Basis{&s.U, &s.V}[axis].Cuts(cuts, from, to)
}

// starts first offers the nearest control point, which costs no evaluation.
func (s *SplineSurface) starts(p Vector, dense bool, offer func(UV, Vector)) {
	if !dense {
		nearest, least := 0, p.Sub(s.Points[0]).Dot(p.Sub(s.Points[0]))
		for n, q := range s.Points {
			if q = q.Sub(p); q.Dot(q) < least {
				nearest, least = n, q.Dot(q)
			}
		}
		offer(UV{s.U.peak(nearest / s.V.Count()), s.V.peak(nearest % s.V.Count())}, s.Points[nearest])
		return
	}
	const most = 256
	across := sparse(stations(s.V.Cuts, s.V.Range(), max(2, 8/s.V.spans())), most)
	for _, u := range sparse(stations(s.U.Cuts, s.U.Range(), max(2, 8/s.U.spans())), most) {
		for _, v := range across {
			point, _, _ := s.At(UV{u, v})
			offer(UV{u, v}, point)
		}
	}
}
