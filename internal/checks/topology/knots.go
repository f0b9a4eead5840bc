package topology

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
)

// knotVector is what a B-spline states about one of its parameters.
type knotVector struct {
	degree, controlPoints int
	multiplicities        []int
	knots                 []float64
}

// flaw is the first thing that is wrong with a knot vector. The zero value is none.
type flaw struct {
	rule, message string
	// inKnots reports whether to mark the knots, and not the multiplicities.
	inKnots bool
	// member is the position in that list, where one member is at fault.
	member []int
}

func (f flaw) isError() bool { return f.rule != "" && f.rule != splineIrregularKnots }

// statedKnots returns a vector that is good until the next call.
func (r *reader) statedKnots(i part21.Instance, along parameter, controlPoints int) knotVector {
	k := &r.lastKnots
	*k = knotVector{r.integer(r.value(i, along.degree)), controlPoints, k.multiplicities[:0], k.knots[:0]}
	for _, v := range r.list(i, along.multiplicities) {
		k.multiplicities = append(k.multiplicities, r.integer(v))
	}
	for _, v := range r.list(i, along.knots) {
		k.knots = append(k.knots, r.number(v))
	}
	return *k
}

// curveKnots returns the knots that a curve states, or that its entity implies.
func (r *reader) curveKnots(i part21.Instance, controlPoints int) knotVector {
	if r.has(i, r.alongCurve.knots) {
		return r.statedKnots(i, r.alongCurve, controlPoints)
	}
	if r.has(i, r.polylinePoints) {
		return evenKnots(1, controlPoints, 2, 1)
	}
	switch degree := r.integer(r.value(i, r.alongCurve.degree)); {
	case r.Is(i, r.uniformCurve):
		return evenKnots(degree, controlPoints, 1, 1)
	case r.Is(i, r.quasiUniformCurve):
		return evenKnots(degree, controlPoints, degree+1, 1)
	case r.Is(i, r.bezierCurve):
		return evenKnots(degree, controlPoints, degree+1, degree)
	}
	r.failed = true
	return knotVector{}
}

// evenKnots returns knots one apart, with the given multiplicities at the ends and between them.
func evenKnots(degree, controlPoints, atEnds, between int) knotVector {
	k := knotVector{degree: degree, controlPoints: controlPoints}
	if k.degreeFlaw() == "" {
		inner := slices.Repeat([]int{between}, (controlPoints+degree+1-2*atEnds)/between)
		k.multiplicities = slices.Concat([]int{atEnds}, inner, []int{atEnds})
		for n := range k.multiplicities {
			k.knots = append(k.knots, float64(n))
		}
	}
	return k
}

// expand appends each knot of a vector that has no error, as often as its multiplicity says.
func (k knotVector) expand(knots []float64) []float64 {
	knots = slices.Grow(knots, k.controlPoints+k.degree+1)
	for n, knot := range k.knots {
		for range k.multiplicities[n] {
			knots = append(knots, knot)
		}
	}
	return knots
}

func (k knotVector) degreeFlaw() string {
	switch {
	case k.degree < 1:
		return fmt.Sprintf("the degree is %d, but must be at least 1", k.degree)
	case k.controlPoints <= k.degree:
		return fmt.Sprintf("degree %d needs at least %d control points, but there are %d", k.degree, k.degree+1, k.controlPoints)
	}
	return ""
}

// flaw asks what constraints_param_b_spline of ISO 10303-42 does, but tells the
// vectors that define no curve from those that are merely written oddly.
func (k knotVector) flaw() flaw {
	if message := k.degreeFlaw(); message != "" {
		return flaw{rule: splineControlPoints, message: message}
	}
	if len(k.knots) != len(k.multiplicities) {
		return flaw{splineKnots, fmt.Sprintf("there are %d knots but %d multiplicities", len(k.knots), len(k.multiplicities)), true, nil}
	}
	sum := 0
	for n, multiplicity := range k.multiplicities {
		switch sum += multiplicity; {
		case multiplicity < 1:
			return flaw{splineKnots, fmt.Sprintf("knot %d has multiplicity %d, but needs at least 1", n+1, multiplicity), false, []int{n}}
		case n > 0 && k.knots[n] < k.knots[n-1]:
			return flaw{splineKnots, fmt.Sprintf("the knots must rise, but %v follows %v", k.knots[n], k.knots[n-1]), true, []int{n}}
		}
	}
	if want := k.controlPoints + k.degree + 1; sum != want {
		const format = "the knot multiplicities add up to %d, but %d control points of degree %d need %d"
		return flaw{splineKnots, fmt.Sprintf(format, sum, k.controlPoints, k.degree, want), false, nil}
	}
	if k.knot(k.degree) == k.knot(k.controlPoints) {
		return flaw{splineKnots, "the knots leave the parameter no range to run over", true, nil}
	}
	return k.irregularity()
}

// knot returns a member of the expanded vector.
func (k knotVector) knot(position int) float64 {
	n := 0
	for ; position >= k.multiplicities[n]; n++ {
		position -= k.multiplicities[n]
	}
	return k.knots[n]
}

func (k knotVector) irregularity() flaw {
	for n, multiplicity := range k.multiplicities {
		most := k.degree
		if n == 0 || n == len(k.knots)-1 {
			most++
		}
		switch {
		case n > 0 && k.knots[n] == k.knots[n-1]:
			return flaw{splineIrregularKnots, fmt.Sprintf("the knot %v is listed twice, where its multiplicity should say so", k.knots[n]), true, []int{n}}
		case multiplicity > most:
			const format = "knot %d has multiplicity %d, but degree %d allows at most %d there"
			return flaw{splineIrregularKnots, fmt.Sprintf(format, n+1, multiplicity, k.degree, most), false, []int{n}}
		}
	}
	return flaw{}
}
