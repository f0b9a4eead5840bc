package pmi

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Tolerance is a geometric tolerance: one row of a feature control frame. Its
// numbers are in its Unit, and nil where the file does not give them.
type Tolerance struct {
	Record
	// Type is its entity less "_tolerance", such as "surface_profile", or else "unknown".
	Type string `json:"type"`
	Text string `json:"text"`
	// Value is the width of the zone, and Millimetres the same converted.
	Value *float64 `json:"value,omitempty"`
	Unit
	Millimetres *float64 `json:"millimetres,omitempty"`
	// Modifiers holds the items of geometric_tolerance_modifier, such as "maximum_material_requirement".
	Modifiers []string `json:"modifiers"`
	// Maximum caps the width that a material modifier can give.
	Maximum *float64 `json:"maximum,omitempty"`
	// Displacement is the part of an unequally disposed zone that lies outside the material.
	Displacement *float64 `json:"displacement,omitempty"`
	// Per holds the length, or the sides of the area, to which the width applies.
	Per []*Measure `json:"per,omitempty"`
	// Area is the shape of that area, such as "circular".
	Area string `json:"area,omitempty"`
	Zone Zone   `json:"zone,omitzero"`

	// Datums holds the label of each compartment, such as "A" or "A-B".
	Datums []string `json:"datums"`
	Frame

	// Applies is "all over", "all around", "between" or "unless otherwise specified", or empty.
	Applies string  `json:"applies,omitempty"`
	Feature Feature `json:"feature"`
	// Dimension is the one that the tolerance is stated on, if any.
	Dimension Ref `json:"dimension,omitzero"`
	// Sized is set where a dimension gives the size of the feature.
	Sized bool `json:"sized,omitempty"`
	// Relations ties it to earlier tolerances, such as the row above it in a composite frame.
	Relations []Relation `json:"relations"`
	Drawing

	Measures []*Measure `json:"measures"`
	// OldForms holds the entities in it that AP242 keeps only for older files.
	OldForms []string `json:"old_forms,omitempty"`
}

// Zone is the shape of a tolerance zone.
type Zone struct {
	Instance     Ref `json:"instance"`
	FormInstance Ref `json:"form_instance,omitzero"`
	// Form is the file's words, and Symbol what a frame shows for them: "⌀", "S⌀" or nothing.
	Form       string      `json:"form"`
	Symbol     string      `json:"symbol,omitempty"`
	NonUniform bool        `json:"non_uniform,omitempty"`
	Runout     bool        `json:"runout,omitempty"`
	Projection *Projection `json:"projection,omitempty"`
	// Plane is the indicator after the frame that orients the zone, such as "∥ A".
	Plane string `json:"plane,omitempty"`
}

// Projection is the part of a zone that stands out from the part.
type Projection struct {
	Instance Ref      `json:"instance"`
	Length   *float64 `json:"length,omitempty"`
	// From is the face at which it starts.
	From Feature `json:"from"`
}

// Relation is a geometric_tolerance_relationship, seen from its related tolerance.
type Relation struct {
	Instance Ref    `json:"instance"`
	Name     string `json:"name"`
	To       Ref    `json:"to,omitzero"`
	// Composite is set where To is the row above in a composite frame.
	Composite bool `json:"composite,omitempty"`
}

var (
	toleranceName    = role("geometric_tolerance.name")
	magnitude        = role("geometric_tolerance.magnitude")
	toleranced       = role("geometric_tolerance.toleranced_shape_aspect")
	modifiersOf      = role("geometric_tolerance_with_modifiers.modifiers")
	oldModifier      = role("modified_geometric_tolerance.modifier")
	maximumTolerance = role("geometric_tolerance_with_maximum_tolerance.maximum_upper_tolerance")
	displacement     = role("unequally_disposed_geometric_tolerance.displacement")
	unitSize         = role("geometric_tolerance_with_defined_unit.unit_size")
	secondUnitSize   = role("geometric_tolerance_with_defined_area_unit.second_unit_size")
	areaType         = role("geometric_tolerance_with_defined_area_unit.area_type")
	classified       = role("geometric_tolerance_auxiliary_classification.described_item")
	classification   = role("geometric_tolerance_auxiliary_classification.attribute_value")
	relationName     = role("geometric_tolerance_relationship.name")
	earlierTolerance = role("geometric_tolerance_relationship.relating_geometric_tolerance")
	laterTolerance   = role("geometric_tolerance_relationship.related_geometric_tolerance")
	zoneTolerances   = role("tolerance_zone.defining_tolerance")
	zoneForm         = role("tolerance_zone.form")
	formName         = role("tolerance_zone_form.name")
	zoneDatums       = role("tolerance_zone_with_datum.datum_reference")
	definedZone      = role("tolerance_zone_definition.zone")
	projectedLength  = role("projected_zone_definition.projected_length")
	projectionEnd    = role("projected_zone_definition.projection_end")
	zoneOrientations = navigate.Roles(
		"directed_tolerance_zone.direction", "oriented_tolerance_zone.orientation", "direction_feature_tolerance_zone.width_direction")
)

var toleranceEntity = regexp.MustCompile(`geometric_tolerance$|^(` + strings.Join(toleranceTypes, "|") + `)_tolerance$`)

func (d *decoder) tolerances() []*Tolerance {
	tolerances := []*Tolerance{}
	for _, i := range d.instances(toleranceEntity, "geometric_tolerance") {
		tolerances = append(tolerances, d.tolerance(i))
	}
	return tolerances
}

func (d *decoder) tolerance(i part21.Instance) *Tolerance {
	t := &Tolerance{Record: d.begin(i), Type: d.toleranceType(i), Modifiers: d.modifiers(i), Relations: d.relations(i)}
	d.widths(t)
	d.zone(t)
	t.Frame = d.frame(i, &t.OldForms)
	t.Datums = t.labels()
	d.subject(t)
	d.orient(t)
	if d.Is(i, "modified_geometric_tolerance") {
		t.OldForms = append(t.OldForms, "modified_geometric_tolerance")
	}
	t.OldForms = distinct(t.OldForms)
	t.Text = t.text()
	var drawn string
	t.Drawing, drawn = d.drawing(d.shownBy[i])
	what := strings.ReplaceAll(strings.Replace(t.Type, "unknown", "tolerance", 1), "_", " ")
	d.end(&t.Record, "the "+what, t.Text, d.label(i, toleranceName), drawn)
	return t
}

// toleranceType falls back on the name, which is all that says so in some older files.
func (d *decoder) toleranceType(i part21.Instance) string {
	for _, kind := range toleranceTypes {
		if d.Is(i, kind+"_tolerance") {
			return kind
		}
	}
	name := strings.ReplaceAll(strings.TrimSuffix(d.term(i, toleranceName), " tolerance"), " ", "_")
	if slices.Contains(toleranceTypes, name) {
		return name
	}
	return "unknown"
}

func (d *decoder) modifiers(i part21.Instance) []string {
	var modifiers []string
	for _, v := range d.p.List(d.Value(i, modifiersOf)) {
		if v.Kind() == part21.Enumeration {
			modifiers = append(modifiers, d.p.Enumeration(v))
		}
	}
	return distinct(append(modifiers, d.limitCondition(i, oldModifier)...))
}

// limitCondition gives an older material modifier the name that it has now.
func (d *decoder) limitCondition(i part21.Instance, r navigate.Role) []string {
	if condition := navigate.Item(d, i, r); condition != "" {
		return []string{strings.Replace(condition, "_condition", "_requirement", 1)}
	}
	return nil
}

func (d *decoder) relations(i part21.Instance) []Relation {
	relations := []Relation{}
	for _, link := range d.Users(i, laterTolerance) {
		name := d.term(link, relationName)
		composite := name == "composite" || name == "composite tolerance"
		relations = append(relations, Relation{d.ref(link), name, d.ref(d.follow(link, earlierTolerance)), composite})
	}
	return relations
}

func (d *decoder) widths(t *Tolerance) {
	i := t.Instance.Instance
	read := func(r navigate.Role, role string) *Measure { return d.measure(d.follow(i, r), role) }
	width, maximum, shift := read(magnitude, "width"), read(maximumTolerance, "maximum"), read(displacement, "displacement")
	if width != nil {
		t.Unit = width.Unit
	}
	t.Value, t.Millimetres, t.Maximum, t.Displacement = width.in(t.Unit), width.in(millimetre), maximum.in(t.Unit), shift.in(t.Unit)
	t.Per, t.Area = collect(read(unitSize, "unit size"), read(secondUnitSize, "second unit size")), navigate.Item(d, i, areaType)
	t.Measures = collect(width, maximum, shift)
}

func (d *decoder) zone(t *Tolerance) {
	z := &t.Zone
	for _, zone := range d.Users(t.Instance.Instance, zoneTolerances) {
		form := d.follow(zone, zoneForm)
		if name := d.term(form, formName); z.Form == "" || zoneSymbols[name] != "" {
			z.Instance, z.FormInstance, z.Form, z.Symbol = d.ref(zone), d.ref(form), name, zoneSymbols[name]
		}
		z.NonUniform = z.NonUniform || z.Form == "non uniform"
		if system := d.follow(zone, zoneDatums); system != part21.None {
			way := navigate.Item(d, zone, zoneOrientations...)
			frame := Frame{Compartments: d.compartments(system)}
			z.Plane = words(cmp.Or(planeSymbols[way], way), strings.Join(frame.labels(), " "))
		}
		for _, definition := range d.Users(zone, definedZone) {
			z.NonUniform = z.NonUniform || d.Is(definition, "non_uniform_zone_definition")
			z.Runout = z.Runout || d.Is(definition, "runout_zone_definition")
			if d.Is(definition, "projected_zone_definition") {
				length := d.measure(d.follow(definition, projectedLength), "projected length")
				t.Measures = append(t.Measures, collect(length)...)
				z.Projection = &Projection{d.ref(definition), length.in(t.Unit), d.feature(d.follow(definition, projectionEnd))}
			}
		}
	}
}

func (d *decoder) subject(t *Tolerance) {
	i := t.Instance.Instance
	subject := d.follow(i, toleranced)
	t.Feature = d.featureOf(i, subject)
	if t.Sized = d.isAny(subject, "dimensional_size", "dimensional_location"); t.Sized {
		t.Dimension = d.ref(subject)
	}
	t.Sized = t.Sized || slices.ContainsFunc(t.Feature.Faces, func(face Ref) bool { return d.sized[face.Instance] })
	switch {
	case d.Is(subject, "product_definition_shape"):
		t.Applies = "all over"
	case d.Is(subject, "all_around_shape_aspect"):
		t.Applies = "all around"
	case d.Is(subject, "between_shape_aspect"):
		t.Applies = "between"
	}
	for _, class := range d.Users(i, classified) {
		t.Applies = strings.ReplaceAll(navigate.Item(d, class, classification), "_", " ")
		t.Feature.Attached, t.Feature.Indirect = true, true
	}
}
