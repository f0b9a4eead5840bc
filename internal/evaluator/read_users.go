package evaluator

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// role is an attribute of an entity, through which instances use others.
type role struct {
	e *Evaluator
	// entity and attribute are nil for a role that the schema lacks, and for any role.
	entity    *dictionary.Entity
	attribute *dictionary.Attribute
	anyRole   bool
	// repeats counts a user once for each reference, and not for each attribute.
	repeats bool
	// unused reports that no instance can be playing the role.
	unused bool
	memo   memoTable
}

// role returns the role that a string such as 'SCHEMA.ENTITY.ATTRIBUTE' names.
func (e *Evaluator) role(name string) *role {
	if r := e.roles[name]; r != nil {
		return r
	}
	r := &role{e: e, anyRole: name == ""}
	if parts := strings.Split(strings.ToLower(name), "."); len(parts) >= 2 {
		if entity := e.p.Schema.Entity(parts[len(parts)-2]); entity != nil {
			if a := entity.Attribute(parts[len(parts)-1]); a != nil {
				r.entity, r.attribute = entity, a.Origin
			}
		}
	}
	r.unused = !r.anyRole && e.hasNoInstance(r.entity)
	e.roles[name] = r
	return r
}

// hasNoInstance reports whether the file is sure to hold no instance of an entity, which may be nil.
func (e *Evaluator) hasNoInstance(entity *dictionary.Entity) bool {
	mayBe := func(s *population.Shape) bool { return len(s.Instances) > 0 && (!s.Known || s.Is(entity)) }
	return entity == nil || !e.p.Truncated && len(e.p.Mentioned) == 0 && !slices.ContainsFunc(e.p.Shapes, mayBe)
}

// users is USEDIN (clause 15.26).
func (r *role) users(v Value) Value {
	switch {
	case !v.exists():
		return Value{}
	case v.kind() != Instance || r.unused:
		return empty(Bag)
	}
	r.e.taint |= readPopulation
	if len(r.e.p.Uses(v.Instance())) < worthKeeping {
		return r.search(v.Instance())
	}
	return r.e.memoised(&r.memo, memoKey{v}, func() Value { return r.search(v.Instance()) })
}

func (r *role) search(i part21.Instance) Value {
	e := r.e
	if e.p.HasHiddenUsers(i) {
		e.taint |= usersIncomplete
	}
	uses := e.p.Uses(i)
	e.spend(len(uses))
	found := e.newInstances(len(uses))
	repeated := false
	for n, use := range uses {
		if n > 0 && use == uses[n-1] && !r.repeats || !r.anyRole && !r.playedBy(use.User, int(use.Slot)) {
			continue
		}
		repeated = repeated || len(found) > 0 && found[len(found)-1] == use.User
		found = append(found, use.User)
	}
	if !repeated {
		return instanceList(Bag, ascending, found)
	}
	b := e.newBuffer(len(found))
	for _, user := range found {
		b.add(InstanceValue(user))
	}
	return b.value(Bag)
}

func (r *role) playedBy(user part21.Instance, slot int) bool {
	shape := r.e.p.Shape(user)
	if slot >= len(shape.Slots) || shape.Slots[slot].Attribute == nil {
		if !shape.Known || shape.Is(r.entity) {
			r.e.taint |= usersIncomplete
		}
		return false
	}
	return shape.Slots[slot].Attribute == r.attribute && shape.Is(r.entity)
}

// inverse returns the reader of an inverse attribute (clause 9.2.1.3).
func (e *Evaluator) inverse(a *dictionary.Attribute) func(Value) Value {
	r := &role{e: e, entity: a.Type.Entity, attribute: a.For, repeats: a.Type.Kind == express.Bag}
	if a.Type.Kind.IsAggregate() {
		r.entity = a.Type.Element.Entity
		kind := aggregateKind(a.Type.Kind)
		return func(v Value) Value { return r.users(v).as(kind) }
	}
	return func(v Value) Value {
		if users := r.users(v); e.Len(users) == 1 {
			return e.member(users, 0)
		}
		return Value{}
	}
}

// rolesOf is ROLESOF (clause 15.20).
func (e *Evaluator) rolesOf(v Value) Value {
	if !v.exists() {
		return Value{}
	}
	b := e.newBuffer(0)
	if v.kind() != Instance {
		return b.value(Set)
	}
	e.taint |= readPopulation
	if e.p.HasHiddenUsers(v.Instance()) {
		e.taint |= usersIncomplete
	}
	uses := e.p.Uses(v.Instance())
	e.spend(len(uses))
	for _, use := range uses {
		slots := e.p.Shape(use.User).Slots
		if int(use.Slot) >= len(slots) || slots[use.Slot].Attribute == nil {
			e.taint |= usersIncomplete
			continue
		}
		a := slots[use.Slot].Attribute
		e.include(b, e.typeName(a.Entity.Scope.Name+"."+a.Entity.Name+"."+a.Name))
	}
	return b.value(Set)
}
