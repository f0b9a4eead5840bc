package evaluator

import "github.com/steplint/steplint/internal/schema/express"

// The rules that apply to every point ask only which representations it is in,
// and how many coordinates it has. Neighbours in a file tend to be alike in both,
// and what held for one holds for the next.

// likeness is all that a condition reads of an item.
type likeness struct {
	finder *finder
	// sized is the attribute whose size is read, or nil.
	sized *field
	// held holds the looks of some items that gave no offence in epoch, by their set.
	held  [64]look
	epoch int
}

// look is the founding set of an item and the size of an attribute. The zero look is like no other.
type look struct{ set, size int32 }

// likeness returns nil unless x reads a variable only through a native function
// that finds its representations, and through the size of one attribute.
func (c *compiler) likeness(x express.Expr, variable string) *likeness {
	l, unexplained := &likeness{}, 0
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
			if l.explains(c, n, variable) {
				unexplained--
			}
		}
		return true
	})
	if l.finder == nil || unexplained > 0 {
		return nil
	}
	return l
}

// explains takes in a call whose first argument reads the variable in one of the two ways, once each.
func (l *likeness) explains(c *compiler, call *express.Call, variable string) bool {
	if len(call.Args) == 0 {
		return false
	}
	if field, ok := call.Args[0].(*express.Field); ok {
		sizes := call.Name.Name == "sizeof" || call.Name.Name == "hiindex"
		if a := c.attributeOf(field); sizes && l.sized == nil && isName(field.X, variable) && a != nil && a.Type.Kind == express.List {
			l.sized = c.fieldOf(field)
			return true
		}
	}
	if l.finder != nil || !isName(call.Args[0], variable) {
		return false
	}
	switch c.meaningOfCall(call) {
	case usingRepresentations:
		l.finder = c.e.representationFinder(c.scope.Lookup(call.Name.Name))
	case itemInContext:
		l.finder = c.e.contextFinder()
	}
	return l.finder != nil
}

// of returns the look of an item, and whether that has held lately. L may be nil.
// Where an attribute is read, an evaluation must be under way.
func (l *likeness) of(item Value) (seen look, held bool) {
	if l == nil {
		return seen, false
	}
	e := l.finder.e
	if l.epoch != e.epoch {
		l.held, l.epoch = [len(l.held)]look{}, e.epoch
	}
	seen.set = l.finder.trusted(item)
	if l.sized != nil {
		e.taint = 0
		list := l.sized.read(item)
		if seen.size = int32(e.Len(list)); e.taint&^particular != 0 || list.kind() != List {
			return look{}, false
		}
	}
	return seen, seen.set != 0 && seen == l.held[int(seen.set)%len(l.held)]
}

// hold notes a look that gave no offence. L may be nil.
func (l *likeness) hold(seen look) {
	if l != nil {
		l.held[int(seen.set)%len(l.held)] = seen
	}
}
