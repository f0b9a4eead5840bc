package pmi

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Feature is the geometry that a requirement is attached to.
type Feature struct {
	// Instance is the shape aspect, or whatever else the requirement names.
	Instance Ref   `json:"instance,omitzero"`
	Faces    []Ref `json:"faces"`
	Edges    []Ref `json:"edges"`
	// Others holds the points, construction geometry and whole bodies.
	Others []Ref `json:"others"`
	// Attached is false where the feature leads to no geometry.
	Attached bool `json:"attached"`
	// Indirect is set where the feature may be something other than these items
	// themselves, such as a plane midway between them.
	Indirect bool `json:"indirect,omitempty"`
	// Pattern is set for several features that are taken together.
	Pattern bool `json:"pattern,omitempty"`
	// Surfaces holds the kinds of its faces, such as "plane". Straight is set if it has only flat faces and straight edges.
	Surfaces []string `json:"surfaces"`
	Straight bool     `json:"straight,omitempty"`

	// elements holds the faces, and then the edges.
	elements []*element
}

// Items returns all that a feature is attached to.
func (f *Feature) Items() []Ref { return slices.Concat(f.Faces, f.Edges, f.Others) }

var (
	relating           = role("shape_aspect_relationship.relating_shape_aspect")
	related            = role("shape_aspect_relationship.related_shape_aspect")
	aspectName         = role("shape_aspect.name")
	componentAspect    = role("component_path_shape_aspect.component_shape_aspect")
	appliesTo          = role("dimensional_size.applies_to")
	usageOf            = role("item_identified_representation_usage.definition")
	usageItem          = role("item_identified_representation_usage.identified_item")
	usageIn            = role("item_identified_representation_usage.used_representation")
	propertyOf         = role("property_definition.definition")
	propertyName       = role("property_definition.name")
	represented        = role("property_definition_representation.definition")
	usedRepresentation = role("property_definition_representation.used_representation")
	itemsOf            = role("representation.items")
	representationName = role("representation.name")
	itemName           = role("representation_item.name")
)

// selfDefined are the subjects that need no face of their own.
var selfDefined = []string{
	"product_definition_shape", "datum_system", "general_datum_reference", "tolerance_zone", "shape_aspect_occurrence", "instanced_feature",
}

// search gathers the geometry of some shape aspects.
type search struct {
	*decoder
	feature        Feature
	seen           map[part21.Instance]bool
	visited, items []part21.Instance
}

// feature returns the geometry of some subjects together. It goes by the first.
func (d *decoder) feature(subjects ...part21.Instance) Feature {
	s := search{decoder: d, seen: map[part21.Instance]bool{}}
	s.walk(subjects, s.parts)
	if !s.feature.Attached {
		// Exporters write relationships either way round.
		clear(s.seen)
		s.walk(subjects, s.neighbours)
		s.feature.Indirect = s.feature.Attached
	}
	if !s.feature.Attached {
		for _, aspect := range s.visited {
			d.lacks(aspect, usageOf, relating, related)
		}
	}
	if len(subjects) > 0 {
		s.feature.Instance = d.ref(subjects[0])
	}
	return s.result()
}

func (s *search) result() Feature {
	d, f := s.decoder, s.feature
	f.Faces, f.Edges, f.Others = []Ref{}, []Ref{}, []Ref{}
	for _, item := range distinct(s.items) {
		switch {
		case d.Is(item, "face"):
			f.Faces = append(f.Faces, d.ref(item))
		case d.Is(item, "edge"):
			f.Edges = append(f.Edges, d.ref(item))
		default:
			f.Others = append(f.Others, d.ref(item))
		}
	}
	d.survey(&f)
	return f
}

func (s *search) walk(queue []part21.Instance, next func(part21.Instance) []part21.Instance) {
	for queue = slices.Clone(queue); len(queue) > 0 && s.spend(1); queue = queue[1:] {
		if i := queue[0]; i != part21.None && !s.seen[i] {
			s.seen[i], s.visited = true, append(s.visited, i)
			s.visit(i)
			queue = append(queue, next(i)...)
		}
	}
}

func (s *search) visit(i part21.Instance) {
	f := &s.feature
	s.doubt = s.doubt || !s.p.Shape(i).Known
	f.Indirect = f.Indirect || s.isAny(i, "derived_shape_aspect", "between_shape_aspect", "component_path_shape_aspect", "datum", "datum_target")
	f.Pattern = f.Pattern || s.Is(i, "composite_group_shape_aspect")
	if s.isAny(i, selfDefined...) {
		f.Attached, f.Indirect = true, true
		return
	}
	s.attach(i)
}

// attach adds the items that are tied straight to an instance.
func (s *search) attach(i part21.Instance) {
	add := func(items []part21.Instance) { s.feature.Attached, s.items = true, append(s.items, items...) }
	for _, usage := range s.Users(i, usageOf) {
		if !s.Is(usage, "draughting_model_item_association") {
			add(s.members(usage, usageItem))
			s.feature.Indirect = s.feature.Indirect || s.Is(usage, "chain_based_item_identified_representation_usage")
		}
	}
	for _, representation := range s.representations(i) {
		add(s.members(representation, itemsOf))
	}
}

// representations returns the shape representations that an instance has as its own.
func (d *decoder) representations(i part21.Instance) (own []part21.Instance) {
	for _, property := range append(d.Users(i, propertyOf), i) {
		if strings.Contains(d.term(property, propertyName), "validation") {
			continue
		}
		for _, link := range d.Users(property, represented) {
			if used := d.Value(link, usedRepresentation).Instance(); d.Is(used, "shape_representation") {
				own = append(own, used)
			}
		}
	}
	return own
}

// parts returns what a subject is made of, or derived from.
func (s *search) parts(i part21.Instance) []part21.Instance {
	parts := []part21.Instance{s.follow(i, appliesTo), s.follow(i, relating), s.follow(i, related), s.follow(i, componentAspect)}
	for _, link := range s.Users(i, relating) {
		// The link from a face to a target on it is none of these.
		if !s.Is(link, "feature_for_datum_target_relationship") {
			parts = append(parts, s.across(link, related))
		}
	}
	return parts
}

func (s *search) neighbours(i part21.Instance) []part21.Instance {
	neighbours := s.parts(i)
	for _, link := range s.Users(i, related) {
		neighbours = append(neighbours, s.across(link, relating))
	}
	return neighbours
}

// across returns one end of a link. A dimension between two features, or a datum
// that they share, does not attach one to the other's faces.
func (s *search) across(link part21.Instance, end navigate.Role) part21.Instance {
	if s.Is(link, "dimensional_location") {
		return part21.None
	}
	if aspect := s.follow(link, end); !s.Is(aspect, "datum") {
		return aspect
	}
	return part21.None
}

func (d *decoder) isAny(i part21.Instance, entities ...string) bool {
	return slices.ContainsFunc(entities, func(entity string) bool { return d.Is(i, entity) })
}

// featureOf returns the feature that a requirement names.
func (d *decoder) featureOf(requirement, subject part21.Instance) Feature {
	f, own := d.orOwn(requirement, d.feature(subject))
	// Items that are tied to a distance are not told apart as its two ends.
	f.Indirect = f.Indirect || own && d.Is(requirement, "dimensional_location")
	return f
}

// orOwn returns a feature or, if that has no geometry, any that is tied straight to the instance which names it.
func (d *decoder) orOwn(i part21.Instance, f Feature) (_ Feature, isOwn bool) {
	own := search{decoder: d, feature: Feature{Instance: f.Instance}}
	if !f.Attached {
		own.attach(i)
	}
	if own.feature.Attached {
		return own.result(), true
	}
	return f, false
}

// FeaturesOf returns the geometry of the datum, target, dimension or tolerance that an instance is. That of a datum includes its targets'.
func (p *PMI) FeaturesOf(i part21.Instance) (features []Feature) {
	if d := At(p.Datums, i); d != nil {
		features = append(features, d.Feature)
		for _, ref := range d.Targets {
			if t := At(p.Targets, ref.Instance); t != nil {
				features = append(features, t.Feature)
			}
		}
	}
	if t := At(p.Targets, i); t != nil {
		features = append(features, t.Feature)
	}
	if d := At(p.Dimensions, i); d != nil {
		features = append(features, d.Features...)
	}
	if t := At(p.Tolerances, i); t != nil {
		features = append(features, t.Feature)
	}
	return features
}
