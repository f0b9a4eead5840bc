package geom

// No formula gives the point of a free-form surface that is nearest to another.
// Newton's method finds it from a start nearby, and Locate from nowhere.

import "math"

// Freeform is a Surface whose Foot is searched for, and is the nearest point only of those around its start.
type Freeform interface {
	Surface
	// starts offers parameters all over the surface, each with a point that is about there.
	starts(p Vector, dense bool, offer func(UV, Vector))
}

// descend is Foot by the method of Gauss and Newton, within the ranges of the parameters.
func descend(s Surface, ranges *[2]Range, p Vector, at UV) (UV, float64) {
	const steps, halvings = 40, 6
	point, alongU, alongV := s.At(at)
	rest := p.Sub(point)
	for range steps {
		step := boundedStep(ranges, at, rest, alongU, alongV)
		moved := alongU.Scale(step[0]).Plus(step[1], alongV)
		if settled(ranges[0], step[0]) && settled(ranges[1], step[1]) || moved.Dot(moved) <= 1e-8*rest.Dot(rest) {
			return UV{at[0] + step[0], at[1] + step[1]}, rest.Distance(moved)
		}
		for halved := 0; ; halved++ {
			next := UV{at[0] + step[0], at[1] + step[1]}
			point, alongU, alongV = s.At(next)
			if left := p.Sub(point); left.Dot(left) < rest.Dot(rest) {
				at, rest = next, left
				break
			}
			if step = (UV{step[0] / 3, step[1] / 3}); halved == halvings {
				return at, rest.Length()
			}
		}
	}
	return at, rest.Length()
}

// settled reports whether a step is so small that its square is lost.
func settled(r Range, step float64) bool {
	if r.Bounded() {
		return math.Abs(step) <= 3e-6*r.Width()
	}
	return math.Abs(step) <= 1e-6
}

// boundedStep returns the step that takes up most of rest. At the end of a range it slides along the border.
func boundedStep(ranges *[2]Range, at UV, rest, alongU, alongV Vector) UV {
	step, along := Resolve(rest, alongU, alongV), [2]Vector{alongU, alongV}
	for axis := range step {
		if allowed := ranges[axis].allow(at[axis], step[axis]); allowed != step[axis] {
			other := 1 - axis
			step[axis] = allowed
			step[other] = ranges[other].allow(at[other], Resolve(rest.Plus(-allowed, along[axis]), along[other], Vector{})[0])
			break
		}
	}
	return step
}

// allow cuts a step short at the end of the range, and at a third of its width.
func (r Range) allow(from, step float64) float64 {
	if longest := r.Width() / 3; math.Abs(step) > longest {
		step = math.Copysign(longest, step)
	}
	if to := from + step; !r.Closed && (to < r.Low || to > r.High) {
		return r.Fit(to) - from
	}
	return step
}

// Locate returns the parameters of the point nearest to p on all of a surface, or of any within enough, and its distance.
func Locate(s Surface, p Vector, enough float64, budget *Budget) (at UV, distance float64) {
	free, searched := s.(Freeform)
	if !searched {
		return s.Foot(p, UV{})
	}
	const costOfFoot = 8
	distance = math.Inf(1)
	for _, dense := range [...]bool{false, true} {
		for _, start := range bestStarts(free, p, dense, budget) {
			if math.IsInf(start.squared, 1) || !budget.Spend(costOfFoot) {
				break
			}
			if found, d := s.Foot(p, start.at); d < distance {
				at, distance = found, d
			}
			if distance <= enough {
				return at, distance
			}
		}
	}
	return at, distance
}

type start struct {
	at      UV
	squared float64
}

// bestStarts returns those that are nearest to p, the nearest first.
func bestStarts(s Freeform, p Vector, dense bool, budget *Budget) (best [6]start) {
	for k := range best {
		best[k].squared = math.Inf(1)
	}
	if budget.Exceeded() {
		return best
	}
	offered := 0
	s.starts(p, dense, func(at UV, point Vector) {
		offered++
		rest := point.Sub(p)
		own := start{at, rest.Dot(rest)}
		for k := len(best) - 1; k >= 0 && own.squared < best[k].squared; k-- {
			if k+1 < len(best) {
				best[k+1] = best[k]
			}
			best[k] = own
		}
	})
	if !dense {
		offered /= 16
	}
	budget.Spend(offered)
	return best
}

// sparse returns at most some of the values, evenly chosen.
func sparse(values []float64, most int) []float64 {
	if len(values) <= most {
		return values
	}
	for k := range most {
		values[k] = values[k*(len(values)-1)/(most-1)]
	}
	return values[:most]
}
