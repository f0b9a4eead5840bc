package inspect

// This file words what a file holds for the HTML page.

import (
	"cmp"
	"context"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/scene"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Contents returns what the page shows of a file, with its picture, or nil for one that is no STEP file
// and once ctx is done. The sites that the locator has found so far are the last to be left out.
func Contents(ctx context.Context, file *model.File, locator *scene.Locator, options scene.Options) *finding.Contents {
	s, err := summarize(ctx, file, options.Jobs)
	if err != nil {
		return nil
	}
	options.Marked = locator.Marked
	picture := scene.Build(ctx, file, options)
	if ctx.Err() != nil {
		return nil
	}
	c := &finding.Contents{Figures: s.figures(), Facts: s.facts(), Bill: s.bill(file), Scene: picture.Packed, NotDrawn: picture.NotDrawn}
	for _, r := range (&PMI{PMI: s.PMI}).requirements() {
		c.Requirements = append(c.Requirements, finding.Requirement{
			Instance: r.Instance.ID, Kind: r.kindInWords(), Text: cut(r.text), Attachment: r.attachment(),
			Remark: strings.Join(nonEmpty(r.foreignUnit(), cut(r.Name), r.remark()), "; "), Site: locator.Of(r.Instance.Instance),
		})
	}
	return c
}

func (r requirement) kindInWords() string {
	if r.kind == kindTarget {
		return r.kind
	}
	return cmp.Or(r.sort, r.kind)
}

// foreignUnit names a unit of length other than the millimetre, in which the rest of the page is.
func (r requirement) foreignUnit() string {
	if r.unit.Quantity != pmi.Length || r.unit.Name == "millimetre" {
		return ""
	}
	return "unit: " + r.unit.Name
}

func (s *Summary) figures() []finding.Fact {
	m := s.Measures
	if m == nil {
		return nil
	}
	const unknown = "not known"
	figures := []finding.Fact{{Name: "Size", Value: cmp.Or(m.size(), unknown)}}
	if m.Solids != nil && *m.Solids == 0 {
		return append(figures, finding.Fact{Name: "Area", Value: cmp.Or(amount(m.Area, "mm²"), unknown)})
	}
	mass := cmp.Or(amount(m.Mass, "g"), unknown)
	if m.Mass == 0 && m.Volume > 0 {
		mass = "no density given"
	}
	return append(figures, finding.Fact{Name: "Volume", Value: cmp.Or(amount(m.Volume, "mm³"), unknown)}, finding.Fact{Name: "Mass", Value: mass})
}

func (s *Summary) facts() (facts []finding.Fact) {
	add := func(name, value string) {
		if value != "" {
			facts = append(facts, finding.Fact{Name: name, Value: cut(value)})
		}
	}
	add("Exporter", s.exporter())
	add("Written", s.Written)
	for _, schema := range s.Schemas {
		add("Schema", strings.Join(schema.Declared, ", "))
	}
	for _, choice := range s.Units[:min(len(s.Units), mostLines)] {
		add("Units", choice.String())
	}
	add("Instances", phrase.Number(s.Instances))
	if m := s.Measures; m != nil {
		if m.Solids != nil {
			add("Solids", phrase.Rounded(*m.Solids, 1))
		}
		add("Area", amount(m.Area, "mm²"))
		add("Centroid", point(m.Centroid))
	}
	return facts
}

func (s *Summary) bill(file *model.File) (lines []finding.BillLine) {
	indexes := map[string]int{}
	for n, p := range s.Parts {
		indexes[p.Instance] = n
	}
	for _, m := range file.Models() {
		for _, l := range m.Products.Bill() {
			line := finding.BillLine{Part: indexes[m.Population.Label(l.Product)], Assembly: l.Assembly, Revision: cut(l.Revision), Material: cut(l.Material)}
			if l.Quantity > 0 {
				line.Quantity = phrase.Rounded(l.Quantity, 15)
			}
			if own := s.Parts[line.Part].Measures; own != nil {
				line.Size, line.Volume, line.Mass = own.size(), amount(own.Volume, "mm³"), amount(own.Mass, "g")
			}
			lines = append(lines, line)
		}
	}
	return lines
}
