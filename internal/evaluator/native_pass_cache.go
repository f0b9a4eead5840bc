package evaluator

import "github.com/steplint/steplint/internal/schema/express"

// The rules that apply to every point ask only which representations it is in,
// and how many coordinates it has. Neighbours in a file tend to be alike in both,
// and what passed for one holds for the next.

// passCache remembers for which items a condition was met, by all that it reads of them.
type passCache struct {
	finder *representationFinder
	// sized is the attribute whose size is read, or nil.
	sized *field
	// passed holds the keys of some items that met the condition in epoch, by their set.
	passed [64]passKey
	epoch  int
}

// passKey is an item's set of representations and the size of an attribute. The zero key matches no item.
type passKey struct{ set, size int32 }

// passCache returns nil unless x reads a variable only through a native function
// that finds its representations, and through the size of one attribute.
func (c *compiler) passCache(x express.Expr, variable string) *passCache {
	cache, unexplained := &passCache{}, 0
	express.Walk(x, func(n express.Node) bool {
		switch n := n.(type) {
		case *express.Name:
			if n.Name == variable || c.attribute(n.Name) != nil {
				unexplained++
			}
		case *express.Query:
			if n.Variable.Name == variable {
				unexplained++
			}
		case *express.Call:
			if cache.accountsFor(c, n, variable) {
				unexplained--
			}
		}
		return true
	})
	if cache.finder == nil || unexplained > 0 {
		return nil
	}
	return cache
}

// accountsFor takes in a call whose first argument reads the variable in one of the two ways, once each.
func (cache *passCache) accountsFor(c *compiler, call *express.Call, variable string) bool {
	if len(call.Args) == 0 {
		return false
	}
	if field, ok := call.Args[0].(*express.Field); ok {
		sizes := call.Name.Name == "sizeof" || call.Name.Name == "hiindex"
		if a := c.attributeOf(field); sizes && cache.sized == nil && isName(field.X, variable) && a != nil && a.Type.Kind == express.List {
			cache.sized = c.fieldOf(field)
			return true
		}
	}
	if cache.finder != nil || !isName(call.Args[0], variable) {
		return false
	}
	switch c.nativeKindOfCall(call) {
	case usingRepresentations:
		cache.finder = c.e.finderFor(c.scope.Lookup(call.Name.Name))
	case itemInContext:
		cache.finder = c.e.contextFinder()
	}
	return cache.finder != nil
}

// lookUp returns the key of an item, and whether it has passed lately. The cache may be nil.
// Where an attribute is read, an evaluation must be under way.
func (cache *passCache) lookUp(item Value) (key passKey, passed bool) {
	if cache == nil {
		return key, false
	}
	e := cache.finder.e
	if cache.epoch != e.epoch {
		cache.passed, cache.epoch = [len(cache.passed)]passKey{}, e.epoch
	}
	key.set = cache.finder.completeSetOf(item)
	if cache.sized != nil {
		e.taint = 0
		list := cache.sized.read(item)
		if key.size = int32(e.Len(list)); e.taint&^readPopulation != 0 || list.kind() != List {
			return passKey{}, false
		}
	}
	return key, key.set != 0 && key == cache.passed[int(key.set)%len(cache.passed)]
}

// add notes a key that has passed. The cache may be nil.
func (cache *passCache) add(key passKey) {
	if cache != nil {
		cache.passed[int(key.set)%len(cache.passed)] = key
	}
}
