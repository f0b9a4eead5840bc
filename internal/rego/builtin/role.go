package builtin

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// role is a way in which one instance refers to another.
type role struct {
	// kind is that of the user, or nil for any.
	kind   *kind
	entity *dictionary.Entity
	// attribute is an Origin, or nil for any.
	attribute *dictionary.Attribute
	// void marks a role whose attribute the schema lacks.
	void bool
	// first is the earliest slot that the attribute can have in a simple
	// record, and slots the fewest that such a record has.
	first, slots int
}

func (r *Reader) role(name string) *role {
	if known := r.roles[name]; known != nil {
		return known
	}
	made := &role{}
	r.roles[name] = made
	if name == "*" {
		return made
	}
	entity, attribute, qualified := strings.Cut(name, ".")
	made.kind, made.entity = r.kind(entity), r.p.Schema.Entity(entity)
	if made.entity == nil {
		// Raw parameters have no names, so any of them may be the attribute.
		return made
	}
	if qualified {
		made.attribute = r.p.Attribute(entity, attribute)
		made.void = made.attribute == nil
	}
	for _, ancestor := range made.entity.Lineage {
		made.slots += len(ancestor.Explicit)
	}
	if made.attribute != nil {
		for _, ancestor := range made.attribute.Entity.Lineage {
			if n := slices.Index(ancestor.Explicit, made.attribute); n >= 0 {
				made.first += n
				break
			}
			made.first += len(ancestor.Explicit)
		}
	}
	return made
}

// holds reports whether a slot of a shape plays the role.
func (o *role) holds(shape *population.Shape, slot int) bool {
	return o.kind == nil || !o.void && o.kind.shapes[shape.Index] && (o.attribute == nil || shape.Slots[slot].Attribute == o.attribute)
}

// mayHold reports whether a slot whose attribute is unknown could play the
// role: in a record of the wrong length, or in one of an unknown entity that is
// long enough to be a subtype.
func (o *role) mayHold(shape *population.Shape, slot int) bool {
	switch {
	case o.entity == nil || o.void:
		return false
	case shape.Foreign:
		return true
	case shape.Slots[slot].Attribute != nil:
		return false
	case shape.Known:
		return shape.Is(o.entity)
	}
	return !shape.Signature.Complex && len(shape.Slots) >= o.slots && slot >= o.first
}

// eachUser visits, once each and in file order, the instances that refer to i in a role.
func (r *Reader) eachUser(i part21.Instance, o *role, visit func(part21.Instance)) {
	if r.p.HasHiddenUsers(i) {
		r.dependencies.distrust(i)
	}
	last := part21.None
	for _, use := range r.p.Uses(i) {
		switch shape := r.p.Shape(use.User); {
		case use.User == last:
		case o.holds(shape, int(use.Slot)):
			last = use.User
			visit(last)
		case o.mayHold(shape, int(use.Slot)) && (shape.Known || r.untyped(use.User)):
			r.dependencies.distrust(i)
		}
	}
}

// eachTarget visits the instances that i refers to in a role.
func (r *Reader) eachTarget(i part21.Instance, o *role, visit func(part21.Instance)) {
	if o.kind != nil && !r.has(o.kind, i) {
		return
	}
	shape := r.p.Shape(i)
	if o.attribute != nil && shape.Slot(o.attribute) < 0 || r.p.Signatures[r.p.Signature(i)].Broken {
		r.dependencies.distrust(i)
	}
	for slot, v := range r.p.Parameters(i) {
		if o.holds(shape, slot) {
			if r.damage.Has(i, slot) || v.Kind() >= part21.Dangling {
				r.dependencies.distrust(i)
			}
			r.p.EachReference(v, visit)
		}
	}
}
