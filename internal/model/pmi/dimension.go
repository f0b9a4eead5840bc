package pmi

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Dimension is the size of one feature, or the distance or angle between two.
// Its numbers are in its Unit, and nil where the file does not give them.
type Dimension struct {
	Record
	// Kind is "size" or "location".
	Kind string `json:"kind"`
	// Type is the file's word in lower case, such as "diameter" or "linear distance", or else "angle".
	Type string `json:"type"`
	Text string `json:"text"`

	Nominal *float64 `json:"nominal,omitempty"`
	// Lower and Upper are the signed deviations from Nominal.
	Lower *float64 `json:"lower,omitempty"`
	Upper *float64 `json:"upper,omitempty"`
	// Minimum and Maximum are the limits, which are stated or follow from the deviations.
	Minimum *float64 `json:"minimum,omitempty"`
	Maximum *float64 `json:"maximum,omitempty"`
	// Fit is a class of ISO 286, such as "H7".
	Fit string `json:"fit,omitempty"`
	Unit
	// Decimals is the number of them that the drawing shows.
	Decimals *int `json:"decimals,omitempty"`

	Toleranced bool `json:"toleranced"`
	Basic      bool `json:"basic,omitempty"`
	Reference  bool `json:"reference,omitempty"`
	// Modifiers holds the file's words, such as "statistical" or "envelope requirement".
	Modifiers []string `json:"modifiers"`
	// Selection says which "equal", "large" or "small" angle is meant.
	Selection string `json:"angle_selection,omitempty"`

	// Features holds one for a size, and the two ends of a location.
	Features []Feature `json:"features"`
	// Measured is nil where the attachment leaves doubt about what to measure.
	Measured *Measured `json:"measured,omitempty"`
	Drawing

	// Representation is the instance that lists the values.
	Representation Ref `json:"representation,omitzero"`
	// Ranges holds each plus and minus tolerance or fit. A sound dimension has one of each at most.
	Ranges   []Range    `json:"ranges"`
	Measures []*Measure `json:"measures"`

	// limits is set where the file states Minimum or Maximum itself.
	limits bool
	// orientation is the placement along whose X axis it is measured, or part21.None.
	orientation part21.Instance
}

// Range is a plus_minus_tolerance.
type Range struct {
	Instance Ref `json:"instance"`
	// Value is its tolerance_value or limits_and_fits.
	Value Ref      `json:"value,omitzero"`
	Lower *float64 `json:"lower,omitempty"`
	Upper *float64 `json:"upper,omitempty"`
	Fit   string   `json:"fit,omitempty"`
	Text  string   `json:"text"`
}

// The names of a dimension's values.
const (
	nominalValue = "nominal value"
	lowerLimit   = "lower limit"
	upperLimit   = "upper limit"
)

var (
	sizeName            = role("dimensional_size.name")
	linkName            = role("shape_aspect_relationship.name")
	angleSelections     = navigate.Roles("angular_size.angle_selection", "angular_location.angle_selection")
	valueOf             = role("dimensional_characteristic_representation.dimension")
	valueRepresentation = role("dimensional_characteristic_representation.representation")
	description         = role("descriptive_representation_item.description")
	compoundItems       = role("compound_representation_item.item_element")
	tolerancedDimension = role("plus_minus_tolerance.toleranced_dimension")
	rangeOf             = role("plus_minus_tolerance.range")
	lowerBound          = role("tolerance_value.lower_bound")
	upperBound          = role("tolerance_value.upper_bound")
	fitLetter           = role("limits_and_fits.form_variance")
	fitZone             = role("limits_and_fits.zone_variance")
	fitGrade            = role("limits_and_fits.grade")
)

var dimensionEntity = regexp.MustCompile(`(dimensional|angular)_(size|location)|^externally_defined_dimension`)

func (d *decoder) dimensions() []*Dimension {
	dimensions := []*Dimension{}
	for _, i := range d.instances(dimensionEntity, "dimensional_size", "dimensional_location") {
		dimensions = append(dimensions, d.dimension(i))
	}
	d.gauge(dimensions)
	return dimensions
}

func (d *decoder) dimension(i part21.Instance) *Dimension {
	dim := &Dimension{Record: d.begin(i), Kind: "size", Modifiers: []string{}, Ranges: []Range{}, Measures: []*Measure{}, orientation: part21.None}
	name, ends := d.label(i, sizeName), []part21.Instance{d.follow(i, appliesTo)}
	if d.Is(i, "dimensional_location") {
		dim.Kind, name, ends = "location", d.label(i, linkName), []part21.Instance{d.follow(i, relating), d.follow(i, related)}
	}
	dim.Type, dim.Selection = strings.ToLower(name), navigate.Item(d.Reader, i, angleSelections...)
	// The name of any other dimension is its type.
	var ownName string
	if d.isAny(i, "angular_size", "angular_location") {
		dim.Type, ownName = "angle", name
	}
	for _, end := range ends {
		dim.Features = append(dim.Features, d.featureOf(i, end))
	}
	d.values(dim)
	dim.derive()
	dim.Text = dim.text()
	d.noteSized(dim)
	var drawn string
	dim.Drawing, drawn = d.drawing(d.shownBy[i])
	text := dim.Text
	if dim.Nominal == nil && !dim.limits {
		text = ""
	}
	d.end(&dim.Record, "the "+cmp.Or(dim.Type, "dimension"), text, drawn, ownName, d.endNames(ends))
	return dim
}

// endNames returns the name of a size's feature, or those of a location's, as in "left to right".
func (d *decoder) endNames(ends []part21.Instance) string {
	names := make([]string, len(ends))
	for n, end := range ends {
		if names[n] = d.label(end, aspectName); names[n] == "" {
			return ""
		}
	}
	return strings.Join(slices.Compact(names), " to ")
}

// noteSized counts a location too, since exporters give the width of a slot as one.
func (d *decoder) noteSized(dim *Dimension) {
	if dim.Kind == "size" || !dim.Basic {
		for _, f := range dim.Features {
			for _, face := range f.Faces {
				d.sized[face.Instance] = true
			}
		}
	}
}

// values reads all that gives a dimension its numbers.
func (d *decoder) values(dim *Dimension) {
	i := dim.Instance.Instance
	for _, link := range d.Users(i, valueOf) {
		representation := d.follow(link, valueRepresentation)
		dim.Representation = cmp.Or(dim.Representation, d.ref(representation))
		if name := d.term(representation, representationName); name == "envelope requirement" || name == "independency" {
			dim.Modifiers = append(dim.Modifiers, name)
		}
		for _, item := range d.members(representation, itemsOf) {
			d.item(dim, item)
		}
	}
	if len(dim.Measures) == 0 {
		d.lacks(i, valueOf)
	}
	// A value that stands alone can only be the nominal one, whatever it is called.
	if len(dim.Measures) == 1 && dim.Measures[0].Role != lowerLimit && dim.Measures[0].Role != upperLimit {
		dim.Measures[0].Role = nominalValue
	}
	if first := cmp.Or(dim.measure(nominalValue), dim.measure(lowerLimit), dim.measure(upperLimit)); first != nil {
		dim.Unit = first.Unit
	}
	for _, tolerance := range d.Users(i, tolerancedDimension) {
		dim.Ranges = append(dim.Ranges, d.plusMinus(dim, tolerance))
	}
}

func (d *decoder) item(dim *Dimension, item part21.Instance) {
	d.doubt = d.doubt || !d.p.Shape(item).Known
	switch name := d.term(item, itemName); {
	case d.Is(item, "measure_with_unit"):
		decimals, bound := d.qualifiers(item)
		switch {
		case bound == "minimum" || name == "lower range":
			name = lowerLimit
		case bound == "maximum" || name == "upper range":
			name = upperLimit
		}
		if name == nominalValue || dim.Decimals == nil {
			dim.Decimals = decimals
		}
		dim.Measures = append(dim.Measures, collect(d.measure(item, name))...)
	case d.Is(item, "compound_representation_item"):
		for _, member := range d.members(item, compoundItems) {
			dim.note(d.term(member, description))
		}
	case name == "dimensional note":
		dim.note(d.term(item, description))
	case name == "orientation":
		dim.orientation = item
	}
}

func (dim *Dimension) note(text string) {
	switch text {
	case "":
	case "theoretical":
		dim.Basic = true
	case "auxiliary":
		dim.Reference = true
	default:
		dim.Modifiers = append(dim.Modifiers, text)
	}
}

func (dim *Dimension) measure(role string) *Measure {
	if n := slices.IndexFunc(dim.Measures, func(m *Measure) bool { return m.Role == role }); n >= 0 {
		return dim.Measures[n]
	}
	return nil
}

func (d *decoder) plusMinus(dim *Dimension, i part21.Instance) Range {
	value := d.follow(i, rangeOf)
	r := Range{Instance: d.ref(i), Value: d.ref(value)}
	if d.Is(value, "limits_and_fits") {
		r.Fit = fit(d.label(value, fitLetter), d.term(value, fitZone), d.label(value, fitGrade))
		r.Text = r.Fit
		return r
	}
	lower, upper := d.measure(d.follow(value, lowerBound), "lower deviation"), d.measure(d.follow(value, upperBound), "upper deviation")
	if dim.Unit == (Unit{}) && upper != nil {
		dim.Unit = upper.Unit
	}
	dim.Measures = append(dim.Measures, collect(lower, upper)...)
	r.Lower, r.Upper = lower.in(dim.Unit), upper.in(dim.Unit)
	r.Text = dim.deviations(r.Lower, r.Upper)
	return r
}

// fit writes a class as ISO 286 does, with a capital for a hole.
func fit(letter, zone, grade string) string {
	switch zone {
	case "hole":
		letter = strings.ToUpper(letter)
	case "shaft":
		letter = strings.ToLower(letter)
	}
	return cmp.Or(letter+strings.TrimPrefix(grade, "IT"), "?")
}

// derive works out the numbers from the measures and the ranges.
func (dim *Dimension) derive() {
	dim.Nominal = dim.measure(nominalValue).in(dim.Unit)
	dim.Minimum, dim.Maximum = dim.measure(lowerLimit).in(dim.Unit), dim.measure(upperLimit).in(dim.Unit)
	dim.limits = dim.Minimum != nil || dim.Maximum != nil
	dim.Toleranced = dim.limits || len(dim.Ranges) > 0
	for _, r := range slices.Backward(dim.Ranges) {
		if dim.Fit = cmp.Or(r.Fit, dim.Fit); r.Fit == "" {
			dim.Lower, dim.Upper = r.Lower, r.Upper
		}
	}
	if !dim.limits && dim.Nominal != nil && dim.Lower != nil && dim.Upper != nil {
		dim.Minimum, dim.Maximum = new(tidy(*dim.Nominal+*dim.Lower)), new(tidy(*dim.Nominal+*dim.Upper))
	}
}
