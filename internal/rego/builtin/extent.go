package builtin

import (
	"encoding/binary"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/rego/term"
)

var (
	aRow    = types.NewArray(nil, types.A)
	anIndex = types.NewObject(nil, types.NewDynamicProperty(aRow, Objects))
)

var extentBuiltins = []Builtin[*Reader]{{
	Name: "step.instances", Operands: takes(anEntity), Result: documentsOf(anEntity),
	Doc:  "The documents of all the instances of an entity.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.list("instances", a.Text(0), r.document) }),
}, {
	Name: "step.refs", Operands: takes(anEntity), Result: referencesOf(anEntity),
	Doc:  "References to all the instances of an entity. They are faster to make than documents.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.list("refs", a.Text(0), r.Documents.Reference) }),
}, {
	Name: "step.count", Operands: takes(anEntity), Result: Result{Type: types.N},
	Doc:  "The number of instances of an entity. This takes no time, however many there are.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return number(r.Count(a.Text(0))) }),
}, {
	Name: "step.find", Operands: takes(anEntity, Operand{"path", Paths}, Operand{"value", Value}), Result: referencesOf(anEntity),
	Doc: "References to the instances of an entity that have a value at the end of a path. The value may be an array or " +
		"set, of which any member will do. If you give an array of paths, give an array or set of rows as the value.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		if _, one := a.Terms[1].Value.(ast.String); !one {
			return term.Array(r.findRows(a.Text(0), a.names(), term.Members(a.Terms[2])), r.Documents.Reference)
		}
		return term.Array(r.find(a.Text(0), a.Text(1), term.Members(a.Terms[2])), r.Documents.Reference)
	}),
}, {
	Name: "step.distinct", Operands: takes(anEntity, somePaths), Result: Result{Type: types.NewSet(aRow)},
	Doc: "The set of the different rows that the instances of an entity have. A *row* is the array of one instance's " +
		"values at the paths, with `null` where it has none.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.distinct(a.Text(0), a.names()) }),
}, {
	Name: "step.index", Operands: takes(anEntity, somePaths), Result: Result{Type: anIndex},
	Doc:  "An object that gives, for each row, the references to the instances that have that row.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.index(a.Text(0), a.names(), 1) }),
}, {
	Name: "step.repeats", Operands: takes(anEntity, somePaths), Result: Result{Type: anIndex},
	Doc:  "The same as `step.index`, but only for the rows that two or more instances share.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.index(a.Text(0), a.names(), 2) }),
}}

// list returns the instances of an entity, each as form gives it.
func (r *Reader) list(builtin, entity string, form func(part21.Instance) *ast.Term) *ast.Term {
	return r.recall(question{builtin, part21.None, entity}, func() (*ast.Term, int) {
		return term.Array(r.search(entity), form), costly
	})
}

// search returns the extent of an entity, and notes that the rule goes through it.
func (r *Reader) search(entity string) []part21.Instance {
	k := r.kind(entity)
	r.dependencies.listed[k] = true
	return k.extent()
}

// find returns the instances of an entity that have one of some values at the end of a path.
func (r *Reader) find(entity, path string, values []*ast.Term) []part21.Instance {
	wanted := ast.NewSet(values...)
	return r.pick(entity, []string{path}, func(i part21.Instance) bool {
		value := r.get(i, path)
		return value != nil && wanted.Contains(value)
	})
}

// findRows returns those that have one of some rows of values.
func (r *Reader) findRows(entity string, paths []string, rows []*ast.Term) []part21.Instance {
	wanted := ast.NewSet(rows...)
	return r.pick(entity, paths, func(i part21.Instance) bool { return wanted.Contains(r.row(i, paths)) })
}

// pick returns, in file order, the members of the groups whose first passes a test.
func (r *Reader) pick(entity string, paths []string, passes func(part21.Instance) bool) (found []part21.Instance) {
	for _, group := range r.groups(entity, paths) {
		if passes(group[0]) {
			found = append(found, group...)
		}
	}
	slices.Sort(found)
	return found
}

// distinct returns the set of the rows that the instances of an entity have.
func (r *Reader) distinct(entity string, paths []string) *ast.Term {
	rows := ast.NewSet()
	for _, group := range r.groups(entity, paths) {
		rows.Add(r.row(group[0], paths))
	}
	return ast.NewTerm(rows)
}

// index maps each row that at least some instances of an entity have to their references.
func (r *Reader) index(entity string, paths []string, least int) *ast.Term {
	index := ast.NewObject()
	for _, group := range r.groups(entity, paths) {
		if len(group) >= least {
			index.Insert(r.row(group[0], paths), term.Array(group, r.Documents.Reference))
		}
	}
	return ast.NewTerm(index)
}

// row returns the array of an instance's values at the ends of some paths, with null where it has none.
func (r *Reader) row(i part21.Instance, paths []string) *ast.Term {
	values := make([]*ast.Term, len(paths))
	for n, path := range paths {
		if values[n] = r.get(i, path); values[n] == nil {
			values[n] = ast.InternedNullTerm
		}
	}
	return ast.ArrayTerm(values...)
}

// groups parts the instances of an entity by their rows, in file order. A term
// costs far more than a look at the population, so it makes as few as it can.
func (r *Reader) groups(entity string, paths []string) (groups [][]part21.Instance) {
	keys := make([][]string, len(paths))
	for n, path := range paths {
		keys[n] = r.keys(path)
	}
	var row []byte
	numbers := map[string]int{}
	extent := r.search(entity)
	for at, i := range extent {
		row = row[:0]
		for n, path := range paths {
			row = r.appendValue(row, i, path, keys[n])
		}
		if n, known := numbers[string(row)]; known {
			groups[n] = append(groups[n], i)
		} else {
			numbers[string(row)], groups = len(groups), append(groups, extent[at:at+1:at+1])
		}
	}
	return groups
}

// appendValue appends bytes that are equal where the values at the end of a path are.
func (r *Reader) appendValue(row []byte, i part21.Instance, path string, keys []string) []byte {
	switch v, plain := r.stored(i, keys); {
	case plain && v.Kind() == part21.Reference:
		r.dependencies.step(i, v.Instance())
		return appendInstance(row, v.Instance())
	case plain && v.Kind() == part21.String:
		return appendText(row, r.p.Text(v))
	}
	value := r.get(i, path)
	if value == nil {
		return append(row, 0)
	}
	switch v := value.Value.(type) {
	case ast.String:
		return appendText(row, string(v))
	case ast.Object:
		if target := r.Documents.Resolve(v); target != part21.None {
			return appendInstance(row, target)
		}
	}
	// Only a term with variables can fail to be written.
	row, _ = value.AppendText(row)
	return append(row, 0)
}

func appendInstance(row []byte, i part21.Instance) []byte {
	return binary.AppendUvarint(append(row, 1), uint64(i))
}

func appendText(row []byte, text string) []byte {
	return append(binary.AppendUvarint(append(row, 2), uint64(len(text))), text...)
}
