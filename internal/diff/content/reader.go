package content

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/units"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Anchors are the instances that are compared in another place, such as parts and faces.
// What refers to one does not change when that does.
type Anchors interface {
	// Anchor returns what stands for an instance in both files, and whether it is an anchor.
	Anchor(part21.Instance) (Digest, bool)
	// Unlisted reports whether it makes no difference which representations list an item.
	Unlisted(part21.Instance) bool
}

// Reader reads the content of one model. It is for one goroutine.
type Reader struct {
	p        *population.Population
	r        navigate.Reader
	contexts *units.Contexts
	// layouts has one for each signature.
	layouts []*layout
	cyclic  map[part21.Instance]bool
	anchors Anchors
	views   map[scale]*view
}

// scale is the sizes of the units of length and angle, in millimetres and radians.
type scale struct{ length, angle float64 }

// view reads instances in some units, and keeps their digests.
type view struct {
	*Reader
	scale
	pages [][]Digest
}

// NewReader returns one that has no anchors. The layouts must include those of the model.
func NewReader(m *model.Model, layouts Layouts) *Reader {
	p := m.Population
	r := &Reader{p: p, r: navigate.Plain(p), contexts: m.Units, cyclic: findCycles(p), views: map[scale]*view{}}
	for _, signature := range p.Signatures {
		r.layouts = append(r.layouts, layouts[fmt.Sprint(signature)])
	}
	return r
}

// Anchored returns another reader of the same model.
func (r *Reader) Anchored(anchors Anchors) *Reader {
	other := *r
	other.anchors, other.views = anchors, map[scale]*view{}
	return &other
}

// Cyclic reports whether references lead from an instance back to it, by way of others.
// No digest follows a reference from one such instance to another, so each must be compared for itself.
func (r *Reader) Cyclic(i part21.Instance) bool { return r.cyclic[i] }

// Node is an instance, with the units that its numbers are in.
type Node struct {
	Instance part21.Instance
	// Open has the instance compared by its values, even if it is an anchor.
	Open bool
	view *view
}

// Node returns an instance in the units of a context. Below a representation, those of its own context hold.
func (r *Reader) Node(i part21.Instance, context units.Context) Node {
	return Node{Instance: i, view: r.in(context)}
}

func (r *Reader) in(context units.Context) *view {
	s := scale{context.Millimetres(), cmp.Or(context.Angle.Size, 1)}
	if r.views[s] == nil {
		// Units that differ by noise share a view.
		rounded := scale{phrase.Significant(s.length, 10), phrase.Significant(s.angle, 10)}
		if r.views[rounded] == nil {
			r.views[rounded] = &view{Reader: r, scale: rounded}
		}
		r.views[s] = r.views[rounded]
	}
	return r.views[s]
}

func (r *Reader) layoutOf(i part21.Instance) *layout { return r.layouts[r.p.Signature(i)] }

func (r *Reader) anchor(i part21.Instance) (Digest, bool) {
	if r.anchors == nil {
		return Digest{}, false
	}
	return r.anchors.Anchor(i)
}

var contextOfItems = navigate.Role{Entity: "representation", Attribute: "context_of_items"}

// Context returns the units of a representation.
func (r *Reader) Context(representation part21.Instance) units.Context {
	return r.contexts.Of(navigate.Follow(r.r, representation, contextOfItems))
}

// record is the values of an instance.
type record struct {
	*layout
	view       *view
	holder     part21.Instance
	parameters []part21.Value
}

func (v *view) record(i part21.Instance) record {
	r := record{v.layoutOf(i), v, i, v.p.Parameters(i)}
	if r.representation {
		r.view = v.in(v.Context(i))
	}
	return r
}

func (n Node) record() record { return n.view.record(n.Instance) }

// value returns that of the kth field.
func (r *record) value(k int) value {
	return value{r.view, r.holder, r.fields[k], r.parameters[r.fields[k].position]}
}

// value is a parameter of an instance, or a member of one.
type value struct {
	view   *view
	holder part21.Instance
	field
	part21.Value
}

// bare takes a value out of the name of its type, which some exporters leave out.
func (v value) bare() value {
	if v.Kind() != part21.Typed {
		return v
	}
	return v.untyped()
}

func (v value) untyped() value {
	for v.Kind() == part21.Typed {
		var name string
		name, v.Value = v.view.p.Typed(v.Value)
		v.field = v.inside(name)
	}
	return v
}

func (v value) member(member part21.Value) value {
	v.Value, v.unordered = member, false
	return v
}

func (v value) isNumber() bool { return v.Kind() == part21.Real || v.Kind() == part21.Integer }

// isLink reports whether the value is a reference that is followed.
func (v value) isLink() bool {
	target := v.Instance()
	if v.Kind() != part21.Reference || target == v.holder || len(v.view.cyclic) > 0 && v.view.cyclic[target] && v.view.cyclic[v.holder] {
		return false
	}
	if v.sort == unit {
		_, base := v.view.measure(v.holder)
		return base == ""
	}
	return true
}

func (v value) node() Node { return Node{Instance: v.Instance(), view: v.view} }

// number converts lengths, angles and measures.
func (v value) number() float64 {
	x := v.view.p.Float(v.Value)
	switch v.sort {
	case length:
		return x * v.view.length
	case angle:
		return x * v.view.angle
	case amount:
		if converted, base := v.view.measure(v.holder); base != "" {
			return converted
		}
	}
	return x
}

// measure returns one as a multiple of a base unit. The base is empty where the file does not define the unit.
func (r *Reader) measure(i part21.Instance) (float64, string) {
	if q, known := units.QuantityOf(r.r, i); known {
		return q.Value, fmt.Sprint("g", math.Round(1000*q.Mass)+0, "mm", math.Round(1000*q.Length)+0)
	}
	x, unit := units.Measure(r.r, i)
	size, _ := units.SizeOf(r.r, unit)
	return x * size.Times, size.Base
}

// word returns what a value says that is no number, list or link. An unset text is an empty one.
func (v value) word() string {
	p := v.view.p
	switch v.Kind() {
	case part21.String:
		return strings.TrimSpace(p.Text(v.Value))
	case part21.Enumeration:
		return p.Enumeration(v.Value)
	case part21.Binary:
		return p.Bits(v.Value)
	case part21.Reference:
		if v.sort == unit {
			_, base := v.view.measure(v.holder)
			return base
		}
		return "\x00" + p.Shape(v.Instance()).Name
	case part21.Dangling:
		return "\x00dangling"
	case part21.External:
		return "\x00external"
	case part21.Invalid:
		return "\x00" + Written(p.File, p.Locate(v.holder, int(v.position)))
	}
	return ""
}

// Damaged reports whether an instance rests on a value that cannot be trusted. It passes over those
// in seen, and adds those that it visits.
func (n Node) Damaged(damaged *damage.Set, seen map[part21.Instance]bool) bool {
	p := n.view.p
	for queue := []part21.Instance{n.Instance}; len(queue) > 0 && !damaged.Empty(); queue = queue[1:] {
		if i := queue[0]; !seen[i] {
			seen[i] = true
			if l := n.view.layoutOf(i); l.broken || slices.ContainsFunc(l.fields, func(f field) bool { return damaged.Has(i, int(f.position)) }) {
				return true
			}
			p.EachTarget(i, func(target part21.Instance) { queue = append(queue, target) })
		}
	}
	return false
}
