// Package describe turns a breach into a finding: it adds the lines and columns,
// the excerpt, the part, the fingerprint and the surroundings.
package describe

import (
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/product"
)

// Describer describes the breaches of one population, on one goroutine.
type Describer struct {
	p        *population.Population
	products *product.Structure
	digests  map[digestKey]uint64
	// editable is false for a file that must stay as it is, such as a signed one.
	editable bool
}

// New returns a Describer.
func New(m *model.Model) *Describer {
	return &Describer{p: m.Population, products: m.Products, digests: map[digestKey]uint64{}, editable: m.Population.Frozen() == ""}
}

// Finding returns all of a finding but its level and its help.
func (d *Describer) Finding(b *breach.Breach) finding.Finding {
	f := finding.Finding{Rule: b.Rule, Message: b.Message, Label: b.Label, Details: b.Details, Fixable: b.Repair != nil && d.editable}
	f.MoreRelated = b.MoreRelated
	if span, placed := d.span(b.Place); placed {
		f.Region, f.Excerpt = d.p.Region(span), d.p.Excerpt(span)
	}
	attribute := ""
	if b.Instance != part21.None {
		f.Instance, f.Entity, f.Part = d.p.Label(b.Instance), d.p.Shape(b.Instance).Name, d.products.Owner(b.Instance)
		if len(b.Path) > 0 {
			attribute = d.attribute(b.Instance, b.Path[0])
		}
	}
	if f.Label == "" {
		f.Label = attribute
	}
	for _, place := range b.Related {
		related := finding.Related{Message: place.Message}
		if place.Instance != part21.None {
			related.Instance = d.p.Label(place.Instance)
		}
		if span, placed := d.span(place.Place); placed {
			related.Region = d.p.Region(span)
		}
		f.Related = append(f.Related, related)
	}
	f.Fingerprint = d.fingerprint(b, f.Part, attribute)
	return f
}

func (d *Describer) span(place breach.Place) (span part21.Span, placed bool) {
	if place.Span != (part21.Span{}) || place.Instance == part21.None {
		return place.Span, place.Span != part21.Span{}
	}
	return d.p.Locate(place.Instance, place.Path...), true
}

// attribute returns the name of a slot's attribute, or "" where it has none.
func (d *Describer) attribute(i part21.Instance, slot int) string {
	if slots := d.p.Shape(i).Slots; slot >= 0 && slot < len(slots) && slots[slot].Attribute != nil {
		return slots[slot].Attribute.Name
	}
	return ""
}
