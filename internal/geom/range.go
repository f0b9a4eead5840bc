package geom

import "math"

// Range is the values that a parameter takes. Either end may be infinite.
type Range struct {
	Low, High float64
	// Closed marks a parameter whose ends meet. It may then take any value, and repeats.
	Closed bool
}

// fullTurn is the range of an angle.
var fullTurn = Range{0, 2 * math.Pi, true}

// endless is the range along a straight line.
var endless = Range{Low: math.Inf(-1), High: math.Inf(1)}

// Width is the distance between the ends.
func (r Range) Width() float64 { return r.High - r.Low }

// Bounded reports whether both ends are finite.
func (r Range) Bounded() bool { return r.Width() <= math.MaxFloat64 }

// Fit brings a value into the range: by whole periods if it is closed, else to the nearer end.
func (r Range) Fit(t float64) float64 {
	if t >= r.Low && t <= r.High {
		return t
	}
	if r.Closed {
		t -= r.Width() * math.Floor((t-r.Low)/r.Width())
	}
	return min(max(t, r.Low), r.High)
}

// Near returns the value that means the same as t, and is nearest to another.
func (r Range) Near(t, other float64) float64 {
	if r.Closed && math.Abs(other-t) > r.Width()/2 {
		t += r.Width() * math.Round((other-t)/r.Width())
	}
	return t
}

// eighthTurn is the longest piece of a circle that is taken at once.
const eighthTurn = math.Pi / 4

// evenCuts appends the values that divide a stretch into equal pieces no longer than step.
func evenCuts(cuts []float64, from, to, step float64) []float64 {
	const most = 1024
	pieces := min(math.Ceil((to-from)/step-1e-6), most)
	for k := 1.0; k < pieces; k++ {
		cuts = append(cuts, from+(to-from)*k/pieces)
	}
	return cuts
}

// repeatedCuts appends those of some rising values that lie inside a stretch. In a closed range they repeat.
func repeatedCuts(cuts, values []float64, r Range, from, to float64) []float64 {
	const mostTurns = 64
	margin, shift := (to-from)*1e-6, 0.0
	if r.Closed {
		shift = from - r.Fit(from)
	}
	last := from + margin
	for range mostTurns {
		for _, value := range values[above(values, last-shift):] {
			if value += shift; value >= to-margin {
				return cuts
			} else if value > last {
				cuts, last = append(cuts, value), value+margin
			}
		}
		if shift += r.Width(); !r.Closed {
			break
		}
	}
	return cuts
}

// above returns the position of the first of some rising values that is above t.
func above(values []float64, t float64) int {
	low, high := 0, len(values)
	for low < high {
		if middle := (low + high) / 2; values[middle] <= t {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}
