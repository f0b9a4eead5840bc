package policy

import (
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
func (r *reading) find(entity, path string, values []*ast.Term) (found []part21.Instance) {
	wanted := ast.NewSet(values...)
	for _, i := range r.search(entity) {
		if value := r.get(i, path); value != nil && wanted.Contains(value) {
			found = append(found, i)
		}
	}
	return found
}

// index groups the instances of an entity by their values at the ends of some paths.
func (r *reading) index(entity string, paths []string) *ast.Term {
	type group struct {
		values    []*ast.Term
		instances []part21.Instance
	}
	var groups []*group
	var text []byte
	byText, values := map[string]*group{}, make([]*ast.Term, len(paths))
	for _, i := range r.search(entity) {
		text = text[:0]
		for n, path := range paths {
			if values[n] = r.get(i, path); values[n] == nil {
				values[n] = ast.InternedNullTerm
			}
			// Only a term with variables can fail to be written.
			text, _ = values[n].AppendText(append(text, ','))
		}
		g := byText[string(text)]
		if g == nil {
			g = &group{values: slices.Clone(values)}
			byText[string(text)], groups = g, append(groups, g)
		}
		g.instances = append(g.instances, i)
	}
	index := ast.NewObjectWithCapacity(len(groups))
	for _, g := range groups {
		index.Insert(ast.ArrayTerm(g.values...), array(g.instances, r.documents.Reference))
	}
	return ast.NewTerm(index)
}
