package pmi

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
	"github.com/steplint/steplint/internal/text/phrase"
)

// decoder is a navigate.Reader that notes when the record in hand rests on
// something that cannot be trusted.
type decoder struct {
	navigate.Reader
	p        *population.Population
	damaged  func() *damage.Set
	products *product.Structure
	shapes   *brep.Shapes

	// doubt is that of the record in hand.
	doubt bool
	// steps is what is left of the work allowed. Requirements may share features
	// and lists without limit, so a small file could otherwise take any time.
	steps geom.Budget
	// intact says, by role, whether no instance has a damaged value in it.
	intact map[navigate.Role]bool

	// shownBy holds the annotations that are linked to an instance.
	shownBy  map[part21.Instance][]*Annotation
	datumAt  map[part21.Instance]*Datum
	elements map[part21.Instance]*element
	// sized holds the faces whose size a dimension gives.
	sized map[part21.Instance]bool
}

func newDecoder(p *population.Population, damaged func() *damage.Set, products *product.Structure, shapes *brep.Shapes) *decoder {
	const leastSteps, stepsPerInstance = 1 << 20, 32
	return &decoder{
		Reader: navigate.Plain(p), p: p, damaged: damaged, products: products, shapes: shapes,
		steps:  geom.Budget(leastSteps + stepsPerInstance*p.Len()),
		intact: map[navigate.Role]bool{}, shownBy: map[part21.Instance][]*Annotation{},
		datumAt: map[part21.Instance]*Datum{}, sized: map[part21.Instance]bool{}, elements: map[part21.Instance]*element{},
	}
}

func role(name string) navigate.Role { return navigate.Roles(name)[0] }

// spend reports whether some more work is allowed.
func (d *decoder) spend(steps int) bool {
	allowed := d.steps.Spend(steps)
	d.doubt = d.doubt || !allowed
	return allowed
}

// Value implements navigate.Reader.
func (d *decoder) Value(i part21.Instance, r navigate.Role) part21.Value {
	v := d.Reader.Value(i, r)
	if d.Is(i, r.Entity) && d.isDamaged(i, r) {
		d.doubt = true
	}
	return v
}

func (d *decoder) isDamaged(i part21.Instance, r navigate.Role) bool {
	attribute := d.p.Attribute(r.Entity, r.Attribute)
	if attribute == nil {
		return true
	}
	slot := d.p.Shape(i).Slot(attribute)
	return slot < 0 || d.damaged().Has(i, slot) || d.p.Parameters(i)[slot].Kind() >= part21.Dangling
}

// Users implements navigate.Reader.
func (d *decoder) Users(i part21.Instance, r navigate.Role) []part21.Instance {
	if i == part21.None || !d.spend(1+len(d.p.Uses(i))) {
		return nil
	}
	d.doubt = d.doubt || d.p.HasHiddenUsers(i)
	return d.Reader.Users(i, r)
}

// lacks is for a fact that rests on an instance having no user in some roles. That
// is in doubt if any link of the kind has lost its end, or a user is of no known entity.
func (d *decoder) lacks(i part21.Instance, roles ...navigate.Role) {
	for _, r := range roles {
		if _, known := d.intact[r]; !known {
			d.intact[r] = !slices.ContainsFunc(d.Extent(r.Entity), func(link part21.Instance) bool { return d.isDamaged(link, r) })
		}
		d.doubt = d.doubt || !d.intact[r]
	}
	if uses := d.p.Uses(i); d.spend(len(uses)) {
		d.doubt = d.doubt || slices.ContainsFunc(uses, func(use population.Use) bool { return !d.p.Shape(use.User).Known })
	}
}

// follow returns the instance in a role, or part21.None.
func (d *decoder) follow(i part21.Instance, r navigate.Role) part21.Instance {
	target := d.Value(i, r).Instance()
	d.doubt = d.doubt || target != part21.None && !d.p.Shape(target).Known
	return target
}

// members returns the instances in a role, which may hold one, or a list of them inside the name of its type.
func (d *decoder) members(i part21.Instance, r navigate.Role) (members []part21.Instance) {
	if !d.spend(1) {
		return nil
	}
	d.p.EachReference(d.Value(i, r), func(member part21.Instance) { members = append(members, member) })
	d.spend(len(members))
	return members
}

// text returns a string on which the meaning depends.
func (d *decoder) text(i part21.Instance, r navigate.Role) string {
	text, _ := navigate.Text(d, i, r)
	return phrase.Cut(strings.TrimSpace(text))
}

// label returns a string that is only there to be shown, so that a damaged one casts no doubt.
func (d *decoder) label(i part21.Instance, r navigate.Role) string {
	text, _ := navigate.Text(d.Reader, i, r)
	return phrase.Cut(strings.TrimSpace(text))
}

// term returns a string from one of the practice's lists, in the case that they have.
func (d *decoder) term(i part21.Instance, r navigate.Role) string {
	return strings.ToLower(d.label(i, r))
}

func (d *decoder) ref(i part21.Instance) Ref {
	if i == part21.None {
		return Ref{}
	}
	return Ref{i, d.p.Label(i)}
}

func (d *decoder) refs(instances []part21.Instance) []Ref {
	refs := make([]Ref, len(instances))
	for n, i := range instances {
		refs[n] = d.ref(i)
	}
	return refs
}

// begin starts a record.
func (d *decoder) begin(i part21.Instance) Record {
	d.doubt = !d.p.Shape(i).Known
	return Record{Instance: d.ref(i), Part: d.products.Owner(i)}
}

// end finishes a record. It takes the words for it, such as "flatness" and "⏥ | 0.2", and its names, the best first.
func (d *decoder) end(r *Record, what, text string, names ...string) {
	r.Incomplete, r.Name = d.doubt, cmp.Or(names...)
	r.Title = words(what, phrase.Cut(text))
	if r.Name != "" && !strings.EqualFold(r.Name, text) && !strings.EqualFold("the "+r.Name, what) {
		r.Title += " ('" + r.Name + "')"
	}
}

// instances returns those of some entities. So that none is dropped, it adds those
// of any entity that the schema lacks and whose name is like theirs.
func (d *decoder) instances(like *regexp.Regexp, entities ...string) (instances []part21.Instance) {
	for _, entity := range entities {
		instances = append(instances, d.Extent(entity)...)
	}
	alike := func(part part21.Part) bool { return d.p.Schema.Entity(part.Name) == nil && like.MatchString(part.Name) }
	for _, shape := range d.p.Shapes {
		if !shape.Known && !shape.Foreign && slices.ContainsFunc(shape.Signature.Parts, alike) {
			instances = append(instances, shape.Instances...)
		}
	}
	return distinct(instances)
}

// distinct sorts values and drops the repeats. It never returns nil, which JSON would give as null.
func distinct[T cmp.Ordered](values []T) []T {
	slices.Sort(values)
	return append([]T{}, slices.Compact(values)...)
}

// words joins those that are not empty.
func words(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), " ")
}
