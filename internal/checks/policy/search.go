package policy

import (
	"encoding/binary"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
)

// search returns the extent of an entity, and notes that the rule goes through it.
func (r *reading) search(entity string) []part21.Instance {
	k := r.kind(entity)
	r.doubts.listed[k] = true
	return k.extent()
}

// find returns the instances of an entity that have one of some values at the end of a path.
func (r *reading) find(entity, path string, values []*ast.Term) []part21.Instance {
	wanted := ast.NewSet(values...)
	return r.pick(entity, []string{path}, func(i part21.Instance) bool {
		value := r.get(i, path)
		return value != nil && wanted.Contains(value)
	})
}

// findRows returns those that have one of some rows of values.
func (r *reading) findRows(entity string, paths []string, rows []*ast.Term) []part21.Instance {
	wanted := ast.NewSet(rows...)
	return r.pick(entity, paths, func(i part21.Instance) bool { return wanted.Contains(r.row(i, paths)) })
}

// pick returns, in file order, the members of the groups whose first passes a test.
func (r *reading) pick(entity string, paths []string, passes func(part21.Instance) bool) (found []part21.Instance) {
	for _, group := range r.groups(entity, paths) {
		if passes(group[0]) {
			found = append(found, group...)
		}
	}
	slices.Sort(found)
	return found
}

// distinct returns the set of the rows that the instances of an entity have.
func (r *reading) distinct(entity string, paths []string) *ast.Term {
	rows := ast.NewSet()
	for _, group := range r.groups(entity, paths) {
		rows.Add(r.row(group[0], paths))
	}
	return ast.NewTerm(rows)
}

// index maps each row that at least some instances of an entity have to their references.
func (r *reading) index(entity string, paths []string, least int) *ast.Term {
	index := ast.NewObject()
	for _, group := range r.groups(entity, paths) {
		if len(group) >= least {
			index.Insert(r.row(group[0], paths), array(group, r.documents.Reference))
		}
	}
	return ast.NewTerm(index)
}

// row returns the array of an instance's values at the ends of some paths, with null where it has none.
func (r *reading) row(i part21.Instance, paths []string) *ast.Term {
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
func (r *reading) groups(entity string, paths []string) (groups [][]part21.Instance) {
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
func (r *reading) appendValue(row []byte, i part21.Instance, path string, keys []string) []byte {
	switch v, plain := r.stored(i, keys); {
	case plain && v.Kind() == part21.Reference:
		r.doubts.step(i, v.Instance())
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
		if target := r.documents.Resolve(v); target != part21.None {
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
