// Package navigate follows the attributes of instances by their names.
//
// The model states each fact once, as a function over a Reader. Go code passes
// the Plain one. A policy passes its own, which notes each damaged value on the
// way, so that the findings that rest on it can be dropped.
package navigate

import (
	"math"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// Role names an attribute, by an entity that has it.
type Role struct{ Entity, Attribute string }

// Reader reads a population. An entity or a role that the schema lacks has no
// instances and no values, so one function can serve schemas that differ.
type Reader interface {
	// Source decodes the values.
	Source() *part21.File
	// Extent returns the instances of an entity, in file order.
	Extent(entity string) []part21.Instance
	// Is reports whether an instance, which may be part21.None, is of an entity.
	Is(i part21.Instance, entity string) bool
	// Value is unset where the instance is not of the role's entity.
	Value(i part21.Instance, role Role) part21.Value
	// Users returns the instances that refer to one in a role, in file order.
	Users(i part21.Instance, role Role) []part21.Instance
}

// Plain returns the Reader that gives what the file says, damaged or not. It is safe for concurrent use.
func Plain(p *population.Population) Reader { return plain{p} }

type plain struct{ p *population.Population }

func (r plain) Source() *part21.File { return r.p.File }

func (r plain) Extent(entity string) []part21.Instance { return r.p.Extent(r.p.Schema.Entity(entity)) }

func (r plain) Is(i part21.Instance, entity string) bool { return r.p.Is(i, r.p.Schema.Entity(entity)) }

func (r plain) Value(i part21.Instance, role Role) part21.Value {
	if !r.Is(i, role.Entity) {
		return part21.Value(part21.Unset)
	}
	return r.p.Value(i, r.p.Attribute(role.Entity, role.Attribute))
}

func (r plain) Users(i part21.Instance, role Role) []part21.Instance {
	users := slices.Collect(r.p.Users(i, r.p.Attribute(role.Entity, role.Attribute)))
	return slices.DeleteFunc(users, func(user part21.Instance) bool { return !r.Is(user, role.Entity) })
}

// First returns the first value that an instance has in some roles, or an unset one.
func First(r Reader, i part21.Instance, roles ...Role) part21.Value {
	for _, role := range roles {
		if v := r.Value(i, role); v.Kind() != part21.Unset {
			return v
		}
	}
	return part21.Value(part21.Unset)
}

// Follow returns the instance that the first value refers to, or part21.None.
func Follow(r Reader, i part21.Instance, roles ...Role) part21.Instance {
	return First(r, i, roles...).Instance()
}

// Text returns the first value, and whether it is a string.
func Text(r Reader, i part21.Instance, roles ...Role) (string, bool) {
	if v := First(r, i, roles...); v.Kind() == part21.String {
		return r.Source().Text(v), true
	}
	return "", false
}

// Item returns the first value if it is an enumeration's item, or else "".
func Item(r Reader, i part21.Instance, roles ...Role) string {
	if v := First(r, i, roles...); v.Kind() == part21.Enumeration {
		return r.Source().Enumeration(v)
	}
	return ""
}

// Number returns the first value, and whether it is a finite number. It may stand inside the name of its type.
func Number(r Reader, i part21.Instance, roles ...Role) (float64, bool) {
	v := First(r, i, roles...)
	for v.Kind() == part21.Typed {
		_, v = r.Source().Typed(v)
	}
	if v.Kind() == part21.Real || v.Kind() == part21.Integer {
		if x := r.Source().Float(v); !math.IsInf(x, 0) && !math.IsNaN(x) {
			return x, true
		}
	}
	return 0, false
}

// AllUsers returns the users of some instances in some roles, those of the first instance first.
func AllUsers(r Reader, instances []part21.Instance, roles ...Role) (users []part21.Instance) {
	for _, i := range instances {
		var own []part21.Instance
		for _, role := range roles {
			own = append(own, r.Users(i, role)...)
		}
		slices.Sort(own)
		users = append(users, slices.Compact(own)...)
	}
	return users
}

// Roles returns those that are written as "entity.attribute".
func Roles(names ...string) []Role {
	roles := make([]Role, len(names))
	for n, name := range names {
		roles[n].Entity, roles[n].Attribute, _ = strings.Cut(name, ".")
	}
	return roles
}
