package builtin

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// The model reads through these methods on a rule's behalf, so what a fact rests on counts as read by the rule.
var _ navigate.Reader = (*Reader)(nil)

// Source implements navigate.Reader.
func (r *Reader) Source() *part21.File { return r.p.File }

// Extent implements navigate.Reader.
func (r *Reader) Extent(entity string) []part21.Instance {
	if r.p.Schema.Entity(entity) == nil {
		return nil
	}
	return r.search(entity)
}

// Is implements navigate.Reader.
func (r *Reader) Is(i part21.Instance, entity string) bool {
	e := r.p.Schema.Entity(entity)
	if i == part21.None || e == nil {
		return false
	}
	is := r.p.Is(i, e)
	if !is && r.untyped(i) {
		r.dependencies.distrust(i)
	}
	return is
}

// Value implements navigate.Reader. A damaged one is Invalid.
func (r *Reader) Value(i part21.Instance, role navigate.Role) part21.Value {
	if !r.Is(i, role.Entity) {
		return part21.Value(part21.Unset)
	}
	r.looked++
	attribute := r.p.Attribute(role.Entity, role.Attribute)
	if attribute == nil {
		return part21.Value(part21.Unset)
	}
	v, slot := r.p.Value(i, attribute), r.p.Shape(i).Slot(attribute)
	if slot < 0 && attribute.Kind == dictionary.Explicit || r.damage.Has(i, slot) || v.Kind() >= part21.Dangling {
		r.dependencies.distrust(i)
		return part21.Value(part21.Invalid)
	}
	if r.dependencies.tracking() {
		r.p.EachReference(v, func(target part21.Instance) { r.dependencies.step(i, target) })
	}
	return v
}

// Users implements navigate.Reader.
func (r *Reader) Users(i part21.Instance, role navigate.Role) (users []part21.Instance) {
	if r.p.Attribute(role.Entity, role.Attribute) == nil {
		return nil
	}
	r.looked += len(r.p.Uses(i))
	r.eachUser(i, r.role(role.Entity+"."+role.Attribute), func(user part21.Instance) {
		r.dependencies.step(i, user)
		users = append(users, user)
	})
	return users
}
