package geom

// This file holds the curves that are made from other curves.

import (
	"math"
	"slices"
)

// Piece is the stretch of a curve between two of its parameters. From may be the greater.
type Piece struct {
	Curve    Curve
	From, To float64
}

// at takes a share of the way along the piece, from 0 to 1.
func (p Piece) at(share float64) (point, tangent Vector) {
	point, tangent = p.Curve.At(p.From + share*(p.To-p.From))
	return point, tangent.Scale(p.To - p.From)
}

// cuts returns the shares at which the piece is cut, in rising order, from 0 on.
func (p Piece) cuts() []float64 {
	shares := p.Curve.Cuts(nil, min(p.From, p.To), max(p.From, p.To))
	for k, t := range shares {
		shares[k] = (t - p.From) / (p.To - p.From)
	}
	slices.Sort(shares)
	return append([]float64{0}, shares...)
}

// Composite is pieces that follow one another. Its parameter rises by 1 along each.
type Composite struct {
	pieces []Piece
	closed bool
	cuts   []float64
}

// NewComposite joins one or more pieces.
func NewComposite(pieces []Piece) *Composite {
	c := &Composite{pieces: pieces}
	for n, p := range pieces {
		for _, t := range p.cuts() {
			c.cuts = append(c.cuts, float64(n)+t)
		}
	}
	c.closed = endsMeet(c, 0, float64(len(pieces)))
	return c
}

// At implements Curve.
func (c *Composite) At(t float64) (point, tangent Vector) {
	t = c.Range().Fit(t)
	n := min(max(int(t), 0), len(c.pieces)-1)
	return c.pieces[n].at(t - float64(n))
}

// Range implements Curve.
func (c *Composite) Range() Range { return Range{0, float64(len(c.pieces)), c.closed} }

// Nearest implements Curve.
func (c *Composite) Nearest(p Vector, enough float64, budget *Budget) (t, distance float64) {
	return nearestWithin(c, c.Range(), p, enough, budget)
}

// Cuts implements Curve.
func (c *Composite) Cuts(cuts []float64, from, to float64) []float64 {
	return repeatedCuts(cuts, c.cuts, c.Range(), from, to)
}

// OffsetCurve keeps a distance from its basis, in the direction Reference × tangent.
type OffsetCurve struct {
	Curve
	Distance  float64
	Reference Vector
}

func (c *OffsetCurve) side(tangent Vector) Vector {
	side, _ := c.Reference.Cross(tangent).Unit()
	return side.Scale(c.Distance)
}

// At takes the change of the offset by differences.
func (c *OffsetCurve) At(t float64) (point, tangent Vector) {
	point, tangent = c.Curve.At(t)
	before, after := c.Range().beside(t)
	_, early := c.Curve.At(before)
	_, late := c.Curve.At(after)
	return point.Add(c.side(tangent)), tangent.Plus(1/(after-before), c.side(late).Sub(c.side(early)))
}

// Nearest implements Curve.
func (c *OffsetCurve) Nearest(p Vector, enough float64, budget *Budget) (t, distance float64) {
	r := c.Range()
	if !r.Bounded() {
		t, _ = c.Curve.Nearest(p, 0, budget)
		r = Range{Low: t - 1, High: t + 1}
	}
	return nearestWithin(c, r, p, enough, budget)
}

// beside returns values just below and above t, for a derivative by differences.
func (r Range) beside(t float64) (before, after float64) {
	step := 1e-6 * (1 + math.Abs(t))
	if r.Bounded() {
		step = 1e-6 * r.Width()
	}
	if r.Closed {
		return t - step, t + step
	}
	t = r.Fit(t)
	return r.Fit(t - step), r.Fit(t + step)
}
