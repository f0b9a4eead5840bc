package geom

import (
	"math"
	"slices"
)

// HighestDegree is above what CAD systems write, and bounds the cost of a point.
const HighestDegree = 31

// Spline is a B-spline curve, or a polyline as one of degree 1. Call Index once
// its fields are set. They may be set again, so that one Spline serves many curves.
type Spline struct {
	// Degree is from 1 to HighestDegree, and less than the number of points.
	Degree int
	Points []Vector
	// Weights is empty unless the curve is rational. Each is positive.
	Weights []float64
	// Knots holds each knot as often as its multiplicity says.
	Knots []float64
	// boxes is a binary tree with its root at 1 and a leaf for each span in its second half.
	boxes []Box
}

func (s *Spline) spans() int { return len(s.Points) - s.Degree }

// Index builds the tree of boxes that the searches use.
func (s *Spline) Index() {
	s.boxes = slices.Grow(s.boxes[:0], 2*s.spans())[:2*s.spans()]
	for span := range s.spans() {
		b := Box{s.Points[span], s.Points[span]}
		for _, p := range s.Points[span+1:][:s.Degree] {
			b = b.Union(Box{p, p})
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

// weighted is a control point in homogeneous coordinates.
type weighted struct {
	scaled Vector
	weight float64
}

func (p weighted) point() Vector { return p.scaled.Scale(1 / p.weight) }

func (p weighted) towards(q weighted, share float64) weighted {
	return weighted{p.scaled.Add(q.scaled.Sub(p.scaled).Scale(share)), p.weight + share*(q.weight-p.weight)}
}

// blossom runs de Boor's algorithm on a span that is not empty, with the
// parameter v in its first vTimes rounds and u in the rest.
func (s *Spline) blossom(span int, u, v float64, vTimes int) weighted {
	var net [HighestDegree + 1]weighted
	for j, p := range s.Points[span:][:s.Degree+1] {
		weight := 1.0
		if len(s.Weights) > 0 {
			weight = s.Weights[span+j]
		}
		net[j] = weighted{p.Scale(weight), weight}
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

func (s *Spline) at(span int, u float64) Vector { return s.blossom(span, u, u, 0).point() }

// Distance is never understated.
func (s *Spline) Distance(p Vector, enough float64, budget *Budget) float64 {
	_, distance := s.nearest(p, enough, budget)
	return distance
}

// Trace may pass the seam of a closed curve.
func (s *Spline) Trace(from, to Vector, budget *Budget) []Vector {
	low, high := s.Knots[s.Degree], s.Knots[len(s.Points)]
	start, _ := s.nearest(from, s.LoopSize()/1e6, budget)
	end, _ := s.nearest(to, s.LoopSize()/1e6, budget)
	sweep := end - start
	if sweep <= 0 {
		sweep += high - low
	}
	points := []Vector{from}
	segments := min(4*s.spans(), segmentsInTurn)
	for k := 1; k < segments; k++ {
		u := low + math.Mod(start-low+sweep*float64(k)/float64(segments), high-low)
		if after, _ := slices.BinarySearch(s.Knots, u); after > s.Degree && after <= len(s.Points) {
			points = append(points, s.at(after-1-s.Degree, u))
		}
	}
	return append(points, to)
}

// LoopSize is the diagonal of the box of the control points.
func (s *Spline) LoopSize() float64 { return s.boxes[1].Low.Distance(s.boxes[1].High) }
