package topology

import "math"

// vector is a point or a displacement. In two dimensions its last member is 0.
type vector [3]float64

func (v vector) plus(w vector) vector   { return vector{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }
func (v vector) minus(w vector) vector  { return vector{v[0] - w[0], v[1] - w[1], v[2] - w[2]} }
func (v vector) times(k float64) vector { return vector{v[0] * k, v[1] * k, v[2] * k} }
func (v vector) dot(w vector) float64   { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }
func (v vector) length() float64        { return math.Sqrt(v.dot(v)) }

func (v vector) distance(w vector) float64 { return v.minus(w).length() }

func (v vector) cross(w vector) vector {
	return vector{v[1]*w[2] - v[2]*w[1], v[2]*w[0] - v[0]*w[2], v[0]*w[1] - v[1]*w[0]}
}

type segment struct{ from, to vector }

// nearest returns how far along the segment its point nearest to p lies, from 0 to 1, and the distance.
func (s segment) nearest(p vector) (share, distance float64) {
	along, offset := s.to.minus(s.from), p.minus(s.from)
	if squared := along.dot(along); squared > 0 {
		share = min(max(offset.dot(along)/squared, 0), 1)
	}
	return share, offset.distance(along.times(share))
}

// box is a box with its sides along the axes.
type box struct{ low, high vector }

func (b box) join(other box) box {
	for k := range b.low {
		b.low[k], b.high[k] = min(b.low[k], other.low[k]), max(b.high[k], other.high[k])
	}
	return b
}

func (b box) distance(p vector) float64 {
	var outside vector
	for k := range p {
		outside[k] = max(b.low[k]-p[k], p[k]-b.high[k], 0)
	}
	return outside.length()
}

// minimise returns the least value between low and high of a function with
// one dip, by golden-section search. It stops early at a
// value that is small enough.
func minimise(f func(float64) float64, low, high, enough float64) float64 {
	const shrink, steps = 1 / math.Phi, 70
	left, right := high-shrink*(high-low), low+shrink*(high-low)
	atLeft, atRight := f(left), f(right)
	for step := 0; step < steps && min(atLeft, atRight) > enough; step++ {
		if atLeft < atRight {
			high, right, atRight = right, left, atLeft
			left = high - shrink*(high-low)
			atLeft = f(left)
		} else {
			low, left, atLeft = left, right, atRight
			right = low + shrink*(high-low)
			atRight = f(right)
		}
	}
	return min(atLeft, atRight)
}
