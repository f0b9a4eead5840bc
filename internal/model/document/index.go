package document

import (
	"cmp"
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// This file adds to a dump what Rego could not work out from the documents, or only slowly.

func (d *dump) inverses() {
	for i, w := range d.each {
		fields := w.layout(i).inverses
		if len(fields) == 0 {
			continue
		}
		d.line(d.p.Label(i))
		d.out.beginObject()
		for _, field := range fields {
			if v, err := w.evaluator.Attribute(i, field.Attribute); err == nil {
				d.out.key(field.Key)
				w.computed(v, field.Attribute.Type, 0)
			}
		}
		d.out.endObject()
	}
}

func (d *dump) damage() {
	for i, w := range d.each {
		var attributes []string
		for _, field := range w.layout(i).fields {
			if field.Damaged(w.p, w.damage, i) {
				attributes = append(attributes, field.Key)
			}
		}
		untyped := w.p.Shape(i).Unknown()
		if attributes == nil && untyped == nil && !w.p.HasHiddenUsers(i) {
			continue
		}
		d.line(d.p.Label(i))
		d.out.beginObject()
		d.texts("attributes", attributes)
		d.texts("untyped", untyped)
		d.out.key("hidden_users")
		d.out.boolean(w.p.HasHiddenUsers(i))
		d.out.endObject()
	}
}

func (d *dump) texts(key string, texts []string) {
	d.out.key(key)
	d.out.names(&layout{types: texts})
}

func (d *dump) ids(key string, instances []part21.Instance) {
	d.out.key(key)
	d.out.beginArray()
	for _, i := range instances {
		if d.out.text(d.p.Label(i)); !d.goOn() {
			break
		}
	}
	d.out.endArray()
}

func (d *dump) table(key string, table map[string]string) {
	d.out.key(key)
	d.out.beginObject()
	for _, key := range slices.Sorted(maps.Keys(table)) {
		d.walkers[0].textField(key, table[key])
	}
	d.out.endObject()
}

// link is a reference from one instance to another.
type link struct{ target, user part21.Instance }

func (d *dump) index() {
	extents, layouts, links := map[string][]part21.Instance{}, map[string]*layout{}, map[*dictionary.Attribute][]link{}
	for i, w := range d.each {
		l := w.layout(i)
		layouts[l.name] = l
		for _, name := range l.types {
			extents[name] = append(extents[name], i)
		}
		for _, use := range d.p.Uses(i) {
			attribute := d.governor(use.User).p.Shape(use.User).Slots[use.Slot].Attribute
			links[attribute] = append(links[attribute], link{i, use.User})
		}
	}
	roles := map[string][]link{}
	for attribute, own := range links {
		roles[roleName(attribute)] = append(roles[roleName(attribute)], own...)
	}
	d.object("positions", func() {
		for i, w := range d.each {
			d.out.key(d.p.Label(i))
			w.integer(int64(i))
		}
	})
	d.object("entities", func() {
		for _, name := range slices.Sorted(maps.Keys(extents)) {
			d.entity(name, extents[name], roles)
		}
	})
	d.object("keys", func() {
		for _, name := range slices.Sorted(maps.Keys(layouts)) {
			d.table(name, layouts[name].aliases())
		}
	})
	d.object("users", func() {
		for _, role := range slices.Sorted(maps.Keys(roles)) {
			d.object(role, func() { d.users(roles[role]) })
		}
	})
}

// roleName is "" for a value whose attribute is not known.
func roleName(origin *dictionary.Attribute) string {
	if origin == nil {
		return ""
	}
	return origin.Entity.Name + "." + origin.Name
}

// entity has no roles where the schema lacks it.
func (d *dump) entity(name string, extent []part21.Instance, links map[string][]link) {
	d.line(name)
	d.out.beginObject()
	d.ids("instances", extent)
	if p := d.governor(extent[0]).p; p.Schema.Entity(name) != nil {
		roles := map[string]string{}
		for _, ancestor := range p.Schema.Entity(name).Lineage {
			for _, a := range ancestor.Attributes {
				if origin := p.Attribute(name, a.Name); origin != nil && links[roleName(origin)] != nil {
					roles[a.Name] = roleName(origin)
				}
			}
		}
		d.table("roles", roles)
	}
	d.out.endObject()
}

func (d *dump) users(links []link) {
	slices.SortFunc(links, func(a, b link) int { return cmp.Or(cmp.Compare(a.target, b.target), cmp.Compare(a.user, b.user)) })
	var users []part21.Instance
	for n, l := range links {
		if users = append(users, l.user); n == len(links)-1 || links[n+1].target != l.target {
			d.ids(d.p.Label(l.target), slices.Compact(users))
			users = users[:0]
		}
	}
}
