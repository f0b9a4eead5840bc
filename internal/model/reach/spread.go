package reach

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Bodies are the entities that an importer builds a part from.
var Bodies = []string{"solid_model", "shell_based_surface_model", "face_based_surface_model", "tessellated_solid", "tessellated_shell"}

// attachments are the attributes by which an instance ties itself to PMI, and so becomes part of it.
var attachments = navigate.Roles(
	"item_identified_representation_usage.definition",
	"shape_aspect_relationship.relating_shape_aspect",
	"shape_aspect_relationship.related_shape_aspect",
	"measure_qualification.qualified_measure",
)

var (
	definition = navigate.Roles("property_definition_representation.definition", "property_definition.definition")
	used       = navigate.Role{Entity: "property_definition_representation", Attribute: "used_representation"}
	ends       = navigate.Roles("representation_relationship.rep_1", "representation_relationship.rep_2")
)

type spreader struct {
	p        *population.Population
	r        navigate.Reader
	kinds    []kind
	subjects []finding.Affects
	// pending holds, by subject, the instances that have yet to pass it on.
	pending        [finding.AffectsNothing][]part21.Instance
	representation *dictionary.Entity
}

func spread(p *population.Population, kinds []kind) []finding.Affects {
	s := &spreader{
		p: p, r: navigate.Plain(p), kinds: kinds, representation: p.Schema.Entity("representation"),
		subjects: slices.Repeat([]finding.Affects{finding.AffectsNothing}, p.Len()),
	}
	for n, shape := range p.Shapes {
		if k := kinds[n]; k.role == root || k.role == open {
			for _, i := range shape.Instances {
				s.set(i, s.ofRoot(i, k.subject))
			}
		}
	}
	s.seedBodies()
	for subject := finding.AffectsFile; subject < finding.AffectsNothing; {
		queue := s.pending[subject]
		if len(queue) == 0 {
			subject++
			continue
		}
		i := queue[len(queue)-1]
		s.pending[subject] = queue[:len(queue)-1]
		if s.subjects[i] == subject {
			s.passOn(i, subject)
			// A placement leads to shapes, and a dependent may have a more serious subject than its user.
			subject = min(subject, finding.AffectsShape)
		}
	}
	return s.subjects
}

// ofRoot returns the subject of a root. The links to shapes also serve to attach other things.
func (s *spreader) ofRoot(i part21.Instance, subject finding.Affects) finding.Affects {
	if subject != finding.AffectsShape {
		return subject
	}
	for _, end := range ends {
		if other := navigate.Follow(s.r, i, end); other != part21.None && s.kindOf(other).subject == finding.AffectsAppearance && s.p.Is(other, s.representation) {
			return finding.AffectsAppearance
		}
	}
	property := navigate.Follow(s.r, i, definition...)
	owner := navigate.Follow(s.r, property, definition...)
	switch {
	case !s.r.Is(property, "property_definition"):
		return subject
	case s.r.Is(owner, "datum_target") && s.r.Is(navigate.Follow(s.r, i, used), "shape_representation_with_parameters"):
		return finding.AffectsPMI
	case !s.r.Is(property, "product_definition_shape"), s.r.Is(owner, "shape_aspect"):
		return finding.AffectsProperties
	}
	return subject
}

// seedBodies takes whatever lists a body for a shape, however it is tied to its product.
func (s *spreader) seedBodies() {
	for _, entity := range Bodies {
		for _, body := range s.r.Extent(entity) {
			for _, use := range s.p.Uses(body) {
				if holder := s.p.Shape(use.User); s.r.Is(use.User, "shape_representation") || !holder.Known {
					s.offer(use.User, finding.AffectsShape)
				}
			}
		}
	}
}

func (s *spreader) passOn(i part21.Instance, subject finding.Affects) {
	s.p.EachTarget(i, func(target part21.Instance) { s.offer(target, subject) })
	if subject == finding.AffectsPMI {
		for _, user := range navigate.AllUsers(s.r, []part21.Instance{i}, attachments...) {
			s.offer(user, subject)
		}
	}
}

// offer tells an instance that something of a subject refers to it.
func (s *spreader) offer(i part21.Instance, subject finding.Affects) {
	switch k := s.kindOf(i); {
	case k.role == root:
	case k.role == dependent:
		s.set(i, k.subject)
	case subject == finding.AffectsStructure && s.r.Is(i, "shape_representation"):
		s.set(i, finding.AffectsShape)
	default:
		s.set(i, subject)
	}
}

func (s *spreader) set(i part21.Instance, subject finding.Affects) {
	if subject < s.subjects[i] {
		s.subjects[i] = subject
		s.pending[subject] = append(s.pending[subject], i)
	}
}

func (s *spreader) kindOf(i part21.Instance) *kind { return &s.kinds[s.p.Shape(i).Index] }
