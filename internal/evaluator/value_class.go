package evaluator

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// class is what entity values of one combination of entities share, whether
// they are in the file or constructed.
type class struct {
	// index is that of the shape, and past those of all shapes for constructed values.
	index int
	// entities holds supertypes first.
	entities []*dictionary.Entity
	set      dictionary.EntitySet
	// slots holds the Origin of the attribute that each stored value is for.
	slots []*dictionary.Attribute
	// known is false where the values may be of entities that the schema lacks.
	known bool

	// These are worked out when they are needed.
	types    Value
	explicit []*field
	joins    map[*class]*classJoin
}

// record is a constructed entity value. It never changes: assigning to one of
// its attributes makes another.
type record struct {
	class  *class
	values []Value
}

// classIndex returns the index of an entity value's class.
func (e *Evaluator) classIndex(v Value) int {
	if v.kind() == Constructed {
		return v.record().class.index
	}
	return e.p.Shape(part21.Instance(v.n)).Index
}

// classOf returns the class of an entity value.
func (e *Evaluator) classOf(v Value) *class {
	if v.kind() == Constructed {
		return v.record().class
	}
	index := e.classIndex(v)
	if c := e.classes[index]; c != nil {
		return c
	}
	return e.classOfShape(index)
}

func (e *Evaluator) classOfShape(index int) *class {
	shape := e.p.Shapes[index]
	c := &class{index: index, entities: shape.Entities, set: shape.Set, known: shape.Known}
	for _, slot := range shape.Slots {
		c.slots = append(c.slots, slot.Attribute)
	}
	e.classes[index] = c
	return c
}

// builtClass returns the class of constructed values with those entities and slots.
func (e *Evaluator) builtClass(entities []*dictionary.Entity, slots []*dictionary.Attribute) *class {
	c := &class{index: len(e.classes) + len(e.built), slots: slots, known: true}
	var key strings.Builder
	for _, entity := range entities {
		for _, ancestor := range entity.Lineage {
			if !c.set.Has(ancestor) {
				c.set.Add(ancestor)
				c.entities = append(c.entities, ancestor)
				key.WriteString(strconv.Itoa(ancestor.Index) + ",")
			}
		}
	}
	for _, slot := range slots {
		key.WriteString(strconv.Itoa(slot.Entity.Index) + "." + slot.Name + ",")
	}
	if known := e.built[key.String()]; known != nil {
		return known
	}
	e.built[key.String()] = c
	return c
}

// explicitFields returns the explicit attributes of a class, but for those that it derives.
func (e *Evaluator) explicitFields(c *class) []*field {
	if c.explicit == nil {
		c.explicit = []*field{}
		for _, entity := range c.entities {
			for _, a := range entity.Explicit {
				if c.declaration(a).Kind == dictionary.Explicit {
					c.explicit = append(c.explicit, e.field(a.Name, a))
				}
			}
		}
	}
	return c.explicit
}

// declaration returns the declaration of an attribute that governs in a class:
// the most specific of those that derive it, or else of all.
func (c *class) declaration(origin *dictionary.Attribute) *dictionary.Attribute {
	found := origin
	for _, entity := range c.entities {
		for _, a := range entity.Attributes {
			if a.Origin == origin && (a.Kind == dictionary.Derived || found.Kind != dictionary.Derived) {
				found = a
			}
		}
	}
	return found
}

// named returns the Origin of the class's attribute with that name, or nil.
func (c *class) named(name string) *dictionary.Attribute {
	for _, entity := range c.entities {
		for _, a := range entity.Attributes {
			if a.Name == name {
				return a.Origin
			}
		}
	}
	return nil
}

// classJoin says how to join values of two classes.
type classJoin struct {
	class *class
	// added holds the slots of the second class that the first lacks.
	added []int
}

// join is the complex entity constructor, || (clause 12.10).
func (e *Evaluator) join(x, y Value) Value {
	if !x.isEntity() || !y.isEntity() {
		return Value{}
	}
	a, b := e.recordOf(x), e.recordOf(y)
	j := a.class.joins[b.class]
	if j == nil {
		j = e.newClassJoin(a.class, b.class)
	}
	joined := e.newRecord(j.class)
	n := copy(joined.values, a.values)
	for i, slot := range j.added {
		joined.values[n+i] = b.values[slot]
	}
	return joined.value()
}

func (e *Evaluator) newClassJoin(a, b *class) *classJoin {
	j := &classJoin{}
	slots := slices.Clone(a.slots)
	for i, slot := range b.slots {
		if !slices.Contains(slots, slot) {
			slots, j.added = append(slots, slot), append(j.added, i)
		}
	}
	j.class = e.builtClass(slices.Concat(a.entities, b.entities), slots)
	if a.joins == nil {
		a.joins = map[*class]*classJoin{}
	}
	a.joins[b] = j
	return j
}

// recordOf returns an entity value's record, or a copy of an instance as one.
func (e *Evaluator) recordOf(v Value) *record {
	if v.kind() == Constructed {
		return v.record()
	}
	c := e.classOf(v)
	var slots []*dictionary.Attribute
	var values []Value
	for _, f := range e.explicitFields(c) {
		slots, values = append(slots, f.origin), append(values, f.read(v))
	}
	return &record{e.builtClass(c.entities, slots), values}
}

// Entities returns the entities of an Instance or a Constructed value, supertypes first.
func (e *Evaluator) Entities(v Value) []*dictionary.Entity {
	if !v.isEntity() {
		return nil
	}
	return e.classOf(v).entities
}

// Fields yields the explicit attributes of a Constructed value.
func (e *Evaluator) Fields(v Value) iter.Seq2[*dictionary.Attribute, Value] {
	return func(yield func(*dictionary.Attribute, Value) bool) {
		if v.kind() != Constructed {
			return
		}
		for i, value := range v.record().values {
			if !yield(v.record().class.slots[i], value) {
				return
			}
		}
	}
}
