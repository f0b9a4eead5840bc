package inspect

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/product"
	"github.com/steplint/steplint/internal/text/phrase"
)

type measures brep.Figures

type solid struct {
	Instance string `json:"instance"`
	Part     string `json:"part,omitempty"`
	measures
}

// measure adds the measures of the model, of each part and of each solid. Those of a part are of its first shape.
func (s *Summary) measure(ctx context.Context, file *model.File, jobs int) error {
	parts := map[string]*part{}
	for n := range s.Parts {
		parts[s.Parts[n].Instance] = &s.Parts[n]
	}
	for _, m := range file.Models() {
		m.Shapes.Measure(ctx, m.Shapes.Bodies(), jobs)
		assembly, totals, masses := m.Shapes.Assembly(), m.Shapes.Totals(), m.Shapes.Masses()
		shapes := assembly.All()
		for n, box := range m.Shapes.Boxes(ctx, shapes, jobs) {
			shape := shapes[n]
			own := measures(brep.ShapeFigures(shape, box, totals, masses))
			if totals.Of(shape).Solids == 0 && own.Area == 0 {
				continue
			}
			if p := parts[productLabel(m, shape.Definition)]; p != nil && p.Measures == nil {
				p.Measures = &own
			} else if n == 0 && s.Measures == nil {
				s.Measures = &own
			}
		}
		for _, b := range m.Shapes.Bodies() {
			if own, box := m.Shapes.Measured(b); b.Solid {
				s.Solids = append(s.Solids, solid{m.Population.Label(b.Instance), m.Products.Owner(b.Instance), measures(brep.NewFigures(own, box, masses.OfBody(b)))})
			}
		}
	}
	return ctx.Err()
}

func productLabel(m *model.Model, definition part21.Instance) string {
	if i := product.Of(navigate.Plain(m.Population), definition); i != part21.None {
		return m.Population.Label(i)
	}
	return ""
}

func (m *measures) size() string {
	if m.Low == nil {
		return ""
	}
	side := func(k int) string { return phrase.Rounded(m.High[k]-m.Low[k], 5) }
	return fmt.Sprintf("%s × %s × %s mm", side(0), side(1), side(2))
}

func amount(x float64, unit string) string {
	if x == 0 {
		return ""
	}
	return phrase.Rounded(x, 6) + " " + unit
}

func point(p *[3]float64) string {
	if p == nil {
		return ""
	}
	return phrase.Point(p[0], p[1], p[2])
}

func (m *measures) brief() string {
	return cmp.Or(strings.Join(nonEmpty(m.size(), amount(m.Volume, "mm³"), amount(m.Area, "mm²"), amount(m.Mass, "g")), ", "), "could not be measured")
}

func (s *Summary) printMeasures(out *page) {
	m := s.Measures
	if m == nil {
		return
	}
	const unknown = "could not be computed"
	out.heading("Measures of the whole model")
	if m.Solids != nil {
		out.field("solids", phrase.Rounded(*m.Solids, 1))
	}
	out.field("size", cmp.Or(m.size(), unknown))
	if m.Low != nil {
		out.field("box", "from "+point(m.Low)+" to "+point(m.High))
	}
	if m.Solids == nil || *m.Solids > 0 {
		out.field("volume", cmp.Or(amount(m.Volume, "mm³"), unknown))
	}
	out.field("area", cmp.Or(amount(m.Area, "mm²"), unknown))
	out.field("centroid", point(m.Centroid))
	out.field("mass", amount(m.Mass, "g"))
	var parts, solids table
	for _, p := range s.Parts {
		if p.Measures != nil {
			parts = append(parts, [2]string{cmp.Or(p.Label, p.Instance), p.Measures.brief()})
		}
	}
	for _, own := range s.Solids {
		solids = append(solids, [2]string{own.Instance, own.brief()})
	}
	if len(parts) > 1 {
		parts.print(out, "Measures of each part", mostLines)
	}
	if len(solids) > 1 {
		solids.print(out, "Measures of each solid", mostLines)
	}
}
