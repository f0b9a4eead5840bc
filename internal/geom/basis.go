package geom

// HighestDegree is above what CAD systems write, and bounds the cost of a point.
const HighestDegree = 31

// Basis is the B-spline functions of one parameter.
type Basis struct {
	// Degree is from 1 to HighestDegree, and less than the number of control points.
	Degree int
	// Knots holds each knot as often as its multiplicity says. They leave the parameter room to run.
	Knots []float64

	closed bool
}

// Count returns the number of control points.
func (b *Basis) Count() int { return len(b.Knots) - b.Degree - 1 }

func (b *Basis) spans() int { return b.Count() - b.Degree }

// Range returns that of the parameter.
func (b *Basis) Range() Range { return Range{b.Knots[b.Degree], b.Knots[b.Count()], b.closed} }

// Cuts appends the knots that lie between two parameters.
func (b *Basis) Cuts(cuts []float64, from, to float64) []float64 {
	return repeatedCuts(cuts, b.Knots[b.Degree:b.Count()+1], b.Range(), from, to)
}

// influence is the value and the derivative of each function that is not zero at some parameter.
type influence [HighestDegree + 1]struct{ value, slope float64 }

// at fills in the influences by the recurrence of Cox and de Boor, and returns the first one's control point.
func (b *Basis) at(t float64, in *influence) (first int) {
	t = b.Range().Fit(t)
	degree, knots := b.Degree, b.Knots
	span := degree + above(knots[degree+1:b.Count()], t)
	for knots[span] == knots[span+1] {
		span--
	}
	in[0].value = 1
	for order := 1; order <= degree; order++ {
		var value, slope float64
		for k := range order {
			low, high := knots[span+k+1-order], knots[span+k+1]
			share := in[k].value / (high - low)
			rate := float64(order) * share
			in[k].value, in[k].slope = value+(high-t)*share, slope-rate
			value, slope = (t-low)*share, rate
		}
		in[order].value, in[order].slope = value, slope
	}
	return span - degree
}

// peak returns about the parameter at which a control point pulls hardest: its Greville abscissa.
func (b *Basis) peak(point int) (t float64) {
	for _, knot := range b.Knots[point+1:][:b.Degree] {
		t += knot
	}
	return b.Range().Fit(t / float64(b.Degree))
}

// weighted is a control point in homogeneous coordinates.
type weighted struct {
	scaled Vector
	weight float64
}

// weigh returns a control point with its weight. There are no weights unless a B-spline is rational.
func weigh(points []Vector, weights []float64, n int) weighted {
	if len(weights) == 0 {
		return weighted{points[n], 1}
	}
	return weighted{points[n].Scale(weights[n]), weights[n]}
}

func (p weighted) point() Vector { return p.scaled.Scale(1 / p.weight) }

func (p weighted) plus(k float64, q weighted) weighted {
	return weighted{p.scaled.Plus(k, q.scaled), p.weight + k*q.weight}
}

func (p weighted) towards(q weighted, share float64) weighted { return p.plus(share, q.plus(-1, p)) }

// derivative applies the quotient rule to the change of a point.
func (p weighted) derivative(point Vector, change weighted) Vector {
	return change.scaled.Plus(-change.weight, point).Scale(1 / p.weight)
}
