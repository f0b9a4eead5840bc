package diff

// This file names instances and values in sentences. It never gives an instance's number, which the next export changes.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/appearance"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/property"
	"github.com/steplint/steplint/internal/text/phrase"
)

// plainWords holds the everyday names of some entities. An entity counts with its subtypes.
var plainWords = [][2]string{
	{"product_definition_formation", "version"}, {"product_definition", "definition"}, {"product", "part"},
	{"next_assembly_usage_occurrence", "use of a component"}, {"presentation_layer_assignment", "layer"},
	{"product_related_product_category", "category"}, {"geometric_curve_set", "set of curves"}, {"geometric_set", "set of curves and surfaces"},
	{"mechanical_design_geometric_presentation_representation", "list of styles"}, {"draughting_model", "view"},
	{"draughting_callout", "annotation"}, {"annotation_plane", "annotation plane"}, {"annotation_occurrence", "annotation"}, {"styled_item", "style"},
	{"placement", "coordinate system"}, {"shape_aspect", "feature"}, {"invisibility", "list of hidden items"},
	{"curve", "curve"}, {"surface", "surface"}, {"point", "point"}, {"face", "face"}, {"edge", "edge"}, {"manifold_solid_brep", "solid"}, {"colour", "colour"},
	{"person_and_organization_assignment", "responsible person"}, {"date_and_time_assignment", "date"}, {"date_assignment", "date"},
	{"approval_assignment", "approval"}, {"security_classification_assignment", "security classification"},
}

func (s *side) entityWords(i part21.Instance) string {
	if !strings.Contains(s.Population.Shape(i).Name, "datum") {
		for _, words := range plainWords {
			if s.r.Is(i, words[0]) {
				return words[1]
			}
		}
	}
	return s.entityName(i)
}

func (s *side) entityName(i part21.Instance) string {
	name, _, _ := strings.Cut(s.Population.Shape(i).Name, "+")
	name = strings.TrimPrefix(strings.TrimPrefix(name, "applied_"), "cc_design_")
	return cmp.Or(phrase.Cut(strings.ReplaceAll(name, "_", " ")), "entry")
}

var roleOf = navigate.Roles("person_and_organization_assignment.role", "organization_assignment.role", "date_and_time_assignment.role", "date_assignment.role")

// ownName returns an instance's first text, which nearly always is its name. An assignment goes by its role.
func (s *side) ownName(i part21.Instance) string {
	if role := navigate.Follow(s.r, i, roleOf...); role != part21.None {
		i = role
	}
	if s.isGeometry(i) && !s.r.Is(i, "placement") {
		return ""
	}
	if s.r.Is(i, itemName.Entity) {
		return s.name(i, itemName)
	}
	for _, v := range s.Population.Parameters(i) {
		if v.Kind() == part21.String {
			return strings.TrimSpace(s.Population.Text(v))
		}
	}
	return ""
}

// title names an instance: "the layer 'holes'".
func (s *side) title(i part21.Instance) string {
	if p, is := property.At(s.r, i); is {
		if p.Name == "" {
			return "a property"
		}
		return "the property " + quoted(p.Name)
	}
	if p := s.ofProduct[i]; p != nil {
		return quoted(p.label)
	}
	if name := s.ownName(i); name != "" && !counter.MatchString(name) || name != "" && s.r.Is(i, "presentation_layer_assignment") {
		return "the " + s.entityWords(i) + " " + quoted(name)
	}
	return phrase.A(s.entityWords(i))
}

// isGeometry reports whether an instance is a point, a curve or the like, whose numbers would tell a reader nothing.
func (s *side) isGeometry(i part21.Instance) bool {
	return slices.ContainsFunc([]string{"point", "direction", "vector", "curve", "surface", "placement", "tessellated_item", "topological_representation_item"},
		func(entity string) bool { return s.r.Is(i, entity) })
}

// shown returns an instance that is one value to a reader, such as a date or a measure. It is empty for any other.
func (s *side) shown(i part21.Instance) string {
	if when, layout := s.time(i); layout != "" {
		return when.Format(layout)
	}
	if s.r.Is(i, "colour_rgb") {
		return appearance.RGB(s.r, i).String()
	}
	return property.Value(s.r, i)
}

func (s *side) valueWords(v part21.Value) string {
	p := s.Population
	for v.Kind() == part21.Typed {
		_, v = p.Typed(v)
	}
	switch v.Kind() {
	case part21.String:
		return quoted(p.Text(v))
	case part21.Integer, part21.Real:
		return property.Number(p.Float(v))
	case part21.Enumeration:
		return cmp.Or(map[string]string{"t": "true", "f": "false", "u": "unknown"}[p.Enumeration(v)], phrase.Cut(p.Enumeration(v)))
	case part21.Reference:
		return cmp.Or(s.shown(v.Instance()), s.title(v.Instance()))
	case part21.List:
		const mostShown = 4
		members := p.List(v)
		if len(members) > mostShown || slices.ContainsFunc(members, func(v part21.Value) bool { return v.Kind() == part21.List }) {
			return "a list of " + phrase.Count(len(members), "value")
		}
		var words []string
		for _, member := range members {
			words = append(words, s.valueWords(member))
		}
		return "(" + strings.Join(words, ", ") + ")"
	case part21.Unset, part21.Omitted:
		return "nothing"
	}
	return "a value that cannot be read"
}

// gist returns the first few values that a statement leads to, other than its name.
func (s *side) gist(i part21.Instance) string {
	const mostValues, mostInstances = 4, 24
	var values []string
	title, queue := s.title(i), []part21.Instance{i}
	if p, is := property.At(s.r, i); is {
		queue = slices.DeleteFunc(p.Items, func(item part21.Instance) bool { return item == part21.None })
	}
	add := func(value string) {
		if value != "" && value != "nothing" && !strings.Contains(title, value) && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	for n := 0; n < min(len(queue), mostInstances) && len(values) < mostValues; n++ {
		at := queue[n]
		if _, anchored := s.Anchor(at); anchored && at != i || s.isGeometry(at) {
			continue
		}
		if shown := s.shown(at); shown != "" {
			add(shown)
			continue
		}
		for _, v := range s.Population.Parameters(at) {
			if v.Kind() == part21.String {
				add(quoted(strings.TrimSpace(s.Population.Text(v))))
			} else if target := v.Instance(); target != part21.None && !s.r.Is(target, "representation_context") {
				queue = append(queue, target)
			}
		}
	}
	return strings.Join(values[:min(len(values), mostValues)], ", ")
}
