package pmi

// A requirement is written as a drawing shows it, in the symbols of ISO 1101,
// ISO 14405 and ASME Y14.5. A number that could not be read is "?".

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

var toleranceSymbols = map[string]string{
	"straightness": "⏤", "flatness": "⏥", "roundness": "○", "cylindricity": "⌭", "line_profile": "⌒", "surface_profile": "⌓",
	"parallelism": "∥", "perpendicularity": "⟂", "angularity": "∠", "position": "⌖", "concentricity": "◎", "coaxiality": "◎",
	"symmetry": "⌯", "circular_runout": "↗", "total_runout": "⌰",
}

var toleranceTypes = slices.Sorted(maps.Keys(toleranceSymbols))

var zoneSymbols = map[string]string{
	"cylindrical or circular": "⌀", "within a cylinder": "⌀", "within a circle": "⌀", "spherical": "S⌀", "within a sphere": "S⌀",
}

var planeSymbols = map[string]string{
	"parallel": "∥", "perpendicular": "⟂", "angular": "∠", "inclined": "∠", "symmetrical_to": "⌯", "including": "⌯", "runout": "↗",
}

var sizeSymbols = map[string]string{
	"diameter": "⌀", "radius": "R", "spherical diameter": "S⌀", "spherical radius": "SR", "curve length": "⌒", "curved distance": "⌒",
}

// modifierSymbols holds those of tolerances and datums, and then those of dimensions. Any other is written out.
var modifierSymbols = map[string]string{
	"maximum_material_requirement": "Ⓜ", "least_material_requirement": "Ⓛ", "regardless_of_feature_size": "Ⓢ",
	"reciprocity_requirement": "Ⓡ", "free_state": "Ⓕ", "tangent_plane": "Ⓣ", "circle_a": "Ⓐ", "derived_feature": "Ⓐ",
	"associated_minmax_feature": "Ⓒ", "associated_least_square_feature": "Ⓖ", "associated_minimum_inscribed_feature": "Ⓝ",
	"associated_maximum_inscribed_feature": "Ⓧ", "associated_tangent_feature": "Ⓣ",
	"any_cross_section": "ACS", "any_longitudinal_section": "ALS", "common_zone": "CZ", "separate_zones": "SZ", "offset_zone": "OZ",
	"line_element": "LE", "not_convex": "NC", "major_diameter": "MD", "minor_diameter": "LD", "pitch_diameter": "PD",
	"united_feature": "UF", "variable_angle": "VA", "separate_requirement": "SEP REQT", "statistical_tolerance": "<ST>",
	"continuous_features": "<CF>", "basic": "[BASIC]", "translation": "▷", "orientation": "><", "point": "[PT]", "line": "[SL]",
	"plane": "[PL]", "contacting_feature": "[CF]", "distance_variable": "[DV]",

	"envelope requirement": "Ⓔ", "independency": "Ⓘ", "free state condition": "Ⓕ", "statistical": "<ST>", "continuous feature": "<CF>",
	"any cross section": "ACS", "specific fixed cross section": "SCS", "common tolerance": "CT", "two point size": "(LP)",
	"local size defined by a sphere": "(LS)", "least squares association criteria": "(GG)",
	"maximum inscribed association criteria": "(GX)", "minimum circumscribed association criteria": "(GN)",
	"circumference diameter calculated size": "(CC)", "area diameter calculated size": "(CA)", "volume diameter calculated size": "(CV)",
	"maximum rank order size": "(SX)", "minimum rank order size": "(SN)", "average rank order size": "(SA)",
	"median rank order size": "(SM)", "mid range rank order size": "(SD)", "range rank order size": "(SR)",
}

// modifierText puts the circled letters first, and the degrees of freedom last, as in "Ⓜ CZ [x,y]".
func modifierText(modifiers []string) string {
	var circled, others, freedoms []string
	for _, name := range modifiers {
		symbol := cmp.Or(modifierSymbols[name], strings.ToUpper(strings.ReplaceAll(name, "_", " ")))
		if axis, is := strings.CutPrefix(name, "degree_of_freedom_constraint_"); is {
			freedoms = append(freedoms, axis)
		} else if strings.HasSuffix(name, "_material_requirement") {
			circled = append(circled, symbol)
		} else {
			others = append(others, symbol)
		}
	}
	if freedoms != nil {
		slices.SortFunc(freedoms, func(a, b string) int { return strings.Index("xyzuvw", a) - strings.Index("xyzuvw", b) })
		others = append(others, "["+strings.Join(freedoms, ",")+"]")
	}
	return words(append(circled, others...)...)
}

func valuedModifier(kind string, value float64) string {
	if kind == "projected" {
		return "Ⓟ " + Number(value)
	}
	return "[" + map[string]string{"circular_or_cylindrical": "⌀", "spherical": "S⌀"}[kind] + Number(value) + "]"
}

// Number writes one to six decimals at most, or to three digits if it is smaller than that.
func Number(x float64) string {
	if size := math.Abs(x); size >= 1e12 || size < 1e-6 && size > 1e-12 {
		return strconv.FormatFloat(x, 'g', 3, 64)
	}
	return strconv.FormatFloat(tidy(math.Round(x*1e6)/1e6), 'f', -1, 64)
}

// number writes a value in a unit. It gives an angle in degrees.
func (u Unit) number(x *float64) string {
	switch {
	case x == nil:
		return "?"
	case u.Quantity == Angle:
		return Number(*x*cmp.Or(u.Size, 1)) + "°"
	}
	return Number(*x)
}

func (u Unit) deviations(lower, upper *float64) string {
	if lower != nil && upper != nil && *upper >= 0 && *lower == -*upper {
		return "±" + u.number(upper)
	}
	signed := func(x *float64, zero string) string {
		switch {
		case x == nil || *x < 0:
			return u.number(x)
		case *x == 0:
			return zero + u.number(x)
		}
		return "+" + u.number(x)
	}
	return signed(upper, "+") + "/" + signed(lower, "-")
}

func (dim *Dimension) text() string {
	symbol, modifiers := sizeSymbols[dim.Type], slices.Clone(dim.Modifiers)
	for name, own := range map[string]string{"controlled radius": "CR", "square": "□"} {
		if slices.Contains(modifiers, name) {
			symbol, modifiers = own, slices.DeleteFunc(modifiers, func(m string) bool { return m == name })
		}
	}
	text := symbol + dim.value()
	for _, r := range dim.Ranges[:min(len(dim.Ranges), 2)] {
		text = words(text, r.Text)
	}
	switch {
	case dim.Basic:
		text = "[" + text + "]"
	case dim.Reference:
		text = "(" + text + ")"
	}
	return words(text, modifierText(modifiers))
}

// value writes the nominal value and the limits.
func (dim *Dimension) value() string {
	var limits string
	switch {
	case !dim.limits:
		return dim.number(dim.Nominal)
	case dim.Minimum == nil:
		limits = dim.number(dim.Maximum) + " MAX"
	case dim.Maximum == nil:
		limits = dim.number(dim.Minimum) + " MIN"
	default:
		limits = dim.number(dim.Minimum) + "–" + dim.number(dim.Maximum)
	}
	if dim.Nominal != nil {
		return dim.number(dim.Nominal) + " (" + limits + ")"
	}
	return limits
}

func (t *Tolerance) text() string {
	boxes := []string{cmp.Or(toleranceSymbols[t.Type], "?"), t.widthText()}
	for _, c := range t.Compartments {
		boxes = append(boxes, c.Text)
	}
	text := strings.Join(boxes, " | ")
	if t.Zone.Plane != "" {
		text += " ◁" + t.Zone.Plane + "▷"
	}
	return words(text, strings.ToUpper(t.Applies))
}

func (t *Tolerance) widthText() string {
	if t.Value == nil && t.Zone.NonUniform {
		return "NON-UNIFORM"
	}
	parts := []string{t.Zone.Symbol + t.number(t.Value) + t.perText()}
	if t.Displacement != nil {
		parts = append(parts, "Ⓤ", t.number(t.Displacement))
	}
	parts = append(parts, modifierText(t.Modifiers))
	if p := t.Zone.Projection; p != nil {
		parts = append(parts, "Ⓟ", t.number(p.Length))
	}
	if t.Maximum != nil {
		parts = append(parts, t.Zone.Symbol+t.number(t.Maximum), "MAX")
	}
	return words(parts...)
}

func (t *Tolerance) perText() string {
	var sides []string
	for _, m := range t.Per {
		if own := m.in(t.Unit); own != nil {
			sides = append(sides, t.number(own))
		} else {
			sides = append(sides, m.number(&m.Value))
		}
	}
	switch {
	case sides == nil:
		return ""
	case t.Area == "circular":
		return "/⌀" + sides[0]
	case t.Area == "square":
		return "/" + sides[0] + "×" + sides[0]
	}
	return "/" + strings.Join(sides, "×")
}

func (t *Target) text() string {
	size := func(role string) string {
		for _, m := range t.Sizes {
			if m.Role == role {
				return m.number(&m.Value)
			}
		}
		return "?"
	}
	var sizes string
	switch t.Type {
	case "line":
		sizes = size("target length")
	case "rectangle":
		sizes = size("target length") + "×" + size("target width")
	case "circle", "circular curve":
		sizes = "⌀" + size("target diameter")
	}
	if t.Movable {
		sizes = words(sizes, "movable")
	}
	return words(t.Label, t.Type, sizes)
}
