package builtin

import (
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
)

var pathBuiltins = []Builtin[*Reader]{{
	Name: "step.get", Operands: takes(anInstance, aPath), Result: Result{Type: types.A},
	Doc: "The value at the end of a *path* of attributes, such as `\"formation.of_product.id\"`. It is undefined if the " +
		"value is unset or missing. A path that goes through a list or set gives one flat array. It reads inverse " +
		"attributes too, and builds no document.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.get(a.instance, a.Text(1)) }),
}, {
	Name: "step.size", Operands: takes(anInstance, aPath), Result: Result{Type: types.N},
	Doc:  "The number of members of the list or set at the end of a path. It counts them without building the list.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.size(a.instance, a.Text(1)) }),
}}

// keys splits a path into attribute keys. A name that is followed by another
// may turn out to be an entity that qualifies it: see field.
func (r *Reader) keys(path string) []string {
	keys := r.paths[path]
	if keys == nil {
		keys = strings.Split(path, ".")
		r.paths[path] = keys
	}
	return keys
}

// field returns the attribute that a path starts with, by its name or as
// "entity.attribute", and the rest of the path.
func (r *Reader) field(i part21.Instance, keys []string) (field document.Field, rest []string, found bool) {
	if field, found = r.Documents.Field(i, keys[0]); found || len(keys) == 1 {
		return field, keys[1:], found
	}
	field, found = r.Documents.Field(i, keys[0]+"."+keys[1])
	return field, keys[2:], found
}

// pathWalk follows a path of attributes from one instance.
type pathWalk struct {
	*Reader
	start part21.Instance
	// ends holds the values at the end of the path.
	ends []*ast.Term
	// many reports whether the path went through an aggregate.
	many bool
	// broken reports whether it met a value that cannot be trusted.
	broken bool
	cost   int
}

func (r *Reader) get(i part21.Instance, path string) *ast.Term {
	return r.recall(question{"get", i, path}, func() (*ast.Term, int) {
		w := pathWalk{Reader: r, start: i}
		w.follow(i, r.keys(path))
		if w.broken {
			r.dependencies.distrust(i)
		}
		switch {
		case w.many:
			return ast.ArrayTerm(w.ends...), w.cost
		case len(w.ends) == 0:
			return nil, w.cost
		}
		return w.ends[0], w.cost
	})
}

func (w *pathWalk) follow(i part21.Instance, keys []string) {
	w.cost++
	field, rest, found := w.field(i, keys)
	switch {
	case !found:
		w.broken = w.broken || w.untyped(i)
		return
	case w.damaged(i, field):
		if w.broken = true; !w.options.ReadsDamage || field.Slot < 0 {
			return
		}
	}
	if field.Slot >= 0 && len(rest) > 0 {
		v := w.p.Parameters(i)[field.Slot]
		if next := v.Instance(); next != part21.None {
			w.follow(next, rest)
			return
		}
		if members := w.p.List(v); v.Kind() == part21.List && !slices.ContainsFunc(members, isNoReference) {
			w.many = true
			for _, member := range members {
				w.follow(member.Instance(), rest)
			}
			return
		}
	}
	value, err := w.Documents.Value(i, field)
	if err != nil {
		w.broken = true
		return
	}
	w.arrive(value, rest)
}

func isNoReference(v part21.Value) bool { return v.Kind() != part21.Reference }

// arrive goes on from the value of an attribute.
func (w *pathWalk) arrive(value *ast.Term, rest []string) {
	members, aggregate := value.Value.(*ast.Array)
	switch {
	case value.Value == ast.Null{}:
	case aggregate && (len(rest) > 0 || w.many):
		w.many = true
		members.Foreach(func(member *ast.Term) { w.arrive(member, rest) })
	case len(rest) == 0:
		w.ends = append(w.ends, value)
		w.note(value)
	default:
		w.enter(value, rest)
	}
}

// enter goes into an instance, or into an object such as a typed value.
func (w *pathWalk) enter(value *ast.Term, keys []string) {
	object, ok := value.Value.(ast.Object)
	if !ok {
		return
	}
	if next := w.Documents.Resolve(object); next != part21.None {
		w.follow(next, keys)
	} else if inner := object.Get(ast.StringTerm(keys[0])); inner != nil {
		w.arrive(inner, keys[1:])
	} else if inner := document.Attribute(value, keys[0]); inner != nil {
		w.arrive(inner, keys[1:])
	} else if inner := object.Get(ast.StringTerm("value")); inner != nil {
		w.arrive(inner, keys)
	}
}

// note records the instances that the path led to.
func (w *pathWalk) note(value *ast.Term) {
	w.cost++
	switch v := value.Value.(type) {
	case *ast.Array:
		v.Foreach(w.note)
	case ast.Object:
		if !w.dependencies.tracking() {
			return
		}
		if i := w.Documents.Resolve(v); i != part21.None {
			w.dependencies.step(w.start, i)
		}
	}
}

// stored returns the value at the end of a path of sound attributes that the file
// itself holds. It reports false for any other path, which only a pathWalk can follow.
func (r *Reader) stored(i part21.Instance, keys []string) (v part21.Value, plain bool) {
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
func (r *Reader) target(i part21.Instance, path string) part21.Instance {
	if v, plain := r.stored(i, r.keys(path)); plain && v.Kind() == part21.Reference {
		r.dependencies.step(i, v.Instance())
		return v.Instance()
	}
	if value := r.get(i, path); value != nil {
		return r.Documents.Resolve(value.Value)
	}
	return part21.None
}

// size counts a stored aggregate where it stands, and builds any other.
func (r *Reader) size(i part21.Instance, path string) *ast.Term {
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
