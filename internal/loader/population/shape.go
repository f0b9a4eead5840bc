package population

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Shape is what all instances with one signature share: their entities, and
// the attribute that each of their parameters stands for.
type Shape struct {
	Index     int
	Signature part21.Signature
	// Name is the shape's leaves and unknown parts, sorted and joined by "+".
	Name string
	// Parts holds the entity of each part of the signature: nil where the schema lacks it.
	Parts []*dictionary.Entity
	// Entities holds the known parts and all their ancestors, supertypes first.
	Entities []*dictionary.Entity
	// Leaves holds those of Entities that have no subtype among them.
	Leaves []*dictionary.Entity
	Set    dictionary.EntitySet
	// Slots has one member for each parameter.
	Slots []Slot
	// Known reports whether the schema has every part. If not, the instances
	// may be of entities that Set lacks.
	Known bool
	// Foreign marks the shape of the instances that another schema governs.
	Foreign bool
	// Instances are in file order.
	Instances []part21.Instance
}

// Slot is the meaning of one parameter.
type Slot struct {
	// Attribute is an Origin. It is nil in a part that the schema lacks, or
	// that is written with the wrong number of parameters.
	Attribute *dictionary.Attribute
	// Declarations holds Attribute and its redeclarations in the shape's
	// entities, supertypes first. A value must satisfy them all.
	Declarations []*dictionary.Attribute
	// Derived reports whether one of them is derived, so that `*` belongs here.
	Derived bool
}

func newShape(index int, signature part21.Signature, schema *dictionary.Schema, shortNames map[string]string) *Shape {
	s := &Shape{Index: index, Signature: signature, Known: len(signature.Parts) > 0}
	var names []string
	for _, part := range signature.Parts {
		e := schema.Entity(part.Name)
		if e == nil {
			e = schema.Entity(shortNames[part.Name])
		}
		s.Parts = append(s.Parts, e)
		if e == nil {
			s.Known = false
			names = append(names, part.Name)
			continue
		}
		for _, ancestor := range e.Lineage {
			if !s.Set.Has(ancestor) {
				s.Set.Add(ancestor)
				s.Entities = append(s.Entities, ancestor)
			}
		}
	}
	for _, e := range s.Entities {
		if !slices.ContainsFunc(e.Subtypes, s.Set.Has) {
			s.Leaves = append(s.Leaves, e)
			names = append(names, e.Name)
		}
	}
	slices.Sort(names)
	s.Name = strings.Join(names, "+")
	s.laySlots()
	return s
}

func (s *Shape) laySlots() {
	width := 0
	for _, part := range s.Signature.Parts {
		width += part.Parameters
	}
	if width > 0 {
		s.Slots = make([]Slot, width)
	}
	slots := s.Slots
	for i, part := range s.Signature.Parts {
		if layout := s.Layout(i); len(layout) == part.Parameters {
			for j, a := range layout {
				slots[j] = s.newSlot(a)
			}
		}
		slots = slots[part.Parameters:]
	}
}

func (s *Shape) newSlot(origin *dictionary.Attribute) Slot {
	slot := Slot{Attribute: origin, Declarations: s.Declarations(origin)}
	for _, a := range slot.Declarations {
		slot.Derived = slot.Derived || a.Kind == dictionary.Derived
	}
	return slot
}

// Layout returns the attributes that a part of the signature ought to list: its
// own in a complex instance, and the inherited ones too in a simple record.
func (s *Shape) Layout(part int) []*dictionary.Attribute {
	e := s.Parts[part]
	switch {
	case e == nil:
		return nil
	case s.Signature.Complex:
		return e.Explicit
	}
	var layout []*dictionary.Attribute
	for _, ancestor := range e.Lineage {
		layout = append(layout, ancestor.Explicit...)
	}
	return layout
}

// Declarations returns an attribute's Origin and its redeclarations, as far as
// they are in the shape's entities, supertypes first.
func (s *Shape) Declarations(origin *dictionary.Attribute) []*dictionary.Attribute {
	var found []*dictionary.Attribute
	for _, e := range s.Entities {
		for _, a := range e.Attributes {
			if a.Origin == origin {
				found = append(found, a)
			}
		}
	}
	return found
}

// Is reports whether the shape's instances are instances of e, which may be nil.
func (s *Shape) Is(e *dictionary.Entity) bool { return s.Set.Has(e) }

// Slot returns the position of an attribute among the parameters, or -1.
func (s *Shape) Slot(a *dictionary.Attribute) int {
	if a != nil {
		for i := range s.Slots {
			if s.Slots[i].Attribute == a.Origin {
				return i
			}
		}
	}
	return -1
}

// Unknown returns the names of the records whose entities the schema lacks. It has "" for an instance that could not be read.
func (s *Shape) Unknown() (names []string) {
	if len(s.Parts) == 0 {
		return []string{""}
	}
	for n, entity := range s.Parts {
		if entity == nil {
			names = append(names, s.Signature.Parts[n].Name)
		}
	}
	return names
}
