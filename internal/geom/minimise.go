package geom

import "math"

// Minimise finds the least value between low and high of a function with one
// minimum, by golden-section search. It stops early at a value that is small enough.
func Minimise(f func(float64) float64, low, high, enough float64) (at, least float64) {
	const shrink, steps = 1 / math.Phi, 56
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
	if atLeft < atRight {
		return left, atLeft
	}
	return right, atRight
}
