package part42

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
)

// KnotVector is what a B-spline states about one of its parameters.
type KnotVector struct {
	degree, controlPoints int
	multiplicities        []int
	knots                 []float64
}

// Flaw is the first thing that is wrong with a knot vector. The zero value is none.
type Flaw struct {
	Kind    FlawKind
	Message string
	// InKnots reports whether to mark the knots, and not the multiplicities.
	InKnots bool
	// Member is the position in that list, where one member is at fault.
	Member []int
}

// FlawKind is the way in which a knot vector is wrong.
type FlawKind uint8

// The kinds of flaw. Those after Irregular leave the B-spline undefined.
const (
	Regular FlawKind = iota
	Irregular
	WrongKnots
	WrongDegree
)

// Fatal reports whether the flaw leaves the B-spline undefined.
func (f Flaw) Fatal() bool { return f.Kind > Irregular }

// StatedKnots returns a vector that is good until the next call.
func (r *Reader) StatedKnots(i part21.Instance, along Parameter, controlPoints int) KnotVector {
	k := &r.lastKnots
	*k = KnotVector{r.Integer(r.Get(i, along.Degree)), controlPoints, k.multiplicities[:0], k.knots[:0]}
	for _, v := range r.Items(i, along.Multiplicities) {
		k.multiplicities = append(k.multiplicities, r.Integer(v))
	}
	for _, v := range r.Items(i, along.Knots) {
		k.knots = append(k.knots, r.Number(v))
	}
	return *k
}

// knots returns those that a B-spline states, or that its entity implies.
func (r *Reader) knots(i part21.Instance, along Parameter, controlPoints int) KnotVector {
	if r.Has(i, along.Knots) {
		return r.StatedKnots(i, along, controlPoints)
	}
	if r.Has(i, r.polylinePoints) {
		return evenKnots(1, controlPoints, 2, 1)
	}
	switch degree := r.Integer(r.Get(i, along.Degree)); {
	case r.Is(i, along.uniform):
		return evenKnots(degree, controlPoints, 1, 1)
	case r.Is(i, along.quasiUniform):
		return evenKnots(degree, controlPoints, degree+1, 1)
	case r.Is(i, along.bezier):
		return evenKnots(degree, controlPoints, degree+1, degree)
	}
	r.unknown(i)
	return KnotVector{}
}

// ImpliedFlaw says what is wrong with a B-spline that states no knots.
func ImpliedFlaw(degree, controlPoints int, bezier bool) Flaw {
	message := KnotVector{degree: degree, controlPoints: controlPoints}.degreeFlaw()
	if message == "" && bezier && (controlPoints-1)%degree != 0 {
		message = fmt.Sprintf("%d control points do not make whole Bézier pieces of degree %d", controlPoints, degree)
	}
	if message == "" {
		return Flaw{}
	}
	return Flaw{Kind: WrongDegree, Message: message}
}

// evenKnots returns knots one apart, with the given multiplicities at the ends and between them. The parameter starts at 0.
func evenKnots(degree, controlPoints, atEnds, between int) KnotVector {
	k := KnotVector{degree: degree, controlPoints: controlPoints}
	if k.degreeFlaw() == "" {
		inner := slices.Repeat([]int{between}, (controlPoints+degree+1-2*atEnds)/between)
		k.multiplicities = slices.Concat([]int{atEnds}, inner, []int{atEnds})
		for n := range k.multiplicities {
			k.knots = append(k.knots, float64(n-(degree+1-atEnds)))
		}
	}
	return k
}

// expand returns each knot of a vector that has no fatal flaw, as often as its multiplicity says.
func (k KnotVector) expand() []float64 {
	knots := make([]float64, 0, k.controlPoints+k.degree+1)
	for n, knot := range k.knots {
		for range k.multiplicities[n] {
			knots = append(knots, knot)
		}
	}
	return knots
}

func (k KnotVector) degreeFlaw() string {
	switch {
	case k.degree < 1:
		return fmt.Sprintf("the degree is %d, but must be at least 1", k.degree)
	case k.controlPoints <= k.degree:
		return fmt.Sprintf("degree %d needs at least %d control points, but there are %d", k.degree, k.degree+1, k.controlPoints)
	}
	return ""
}

// Flaw asks what constraints_param_b_spline of ISO 10303-42 does, but tells the
// vectors that define no curve from those that are merely written oddly.
func (k KnotVector) Flaw() Flaw {
	if message := k.degreeFlaw(); message != "" {
		return Flaw{Kind: WrongDegree, Message: message}
	}
	if len(k.knots) != len(k.multiplicities) {
		return Flaw{WrongKnots, fmt.Sprintf("there are %d knots but %d multiplicities", len(k.knots), len(k.multiplicities)), true, nil}
	}
	sum := 0
	for n, multiplicity := range k.multiplicities {
		switch sum += multiplicity; {
		case multiplicity < 1:
			return Flaw{WrongKnots, fmt.Sprintf("knot %d has multiplicity %d, but needs at least 1", n+1, multiplicity), false, []int{n}}
		case n > 0 && k.knots[n] < k.knots[n-1]:
			return Flaw{WrongKnots, fmt.Sprintf("the knots must rise, but %v follows %v", k.knots[n], k.knots[n-1]), true, []int{n}}
		}
	}
	if want := k.controlPoints + k.degree + 1; sum != want {
		const format = "the knot multiplicities add up to %d, but %d control points of degree %d need %d"
		return Flaw{WrongKnots, fmt.Sprintf(format, sum, k.controlPoints, k.degree, want), false, nil}
	}
	if k.knot(k.degree) == k.knot(k.controlPoints) {
		return Flaw{WrongKnots, "the knots leave the parameter no range to run over", true, nil}
	}
	return k.irregularity()
}

// knot returns a member of the expanded vector.
func (k KnotVector) knot(position int) float64 {
	n := 0
	for ; position >= k.multiplicities[n]; n++ {
		position -= k.multiplicities[n]
	}
	return k.knots[n]
}

func (k KnotVector) irregularity() Flaw {
	for n, multiplicity := range k.multiplicities {
		most := k.degree
		if n == 0 || n == len(k.knots)-1 {
			most++
		}
		switch {
		case n > 0 && k.knots[n] == k.knots[n-1]:
			return Flaw{Irregular, fmt.Sprintf("the knot %v is listed twice, where its multiplicity should say so", k.knots[n]), true, []int{n}}
		case multiplicity > most:
			const format = "knot %d has multiplicity %d, but degree %d allows at most %d there"
			return Flaw{Irregular, fmt.Sprintf(format, n+1, multiplicity, k.degree, most), false, []int{n}}
		}
	}
	return Flaw{}
}
