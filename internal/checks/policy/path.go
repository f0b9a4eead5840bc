package policy

import (
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
)

// keys splits a path into attribute keys. A name that is followed by another
// may turn out to be an entity that qualifies it: see field.
func (r *reading) keys(path string) []string {
	keys := r.paths[path]
	if keys == nil {
		keys = strings.Split(path, ".")
		r.paths[path] = keys
	}
	return keys
}

// field returns the attribute that a path starts with, by its name or as
// "entity.attribute", and the rest of the path.
func (r *reading) field(i part21.Instance, keys []string) (field document.Field, rest []string, found bool) {
	if field, found = r.documents.Field(i, keys[0]); found || len(keys) == 1 {
		return field, keys[1:], found
	}
	field, found = r.documents.Field(i, keys[0]+"."+keys[1])
	return field, keys[2:], found
}

// trail follows a path of attributes from one instance.
type trail struct {
	*reading
	start part21.Instance
	// ends holds the values at the end of the path.
	ends []*ast.Term
	// many reports whether the path went through an aggregate.
	many bool
	// broken reports whether it met a value that cannot be trusted.
	broken bool
	cost   int
}

func (r *reading) get(i part21.Instance, path string) *ast.Term {
	return r.recall(question{"get", i, path}, func() (*ast.Term, int) {
		t := trail{reading: r, start: i}
		t.follow(i, r.keys(path))
		if t.broken {
			r.doubts.doubt(i)
		}
		switch {
		case t.many:
			return ast.ArrayTerm(t.ends...), t.cost
		case len(t.ends) == 0:
			return nil, t.cost
		}
		return t.ends[0], t.cost
	})
}

func (t *trail) follow(i part21.Instance, keys []string) {
	t.cost++
	field, rest, found := t.field(i, keys)
	switch {
	case !found:
		t.broken = t.broken || t.untyped(i)
		return
	case t.damaged(i, field):
		if t.broken = true; !t.custom.ReadsDamage || field.Slot < 0 {
			return
		}
	}
	if field.Slot >= 0 && len(rest) > 0 {
		v := t.p.Parameters(i)[field.Slot]
		if next := v.Instance(); next != part21.None {
			t.follow(next, rest)
			return
		}
		if members := t.p.List(v); v.Kind() == part21.List && !slices.ContainsFunc(members, isNoReference) {
			t.many = true
			for _, member := range members {
				t.follow(member.Instance(), rest)
			}
			return
		}
	}
	value, err := t.documents.Value(i, field)
	if err != nil {
		t.broken = true
		return
	}
	t.arrive(value, rest)
}

func isNoReference(v part21.Value) bool { return v.Kind() != part21.Reference }

// arrive goes on from the value of an attribute.
func (t *trail) arrive(value *ast.Term, rest []string) {
	members, aggregate := value.Value.(*ast.Array)
	switch {
	case value.Value == ast.Null{}:
	case aggregate && (len(rest) > 0 || t.many):
		t.many = true
		members.Foreach(func(member *ast.Term) { t.arrive(member, rest) })
	case len(rest) == 0:
		t.ends = append(t.ends, value)
		t.note(value)
	default:
		t.enter(value, rest)
	}
}

// enter goes into an instance, or into an object such as a typed value.
func (t *trail) enter(value *ast.Term, keys []string) {
	object, ok := value.Value.(ast.Object)
	if !ok {
		return
	}
	if next := t.documents.Resolve(object); next != part21.None {
		t.follow(next, keys)
	} else if inner := object.Get(ast.StringTerm(keys[0])); inner != nil {
		t.arrive(inner, keys[1:])
	} else if inner := document.Attribute(value, keys[0]); inner != nil {
		t.arrive(inner, keys[1:])
	} else if inner := object.Get(ast.StringTerm("value")); inner != nil {
		t.arrive(inner, keys)
	}
}

// note records the instances that the path led to.
func (t *trail) note(value *ast.Term) {
	t.cost++
	switch v := value.Value.(type) {
	case *ast.Array:
		v.Foreach(t.note)
	case ast.Object:
		if !t.doubts.notesSteps() {
			return
		}
		if i := t.documents.Resolve(v); i != part21.None {
			t.doubts.step(t.start, i)
		}
	}
}

// stored returns the value at the end of a path of sound attributes that the file
// itself holds. It reports false for any other path, which only a trail can follow.
func (r *reading) stored(i part21.Instance, keys []string) (v part21.Value, plain bool) {
	for i != part21.None {
		field, rest, found := r.field(i, keys)
		if !found || field.Slot < 0 || r.damaged(i, field) {
			break
		}
		if v = r.p.Parameters(i)[field.Slot]; len(rest) == 0 {
			return v, true
		}
		i, keys = v.Instance(), rest
	}
	return v, false
}

// target returns the instance at the end of a path, or part21.None.
func (r *reading) target(i part21.Instance, path string) part21.Instance {
	if v, plain := r.stored(i, r.keys(path)); plain && v.Kind() == part21.Reference {
		r.doubts.step(i, v.Instance())
		return v.Instance()
	}
	if value := r.get(i, path); value != nil {
		return r.documents.Resolve(value.Value)
	}
	return part21.None
}

// size counts a stored aggregate where it stands, and builds any other.
func (r *reading) size(i part21.Instance, path string) *ast.Term {
	if v, plain := r.stored(i, r.keys(path)); plain && v.Kind() == part21.List {
		return number(len(r.p.List(v)))
	}
	if value := r.get(i, path); value != nil {
		if members, ok := value.Value.(*ast.Array); ok {
			return number(members.Len())
		}
	}
	return nil
}

func number(n int) *ast.Term { return ast.InternedTerm(n) }
