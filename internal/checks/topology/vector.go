package topology

import "math"

// vector is a point or a displacement. In two dimensions z is 0.
// It is no array, since the compiler keeps only a struct in registers.
type vector struct{ x, y, z float64 }

func (v vector) plus(w vector) vector   { return vector{v.x + w.x, v.y + w.y, v.z + w.z} }
func (v vector) minus(w vector) vector  { return vector{v.x - w.x, v.y - w.y, v.z - w.z} }
func (v vector) times(k float64) vector { return vector{v.x * k, v.y * k, v.z * k} }
func (v vector) dot(w vector) float64   { return v.x*w.x + v.y*w.y + v.z*w.z }
func (v vector) length() float64        { return math.Sqrt(v.dot(v)) }

func (v vector) least(w vector) vector { return vector{min(v.x, w.x), min(v.y, w.y), min(v.z, w.z)} }
func (v vector) most(w vector) vector  { return vector{max(v.x, w.x), max(v.y, w.y), max(v.z, w.z)} }

func (v vector) distance(w vector) float64 { return v.minus(w).length() }

func (v vector) cross(w vector) vector {
	return vector{v.y*w.z - v.z*w.y, v.z*w.x - v.x*w.z, v.x*w.y - v.y*w.x}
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

func (b box) join(other box) box { return box{b.low.least(other.low), b.high.most(other.high)} }

func (b box) distance(p vector) float64 {
	return b.low.minus(p).most(p.minus(b.high)).most(vector{}).length()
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
