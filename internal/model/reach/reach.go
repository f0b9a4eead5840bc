// Package reach works out which subject each instance serves: the shape, the
// product structure, PMI, properties, appearance, administration, or nothing.
//
// Some entities have a subject by their supertypes, as a colour or an approval
// does. The others take the most serious subject of what reaches them, so a point
// is part of the shape under a solid, and of the appearance under a camera. One
// pass spreads the subjects along the references. An instance is visited again only
// when its subject becomes more serious, so the pass is linear and safe on cycles.
package reach

import (
	"slices"
	"sync"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Subjects holds those of one population. It is safe for concurrent use.
type Subjects struct {
	p *population.Population
	// mechanical is false where the schema is about something else, such as electronics or buildings.
	mechanical bool
	kinds      func() []kind
	all        func() []finding.Affects
}

// kind is the class of the instances of one shape.
type kind struct {
	class
	content bool
}

// New returns the subjects of a population. It reads nothing yet.
func New(p *population.Population) *Subjects {
	s := &Subjects{p: p, mechanical: isMechanical(p)}
	s.kinds = sync.OnceValue(s.classify)
	s.all = sync.OnceValue(func() []finding.Affects { return spread(p, s.kinds()) })
	return s
}

func isMechanical(p *population.Population) bool {
	if !p.Schema.Open {
		return isMechanicalName(p.Schema.Name)
	}
	return len(p.Schemas()) == 0 || slices.ContainsFunc(p.Schemas(), isMechanicalName)
}

// isMechanicalName takes a file that names no schema for one of mechanical parts, as nearly all are.
func isMechanicalName(schema string) bool {
	return slices.Contains([]string{"", identifier.AP203, identifier.AP203e2, identifier.AP214, identifier.AP242}, identifier.Parse(schema).Name)
}

// Of returns the subject that an instance serves.
func (s *Subjects) Of(i part21.Instance) finding.Affects { return s.all()[i] }

// IsContent reports whether an instance is what a schema that is not about
// mechanical parts exists to carry, such as a net, a mesh element or a wall. Its
// subject is the structure.
func (s *Subjects) IsContent(i part21.Instance) bool { return s.kinds()[s.p.Shape(i).Index].content }

// IsCarrier reports whether an instance has no subject of its own, as a point or a unit has none.
func (s *Subjects) IsCarrier(i part21.Instance) bool {
	return s.kinds()[s.p.Shape(i).Index].role == carrier
}

// OfEntity returns the subject that an entity has by its supertypes, or 0 where its instances take theirs
// from what reaches them, and whether they are content.
func (s *Subjects) OfEntity(e *dictionary.Entity) (subject finding.Affects, content bool) {
	k := s.kindOf(names(e.Lineage), []string{e.Name})
	if k.role == carrier {
		return 0, false
	}
	return k.subject, k.content
}

// Usual returns the subject that an entity has in a file of mechanical parts, or 0 where it has none of its own.
func Usual(e *dictionary.Entity) finding.Affects {
	subject, _ := (&Subjects{mechanical: true}).OfEntity(e)
	return subject
}

// IsContent reports whether an entity's instances are the content of a schema that is not about mechanical parts.
func IsContent(schema *dictionary.Schema, e *dictionary.Entity) bool {
	_, content := (&Subjects{mechanical: schema.Open || isMechanicalName(schema.Name)}).OfEntity(e)
	return content
}

// maxSearches bounds the searches for the entity that a misspelt name stands for.
const maxSearches = 200

func (s *Subjects) classify() []kind {
	kinds, searches := make([]kind, len(s.p.Shapes)), 0
	for n, shape := range s.p.Shapes {
		if len(shape.Instances) == 0 {
			continue
		}
		all, leaves := names(shape.Entities), names(shape.Leaves)
		for part, e := range shape.Parts {
			if e != nil {
				continue
			}
			name := shape.Signature.Parts[part].Name
			all, leaves = append(all, name), append(leaves, name)
			if searches++; !s.p.Schema.Open && searches <= maxSearches {
				if meant := s.p.Schema.Entity(suggest.Nearest(name, slices.Values(names(s.p.Schema.Entities)))); meant != nil {
					all = append(all, names(meant.Lineage)...)
				}
			}
		}
		kinds[n] = s.kindOf(all, leaves)
	}
	return kinds
}

// properties are the unlisted entities that carry no more than a property, in any schema.
var properties = []string{"property_definition", "property_definition_representation", "general_property", "general_property_association",
	"id_attribute", "name_attribute", "description_attribute"}

func (s *Subjects) kindOf(all, leaves []string) kind {
	k := kind{class: classOf(all)}
	if s.mechanical || k.role == carrier && !slices.Contains(all, "representation") ||
		k.subject == finding.AffectsAppearance || k.subject == finding.AffectsAdministration || k.subject == finding.AffectsPMI {
		return k
	}
	foreign := func(leaf string) bool { return rank(leaf) == len(classes) && !slices.Contains(properties, leaf) }
	if slices.ContainsFunc(leaves, foreign) && !slices.Contains(all, "shape_representation") {
		return kind{class{subject: finding.AffectsStructure, role: open}, true}
	}
	return k
}

func names(entities []*dictionary.Entity) []string {
	result := make([]string, len(entities))
	for n, e := range entities {
		result[n] = e.Name
	}
	return result
}
