package topology

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/units"
)

// The range of accuracy, in metres, that CAD systems commonly work to. The
// coarsest stands in where a context states none. A gap below the finest harms
// no importer, whatever the context claims.
const coarsest, finest = 1e-5, 1e-10

// tolerance is the distance within which two points are one, in the unit of their coordinates.
type tolerance struct {
	distance float64
	// stated is the context's uncertainty, or 0.
	stated float64
	unit   string
	// millimetres is the size of the unit.
	millimetres float64
}

var unitSymbols = map[string]string{"micrometre": "µm", "millimetre": "mm", "centimetre": "cm", "metre": "m"}

func toleranceOf(context units.Context) tolerance {
	const millimetre = 1e-3
	size := cmp.Or(context.Length.Size, millimetre)
	return tolerance{
		distance:    max(cmp.Or(context.Uncertainty, coarsest/size), finest/size),
		stated:      context.Uncertainty,
		millimetres: context.Millimetres(),
		unit:        cmp.Or(unitSymbols[context.Length.Name], context.Length.Name),
	}
}

// admits reports whether a gap at a point is within the tolerance, or within
// what rounding does to coordinates of that size.
func (t tolerance) admits(gap float64, at geom.Vector) bool {
	return !(gap > t.distance+at.Length()*1e-13)
}

// length writes a distance with its unit.
func (t tolerance) length(distance float64) string {
	return strings.TrimSpace(fmt.Sprintf("%.3g %s", distance, t.unit))
}

func (t tolerance) String() string {
	if t.stated == 0 {
		return "the file states no uncertainty, so " + t.length(t.distance) + " is assumed"
	}
	return "the file's uncertainty is " + t.length(t.stated)
}

// tolerances gives each edge and loop the tolerance of the representation that
// holds it: the loosest where several do, and the file's loosest where none does.
type tolerances struct {
	r *reader
	// holds says for each shape whether its instances can lead to an edge.
	holds []bool
	// distinct holds each tolerance once, the loosest first, and roots the items that have it.
	distinct []tolerance
	roots    map[tolerance][]part21.Instance
	// ranks holds, once it is needed, 1 more than each instance's index in distinct, or 0.
	ranks []int32
}

func newTolerances(r *reader, contexts *units.Contexts) *tolerances {
	t := &tolerances{r: r, holds: make([]bool, len(r.Shapes)), roots: map[tolerance][]part21.Instance{}}
	for _, name := range []string{
		"topological_representation_item", "solid_model", "boolean_result", "compound_representation_item",
		"shell_based_surface_model", "face_based_surface_model", "shell_based_wireframe_model", "edge_based_wireframe_model",
	} {
		for index, shape := range r.Shapes {
			t.holds[index] = t.holds[index] || shape.Is(r.Schema.Entity(name))
		}
	}
	t.findRoots(contexts)
	if len(t.distinct) == 0 {
		t.distinct = []tolerance{toleranceOf(units.Context{})}
	}
	slices.SortFunc(t.distinct, func(a, b tolerance) int {
		return cmp.Or(cmp.Compare(b.distance, a.distance), cmp.Compare(a.String(), b.String()))
	})
	return t
}

func (t *tolerances) findRoots(contexts *units.Contexts) {
	p := t.r.Population
	items, contextOfItems := p.Attribute("representation", "items"), p.Attribute("representation", "context_of_items")
	for _, representation := range t.r.Holders(items) {
		for _, v := range p.List(p.Value(representation, items)) {
			if !t.leadsToEdges(v.Instance()) {
				continue
			}
			own := toleranceOf(contexts.Of(p.Value(representation, contextOfItems).Instance()))
			if t.roots[own] == nil {
				t.distinct = append(t.distinct, own)
			}
			t.roots[own] = append(t.roots[own], v.Instance())
		}
	}
}

func (t *tolerances) leadsToEdges(i part21.Instance) bool {
	return i != part21.None && t.holds[t.r.Shape(i).Index]
}

// tightest admits only what every tolerance in the file does, and costs no search.
func (t *tolerances) tightest() tolerance { return t.distinct[len(t.distinct)-1] }

func (t *tolerances) of(i part21.Instance) tolerance {
	if len(t.distinct) == 1 {
		return t.distinct[0]
	}
	if t.ranks == nil {
		t.rank()
	}
	return t.distinct[max(t.ranks[i]-1, 0)]
}

func (t *tolerances) rank() {
	t.ranks = make([]int32, t.r.Len())
	for index, own := range t.distinct {
		var pending []part21.Instance
		reach := func(i part21.Instance) {
			if t.ranks[i] == 0 && t.leadsToEdges(i) {
				t.ranks[i] = int32(index + 1)
				pending = append(pending, i)
			}
		}
		for _, root := range t.roots[own] {
			reach(root)
		}
		for len(pending) > 0 {
			i := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			t.r.EachTarget(i, reach)
		}
	}
}
