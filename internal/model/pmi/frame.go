package pmi

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Frame is the datums that a tolerance refers to.
type Frame struct {
	// System is the datum_system. Older files have none.
	System Ref `json:"datum_system,omitzero"`
	// Compartments holds the primary one first.
	Compartments []Compartment `json:"compartments"`
}

// Compartment is one box of a frame.
type Compartment struct {
	Instance Ref `json:"instance"`
	// Datums holds one, or the several of a common datum.
	Datums []Ref `json:"datums"`
	// Label is their letters, and Text the same with the modifiers.
	Label string `json:"label"`
	Text  string `json:"text"`
	// Modifiers holds the compartment's own, and Elements those of each datum in a common one.
	Modifiers []string   `json:"modifiers"`
	Elements  [][]string `json:"element_modifiers,omitempty"`
	// Angle is that at which the toleranced plane or axis is modelled to the datum's, from 0 to 90 degrees, or nil.
	Angle *float64 `json:"angle,omitempty"`
}

var (
	datumSystems = navigate.Roles(
		"geometric_tolerance_with_datum_reference.datum_system", "group_geometric_tolerance_with_datum_system_reference.datum_system")
	constituents       = role("datum_system.constituents")
	referenceBase      = role("general_datum_reference.base")
	referenceModifiers = role("general_datum_reference.modifiers")
	modifierType       = role("datum_reference_modifier_with_value.modifier_type")
	modifierValue      = role("datum_reference_modifier_with_value.modifier_value")
	precedence         = role("datum_reference.precedence")
	referencedDatum    = role("datum_reference.referenced_datum")
	oldDatumModifier   = role("referenced_modified_datum.modifier")
)

// frame adds to oldForms the entities that it meets of those which datum systems have replaced.
func (d *decoder) frame(tolerance part21.Instance, oldForms *[]string) Frame {
	var references []part21.Instance
	f := Frame{Compartments: []Compartment{}}
	for _, r := range datumSystems {
		// An empty set breaks the schema, but leaves no doubt that there is no datum.
		if v := d.Reader.Value(tolerance, r); v.Kind() == part21.List && len(d.p.List(v)) == 0 {
			continue
		}
		for _, member := range d.members(tolerance, r) {
			switch {
			case d.Is(member, "datum_reference"):
				references = append(references, member)
			case f.System == Ref{}:
				f.System, f.Compartments = d.ref(member), d.compartments(member)
			}
		}
	}
	rank := func(reference part21.Instance) float64 {
		n, _ := navigate.Number(d, reference, precedence)
		return n
	}
	slices.SortStableFunc(references, func(a, b part21.Instance) int { return cmp.Compare(rank(a), rank(b)) })
	for _, reference := range references {
		f.Compartments, *oldForms = append(f.Compartments, d.oldCompartment(reference)), append(*oldForms, "datum_reference")
	}
	for _, c := range f.Compartments {
		for _, datum := range c.Datums {
			if known := d.datumAt[datum.Instance]; known != nil {
				known.Used = true
			}
			if d.Is(datum.Instance, "common_datum") {
				*oldForms = append(*oldForms, "common_datum")
			}
		}
	}
	return f
}

func (f *Frame) labels() []string {
	labels := make([]string, len(f.Compartments))
	for n, c := range f.Compartments {
		labels[n] = c.Label
	}
	return labels
}

func (d *decoder) compartments(system part21.Instance) []Compartment {
	d.doubt = d.doubt || !d.p.Shape(system).Known
	compartments := []Compartment{}
	for _, i := range d.members(system, constituents) {
		c := Compartment{Instance: d.ref(i), Datums: []Ref{}}
		c.Label, c.Text, c.Modifiers = d.reference(&c, i, 0)
		compartments = append(compartments, c)
	}
	return compartments
}

// deepestCommonDatum bounds the elements within elements, which may form a ring.
const deepestCommonDatum = 3

// reference reads a compartment or one of its elements, and adds their datums to it.
func (d *decoder) reference(c *Compartment, i part21.Instance, depth int) (label, text string, modifiers []string) {
	d.doubt = d.doubt || !d.p.Shape(i).Known
	var labels, texts []string
	for _, base := range d.members(i, referenceBase) {
		label, text := "?", "?"
		switch {
		case d.Is(base, "datum"):
			c.Datums = append(c.Datums, d.ref(base))
			label = cmp.Or(d.text(base, datumLabel), "?")
			text = label
		case depth < deepestCommonDatum:
			var own []string
			label, text, own = d.reference(c, base, depth+1)
			c.Elements = append(c.Elements, own)
		}
		labels, texts = append(labels, label), append(texts, text)
	}
	if len(c.Datums) == 0 {
		labels, texts = nil, nil
	}
	modifiers, symbols := d.datumModifiers(i)
	text = cmp.Or(strings.Join(texts, "-"), "?")
	if len(texts) > 1 && symbols != "" {
		text = "(" + text + ")"
	}
	return cmp.Or(strings.Join(labels, "-"), "?"), words(text, symbols), modifiers
}

// datumModifiers returns the names of those of a reference, and how a frame shows them.
func (d *decoder) datumModifiers(reference part21.Instance) (names []string, text string) {
	var valued []string
	list := d.p.List(d.Value(reference, referenceModifiers))
	if !d.spend(len(list)) {
		return []string{}, ""
	}
	for _, v := range list {
		if v.Kind() == part21.Typed {
			_, v = d.p.Typed(v)
		}
		if v.Kind() == part21.Enumeration {
			names = append(names, d.p.Enumeration(v))
		} else if m := d.measure(d.follow(v.Instance(), modifierValue), ""); m != nil {
			valued = append(valued, valuedModifier(navigate.Item(d, v.Instance(), modifierType), m.Value))
		}
	}
	names = distinct(names)
	return names, words(append([]string{modifierText(names)}, valued...)...)
}

func (d *decoder) oldCompartment(reference part21.Instance) Compartment {
	c := Compartment{Instance: d.ref(reference), Datums: []Ref{}, Modifiers: distinct(d.limitCondition(reference, oldDatumModifier))}
	datum := d.follow(reference, referencedDatum)
	if d.Is(datum, "datum") {
		c.Datums = append(c.Datums, d.ref(datum))
	}
	c.Label = cmp.Or(d.text(datum, datumLabel), "?")
	c.Text = words(c.Label, modifierText(c.Modifiers))
	return c
}
