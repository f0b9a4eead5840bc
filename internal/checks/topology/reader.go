package topology

import (
	"math"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// reader reads attributes. A value that is damaged, absent or of the wrong
// kind reads as zero and sets failed, so that a check reads all that it needs
// and asks once whether to trust it.
type reader struct {
	*population.Population
	*vocabulary
	damage *damage.Set

	failed bool
	// dimension is that of the points and directions read since begin, or 0.
	dimension int
	// budget is the work left. Shells may share faces, and edges curves, so a
	// small file could otherwise ask for quadratic work.
	budget geom.Budget
	// splines holds the long B-splines, which are too dear to read for each edge.
	splines map[part21.Instance]*spline
	// lastKnots lends its room to each knot vector in turn.
	lastKnots knotVector
	// lastSpline does the same for the short B-splines.
	lastSpline *spline
}

func newReader(p *population.Population, damage *damage.Set) reader {
	return reader{Population: p, vocabulary: newVocabulary(p), damage: damage, splines: map[part21.Instance]*spline{}}
}

// begin starts on a new subject.
func (r *reader) begin() { r.failed, r.dimension = false, 0 }

// refill sets the budget to many times what a sound model needs.
func (r *reader) refill() { r.budget = geom.Budget(1<<20 + 64*r.Len()) }

// spend takes steps from the budget, and reports whether it had them.
func (r *reader) spend(steps int) bool {
	r.require(r.budget.Spend(steps))
	return !r.budget.Exceeded()
}

func (r *reader) require(condition bool) { r.failed = r.failed || !condition }

// extent returns the instances of the entity that declares an attribute.
func (r *reader) extent(a *dictionary.Attribute) []part21.Instance {
	if a == nil {
		return nil
	}
	return r.Extent(a.Entity)
}

// has reports whether i is of the entity that declares an attribute.
func (r *reader) has(i part21.Instance, a *dictionary.Attribute) bool {
	return a != nil && r.Is(i, a.Entity)
}

// at returns the place of an attribute of i, or of a member in it.
func (r *reader) at(i part21.Instance, a *dictionary.Attribute, members ...int) breach.Place {
	return breach.At(i, append([]int{r.Shape(i).Slot(a)}, members...)...)
}

func (r *reader) value(i part21.Instance, a *dictionary.Attribute) part21.Value {
	if r.damage.Touches(i) && r.damage.Has(i, r.Shape(i).Slot(a)) {
		return part21.Value(part21.Invalid)
	}
	return r.Value(i, a)
}

func (r *reader) follow(i part21.Instance, a *dictionary.Attribute) part21.Instance {
	return r.target(r.value(i, a))
}

func (r *reader) target(v part21.Value) part21.Instance {
	r.require(v.Kind() == part21.Reference)
	return v.Instance()
}

func (r *reader) list(i part21.Instance, a *dictionary.Attribute) []part21.Value {
	return r.members(r.value(i, a))
}

func (r *reader) members(v part21.Value) []part21.Value {
	r.require(v.Kind() == part21.List)
	return r.List(v)
}

func (r *reader) boolean(i part21.Instance, a *dictionary.Attribute) bool {
	item := ""
	if v := r.value(i, a); v.Kind() == part21.Enumeration {
		item = r.Enumeration(v)
	}
	r.require(item == "t" || item == "f")
	return item == "t"
}

func (r *reader) number(v part21.Value) float64 {
	if v.Kind() == part21.Real || v.Kind() == part21.Integer {
		if x := r.Float(v); !math.IsInf(x, 0) {
			return x
		}
	}
	r.failed = true
	return 0
}

// integer cuts a number down to a range in which sums cannot overflow.
func (r *reader) integer(v part21.Value) int {
	if v.Kind() != part21.Integer {
		r.failed = true
		return 0
	}
	return int(min(max(r.Int(v), math.MinInt32), math.MaxInt32))
}

// vector reads a point or a direction. All that one subject reads must have one dimension.
func (r *reader) vector(i part21.Instance, a *dictionary.Attribute) geom.Vector {
	var v [3]float64
	members := r.list(i, a)
	if r.dimension == 0 {
		r.dimension = len(members)
	}
	r.require(len(members) == r.dimension && len(members) <= len(v))
	for k := range min(len(members), len(v)) {
		v[k] = r.number(members[k])
	}
	return geom.Vector{X: v[0], Y: v[1], Z: v[2]}
}

func (r *reader) point(i part21.Instance) geom.Vector { return r.vector(i, r.coordinates) }

// direction reads one as a vector of length 1.
func (r *reader) direction(i part21.Instance) geom.Vector {
	unit, ok := r.vector(i, r.ratios).Unit()
	r.require(ok)
	return unit
}

// vertexPoint returns where a vertex is, unless it is given by other means than coordinates.
func (r *reader) vertexPoint(vertex part21.Instance) (geom.Vector, bool) {
	if !r.has(vertex, r.vertexGeometry) {
		return geom.Vector{}, false
	}
	point := r.follow(vertex, r.vertexGeometry)
	if !r.has(point, r.coordinates) {
		return geom.Vector{}, false
	}
	return r.point(point), true
}

// deepestNesting bounds a chain of oriented items or trimmed curves, which may be a ring.
const deepestNesting = 8

// unwrap returns the edge or face that i uses, and whether it keeps its direction.
func (r *reader) unwrap(i part21.Instance, w wrapper) (element part21.Instance, forward bool) {
	forward = true
	for depth := 0; r.has(i, w.element); depth++ {
		if depth == deepestNesting {
			r.failed = true
			return part21.None, forward
		}
		forward = forward == r.boolean(i, w.orientation)
		i = r.follow(i, w.element)
	}
	return i, forward
}

// ends returns the vertices of an edge or oriented edge, in its own direction.
func (r *reader) ends(i part21.Instance) (start, end part21.Instance) {
	edge, forward := r.unwrap(i, r.orientedEdge)
	start, end = r.follow(edge, r.edgeStart), r.follow(edge, r.edgeEnd)
	if !forward {
		return end, start
	}
	return start, end
}
