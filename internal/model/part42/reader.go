// Package part42 reads the geometry and topology of ISO 10303-42: points, curves
// and surfaces as those of package geom, and the way from a face to its vertices.
package part42

import (
	"cmp"
	"math"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/units"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Reader reads attributes. A value that is damaged, absent or of the wrong kind
// reads as zero and sets Failed, so that a caller reads all that it needs and
// asks once whether to trust it. A Reader is for one goroutine.
type Reader struct {
	*population.Population
	*Vocabulary
	damage *damage.Set

	Failed bool
	// Reported marks a failure that the checks of structure or topology report.
	Reported bool
	// Unknown is an instance that failed for being of an entity which cannot be evaluated, or part21.None.
	Unknown part21.Instance
	// Budget is the work left. Shells may share faces, and edges curves, so a
	// small file could otherwise ask for quadratic work.
	Budget geom.Budget

	// Effort multiplies what Refill gives. Zero stands for 1.
	Effort int

	// length and angle multiply those that are read.
	length, angle float64
	// dimension is that of the points and directions read since Begin, or 0.
	dimension int
	// nesting counts the curves and surfaces that are being read, one inside another.
	nesting int
	splines splineCache
	// lastKnots lends its room to each knot vector in turn.
	lastKnots KnotVector
}

// NewReader returns one that leaves lengths and angles as the file writes them.
func NewReader(p *population.Population, words *Vocabulary, damage *damage.Set) *Reader {
	r := &Reader{Population: p, Vocabulary: words, damage: damage, length: 1, angle: 1}
	r.Begin()
	r.Refill()
	return r
}

// Fork returns a new reader of the same population.
func (r *Reader) Fork() *Reader { return NewReader(r.Population, r.Vocabulary, r.damage) }

// Convert has the lengths and angles of a context read in millimetres and radians.
func (r *Reader) Convert(context units.Context) {
	if length := context.Millimetres(); length != r.length {
		r.length, r.splines = length, splineCache{}
	}
	r.angle = cmp.Or(context.Angle.Size, 1)
}

// Begin starts on a new subject.
func (r *Reader) Begin() { r.Failed, r.Reported, r.Unknown, r.dimension = false, false, part21.None, 0 }

// Refill sets the budget to many times what a sound model needs.
func (r *Reader) Refill() { r.Budget = geom.Budget(1<<20 + 64*r.Len()).Times(r.Effort) }

// Spend takes steps from the budget, and reports whether it had them.
func (r *Reader) Spend(steps int) bool {
	r.Require(r.Budget.Spend(steps))
	return !r.Budget.Exceeded()
}

// Require fails the subject unless a condition holds.
func (r *Reader) Require(condition bool) { r.Failed = r.Failed || !condition }

// Holders returns the instances of the entity that declares an attribute.
func (r *Reader) Holders(a *dictionary.Attribute) []part21.Instance {
	if a == nil {
		return nil
	}
	return r.Extent(a.Entity)
}

// Has reports whether i is of the entity that declares an attribute.
func (r *Reader) Has(i part21.Instance, a *dictionary.Attribute) bool {
	return a != nil && r.Is(i, a.Entity)
}

// Get returns the value of an attribute, which is invalid if it is damaged.
func (r *Reader) Get(i part21.Instance, a *dictionary.Attribute) part21.Value {
	if r.damage.Touches(i) && r.damage.Has(i, r.Shape(i).Slot(a)) {
		r.Reported = true
		return part21.Value(part21.Invalid)
	}
	return r.Value(i, a)
}

// Follow returns the instance that an attribute refers to.
func (r *Reader) Follow(i part21.Instance, a *dictionary.Attribute) part21.Instance {
	return r.Referent(r.Get(i, a))
}

// Referent returns the instance that a value refers to.
func (r *Reader) Referent(v part21.Value) part21.Instance {
	r.Require(v.Kind() == part21.Reference)
	return v.Instance()
}

// Items returns the members of an attribute that is a list.
func (r *Reader) Items(i part21.Instance, a *dictionary.Attribute) []part21.Value {
	return r.Members(r.Get(i, a))
}

// Members returns those of a list.
func (r *Reader) Members(v part21.Value) []part21.Value {
	r.Require(v.Kind() == part21.List)
	return r.List(v)
}

// Boolean reads an attribute that is true or false.
func (r *Reader) Boolean(i part21.Instance, a *dictionary.Attribute) bool {
	item := ""
	if v := r.Get(i, a); v.Kind() == part21.Enumeration {
		item = r.Enumeration(v)
	}
	r.Require(item == "t" || item == "f")
	return item == "t"
}

// Number reads a finite one, as it is written.
func (r *Reader) Number(v part21.Value) float64 {
	if v.Kind() == part21.Real || v.Kind() == part21.Integer {
		if x := r.Float(v); !math.IsInf(x, 0) {
			return x
		}
	}
	r.Failed = true
	return 0
}

// Integer cuts a number down to a range in which sums cannot overflow.
func (r *Reader) Integer(v part21.Value) int {
	if v.Kind() != part21.Integer {
		r.Failed = true
		return 0
	}
	return int(min(max(r.Int(v), math.MinInt32), math.MaxInt32))
}

// named returns a value by the names of its entity and attribute. That is too slow for the common entities.
func (r *Reader) named(i part21.Instance, entity, attribute string) part21.Value {
	return r.Get(i, r.Attribute(entity, attribute))
}

func (r *Reader) is(i part21.Instance, entity string) bool { return r.Is(i, r.Schema.Entity(entity)) }

// distance reads a length.
func (r *Reader) distance(v part21.Value) float64 { return r.Number(v) * r.length }

// unknown fails the subject on an instance that cannot be evaluated.
func (r *Reader) unknown(i part21.Instance) {
	if !r.Failed {
		r.Failed, r.Unknown = true, i
	}
}

// enter reports whether to go into one more curve or surface. They may be defined in a ring. Defer leave after it.
func (r *Reader) enter() bool {
	r.nesting++
	r.Require(r.nesting <= DeepestNesting && r.Spend(1))
	return !r.Failed
}

func (r *Reader) leave() { r.nesting-- }

// vector reads a point or a direction. All that one subject reads must have one dimension.
func (r *Reader) vector(i part21.Instance, a *dictionary.Attribute) geom.Vector {
	var v [3]float64
	members := r.Items(i, a)
	if r.dimension == 0 {
		r.dimension = len(members)
	}
	r.Require(len(members) == r.dimension && len(members) <= len(v))
	for k := range min(len(members), len(v)) {
		v[k] = r.Number(members[k])
	}
	return geom.Vector{X: v[0], Y: v[1], Z: v[2]}
}

// Point reads a cartesian_point.
func (r *Reader) Point(i part21.Instance) geom.Vector {
	return r.vector(i, r.coordinates).Scale(r.length)
}

// Direction reads one as a vector of length 1.
func (r *Reader) Direction(i part21.Instance) geom.Vector {
	unit, ok := r.vector(i, r.ratios).Unit()
	r.Require(ok)
	return unit
}
