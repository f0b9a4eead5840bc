package evaluator

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// typeName returns the one string that stands for a type or a role.
func (e *Evaluator) typeName(name string) Value {
	v, ok := e.typeNames[name]
	if !ok {
		v = nameOfType(strings.ToUpper(name))
		e.typeNames[name] = v
	}
	return v
}

// typeOf is TYPEOF (clause 15.25).
func (e *Evaluator) typeOf(v Value) Value {
	if !v.isEntity() {
		key := typeKey(v)
		if _, ok := e.typeSets[key]; !ok {
			e.typeSets[key] = e.typesOfValue(v)
		}
		return e.typeSets[key]
	}
	c := e.classOf(v)
	if !c.known {
		e.taint |= readUnknown
	}
	if !c.types.exists() {
		b := &buffer{frozen: true}
		for _, entity := range c.entities {
			b.add(e.typeName(entity.Scope.Name + "." + entity.Name))
		}
		for _, t := range e.p.Schema.Types {
			if c.selectedBy(t) {
				b.add(e.typeName(t.Scope.Name + "." + t.Name))
			}
		}
		c.types = b.typeSet()
	}
	return c.types
}

// typeKey returns all that the TYPEOF of a value depends on, where that is no entity value.
func typeKey(v Value) tag {
	key := v.tag & (definedMask | 0xff)
	if v.kind() == Logical && v.Truth() == Unknown {
		key |= 1 << lowShift
	}
	return key
}

func (c *class) selectedBy(t *dictionary.DefinedType) bool {
	return t != nil && t.Type.Kind == express.Select && t.Type.Choice.Entities.Meets(c.set)
}

var simpleTypes = [...][]string{
	Integer: {"integer", "real", "number"}, Real: {"real", "number"}, Logical: {"logical"},
	String: {"string"}, Binary: {"binary"},
	Array: {"array"}, List: {"list"}, Set: {"set"}, Bag: {"bag"}, initialiser: {"list"},
}

func (e *Evaluator) typesOfValue(v Value) Value {
	b := &buffer{frozen: true}
	var lineage []*dictionary.DefinedType
	for t := e.Defined(v); t != nil; t = t.Underlying {
		lineage = append(lineage, t)
		b.add(e.typeName(t.Scope.Name + "." + t.Name))
	}
	for _, name := range simpleTypes[v.kind()] {
		b.add(e.typeName(name))
	}
	if v.Truth() != Unknown {
		b.add(e.typeName("boolean"))
	}
	inLineage := func(t *dictionary.DefinedType) bool { return slices.Contains(lineage, t) }
	for _, t := range e.p.Schema.Types {
		if t.Type.Kind == express.Select && slices.ContainsFunc(t.Type.Choice.Types, inLineage) {
			b.add(e.typeName(t.Scope.Name + "." + t.Name))
		}
	}
	return b.typeSet()
}

// typeSet returns a buffer of type names as a set that is quick to search.
func (b *buffer) typeSet() Value {
	b.types = make(map[string]bool, len(b.members))
	for _, name := range b.members {
		b.types[unqualified(name.Text())] = true
	}
	return b.value(Set)
}

// uniteTypes is x + y on two sets of type names.
func (e *Evaluator) uniteTypes(x, y Value) Value {
	return e.memoised(&e.unions, memoKey{x, y}, func() Value {
		e.spend(worthKeeping + e.Len(x) + e.Len(y))
		b := &buffer{frozen: true, members: slices.Clone(x.buffer().members)}
		for name := range e.Members(y) {
			if e.contains(x, name) != True {
				b.add(name)
			}
		}
		if len(b.members) == e.Len(x) {
			return x
		}
		return b.typeSet()
	})
}

func (v Value) isTypeSet() bool { return v.buffer() != nil && v.buffer().types != nil }

// typeTest counts how many of some names are in the TYPEOF of a value.
type typeTest struct {
	e *Evaluator
	// names are distinct, in lower case and without their schema.
	names []string
	// counts holds one more than the answer for each class, at the class's index.
	counts []int32
	// others holds the answers for other values, by their typeKey.
	others map[tag]int
}

func (e *Evaluator) typeTest(names ...string) *typeTest {
	t := &typeTest{e: e, others: map[tag]int{}}
	for _, name := range names {
		t.names = append(t.names, strings.ToLower(unqualified(name)))
	}
	slices.Sort(t.names)
	t.names = slices.Compact(t.names)
	key := strings.Join(t.names, " ")
	if e.typeTests[key] == nil {
		e.typeTests[key] = t
	}
	return e.typeTests[key]
}

func (t *typeTest) count(v Value) int {
	if !v.isEntity() {
		return t.countOthers(v)
	}
	if index := t.e.classIndex(v); index < len(t.counts) && t.counts[index] != 0 {
		return int(t.counts[index] - 1)
	}
	return t.countClass(t.e.classOf(v))
}

func (t *typeTest) countClass(c *class) int {
	n := 0
	for _, name := range t.names {
		if c.set.Has(t.e.p.Schema.Entity(name)) || c.selectedBy(t.e.p.Schema.Type(name)) {
			n++
		}
	}
	if !c.known && n < len(t.names) {
		t.e.taint |= readUnknown
		return n
	}
	t.counts = grown(t.counts, c.index)
	t.counts[c.index] = int32(n + 1)
	return n
}

func (t *typeTest) countOthers(v Value) int {
	if !v.exists() {
		return 0
	}
	n, known := t.others[typeKey(v)]
	if !known {
		for _, name := range t.names {
			if t.e.contains(t.e.typeOf(v), text(String, name)) == True {
				n++
			}
		}
		t.others[typeKey(v)] = n
	}
	return n
}

// countTypes is SIZEOF(TYPEOF(v)). Of an entity value it counts entities only:
// with the selects, rules that ask for "exactly this entity" could never hold.
func (e *Evaluator) countTypes(v Value) int {
	if !v.isEntity() {
		return e.Len(e.typeOf(v))
	}
	c := e.classOf(v)
	if !c.known {
		e.taint |= readUnknown
	}
	return len(c.entities)
}
