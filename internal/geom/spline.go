package geom

// Spline is a B-spline curve, or a polyline as one of degree 1. It is for one
// goroutine until Nearest has been called.
type Spline struct {
	Basis
	Points []Vector
	// Weights is empty unless the curve is rational. Each is positive.
	Weights []float64
	// boxes is a binary tree with its root at 1 and a leaf for each span in its second half.
	boxes []Box
}

// NewSpline returns a curve, which is closed if its ends meet.
func NewSpline(basis Basis, points []Vector, weights []float64) *Spline {
	s := &Spline{Basis: basis, Points: points, Weights: weights}
	s.closed = endsMeet(s, s.Range().Low, s.Range().High)
	return s
}

// At implements Curve.
func (s *Spline) At(t float64) (point, tangent Vector) {
	var in influence
	var sum, change weighted
	first := s.at(t, &in)
	for k := range s.Degree + 1 {
		p := weigh(s.Points, s.Weights, first+k)
		sum, change = sum.plus(in[k].value, p), change.plus(in[k].slope, p)
	}
	point = sum.point()
	return point, sum.derivative(point, change)
}

// Nearest never understates the distance.
func (s *Spline) Nearest(p Vector, enough float64, budget *Budget) (t, distance float64) {
	// Most points that are asked about are at an end.
	for _, t := range [...]float64{s.Range().Low, s.Range().High} {
		if end, _ := s.At(t); end.Distance(p) <= enough {
			return t, end.Distance(p)
		}
	}
	return s.search(p, enough, budget)
}

// index builds the tree of boxes that the searches use.
func (s *Spline) index() {
	s.boxes = make([]Box, 2*s.spans())
	for span := range s.spans() {
		b := NoBox()
		for _, p := range s.Points[span:][:s.Degree+1] {
			b = b.With(p)
		}
		s.boxes[s.spans()+span] = b
	}
	for node := s.spans() - 1; node > 0; node-- {
		s.boxes[node] = s.boxes[2*node].Union(s.boxes[2*node+1])
	}
}

// domain returns the parameters between which a span runs.
func (s *Spline) domain(span int) (low, high float64) {
	return s.Knots[span+s.Degree], s.Knots[span+s.Degree+1]
}

// blossom runs de Boor's algorithm on a span that is not empty, with the
// parameter v in its first vTimes rounds and u in the rest.
func (s *Spline) blossom(span int, u, v float64, vTimes int) weighted {
	var net [HighestDegree + 1]weighted
	for j := range s.Degree + 1 {
		net[j] = weigh(s.Points, s.Weights, span+j)
	}
	for round := 1; round <= s.Degree; round++ {
		if round > vTimes {
			v = u
		}
		for j := s.Degree; j >= round; j-- {
			low, high := s.Knots[span+j], s.Knots[span+j+1+s.Degree-round]
			net[j] = net[j-1].towards(net[j], (v-low)/(high-low))
		}
	}
	return net[s.Degree]
}
