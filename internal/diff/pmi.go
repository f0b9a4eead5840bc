package diff

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/model/pmi"
)

// requirement is a datum, a datum target, a dimension or a tolerance.
type requirement struct {
	*pmi.Record
	// noun says what it is, and text is how a drawing writes it, in the unit.
	noun, text, unit string
	// words and numbers are what it demands. The numbers are in millimetres and degrees, and NaN where there is none.
	words   string
	numbers []float64
	// unsure is set where the file gives several tolerances, of which the first is read.
	unsure bool
	// partner is the label that its part has in the other file.
	partner string
	// owner stands for its part, and place for the faces and edges that it is attached to.
	owner, place content.Digest
}

func (r *requirement) demand() content.Digest {
	d := r.owner.Then(content.Word(r.noun)).Then(content.Word(r.words))
	for _, x := range r.numbers {
		d = d.Then(content.Number(x))
	}
	return d
}

func sameDemand(a, b *requirement) bool {
	return a.noun == b.noun && a.words == b.words && slices.EqualFunc(a.numbers, b.numbers, func(x, y float64) bool {
		return content.Close(x, y) || a.unit != b.unit && content.CloseAcrossUnits(x, y) || math.Abs(x-y) <= 1e-6 || math.IsNaN(x) && math.IsNaN(y)
	})
}

// pmi compares what the requirements demand, and of which faces. The statements see to what that leaves out.
func (c *comparison) pmi() {
	s := &pair.Set[*requirement]{}
	both(func() { s.Old = c.old.requirements() }, func() { s.New = c.new.requirements() })
	content.Pair(s, func(r *requirement) content.Digest { return r.demand().Then(r.place) }, sameDemand)
	type key struct {
		owner, place uint64
		noun, name   string
	}
	pair.ByUnique(s, func(r *requirement) key { return key{r.owner.Exact, r.place.Exact, r.noun, r.Name} })
	pair.ByUnique(s, func(r *requirement) key {
		if r.Name == "" {
			return key{}
		}
		return key{owner: r.owner.Exact, name: r.Name}
	})
	pair.By(s, func(r *requirement) key { return key{owner: r.owner.Exact, place: r.place.Exact, noun: r.noun} })
	content.Pair(s, (*requirement).demand, sameDemand)
	for _, p := range s.Pairs {
		c.requirement(p.Old, p.New)
	}
	for _, r := range s.Old {
		c.report(PMI, Removed, cmp.Or(r.partner, r.Part), "%s was removed", r.Title)
	}
	for _, r := range s.New {
		c.report(PMI, Added, r.Part, "%s was added", r.Title)
	}
}

func (c *comparison) requirement(old, r *requirement) {
	// What is read of a damaged one depends on the damage. It is left to the statements, which go by what is written.
	if old.Incomplete || r.Incomplete || old.unsure && r.unsure {
		return
	}
	if !sameDemand(old, r) {
		before, after := old.text, r.text
		if old.unit != r.unit {
			before, after = before+" "+old.unit, after+" "+r.unit
		}
		what := "the " + r.noun
		if old.noun != r.noun {
			what, before, after = "the requirement", "the "+old.noun+" "+before, "the "+r.noun+" "+after
		}
		if r.Name != "" {
			what += " '" + r.Name + "'"
		}
		if before == after {
			c.report(PMI, Changed, r.Part, "%s changed in a detail that its text does not show", r.Title)
		} else {
			c.report(PMI, Changed, r.Part, "%s changed from %s to %s", what, cmp.Or(before, "no value"), cmp.Or(after, "no value"))
		}
	}
	if old.place != r.place && !old.place.Gone && !r.place.Gone {
		c.report(PMI, Changed, r.Part, "%s is now attached to other faces or edges", r.Title)
	}
}

var requirementEntities = []string{"datum", "datum_target", "dimensional_size", "dimensional_location", "geometric_tolerance"}

func (s *side) requirements() (all []*requirement) {
	// Decoding also reads the annotations, which is not worth it for those alone.
	if !slices.ContainsFunc(requirementEntities, func(entity string) bool { return len(s.r.Extent(entity)) > 0 }) {
		return nil
	}
	found := s.PMI()
	add := func(record *pmi.Record, r requirement, features ...pmi.Feature) {
		r.Record, r.place = record, s.place(features)
		if p := s.ofProduct[s.Products.OwningProduct(record.Instance.Instance)]; p != nil {
			if r.owner, _ = anchor(asProduct, p.token()); p.partner != nil {
				r.partner = p.partner.label
			}
		}
		if !r.owner.Gone {
			all = append(all, &r)
		}
	}
	for _, d := range found.Datums {
		add(&d.Record, requirement{noun: "datum", text: d.Label, words: d.Label}, d.Feature)
	}
	for _, t := range found.Targets {
		add(&t.Record, requirement{noun: "datum target", text: t.Text, words: t.Label + t.Type, numbers: converted(t.Sizes)}, t.Feature)
	}
	for _, d := range found.Dimensions {
		add(&d.Record, requirement{
			noun: cmp.Or(d.Type, "dimension"), text: d.Text, unit: d.Unit.Name, unsure: len(d.Ranges) > 1,
			words:   fmt.Sprint(d.Kind, d.Fit, d.Basic, d.Reference, d.Selection, slices.Sorted(slices.Values(d.Modifiers))),
			numbers: inUnit(d.Unit, d.Nominal, d.Lower, d.Upper, d.Minimum, d.Maximum),
		}, d.Features...)
	}
	for _, t := range found.Tolerances {
		words := []string{fmt.Sprint(slices.Sorted(slices.Values(t.Modifiers))), t.Area, t.Applies, t.Zone.Symbol, t.Zone.Plane}
		for _, compartment := range t.Compartments {
			words = append(words, compartment.Label, fmt.Sprint(slices.Sorted(slices.Values(compartment.Modifiers))))
		}
		add(&t.Record, requirement{
			noun: strings.ReplaceAll(t.Type, "_", " ") + " tolerance", text: t.Text, unit: t.Unit.Name, words: strings.Join(words, "|"),
			numbers: append(inUnit(t.Unit, t.Value, t.Maximum, t.Displacement), converted(t.Per)...),
		}, t.Feature)
	}
	return all
}

func inUnit(unit pmi.Unit, values ...*float64) (numbers []float64) {
	for _, x := range values {
		if x == nil {
			numbers = append(numbers, math.NaN())
		} else {
			numbers = append(numbers, *x*cmp.Or(unit.Size, 1))
		}
	}
	return numbers
}

func converted(measures []*pmi.Measure) (numbers []float64) {
	for _, m := range measures {
		numbers = append(numbers, inUnit(m.Unit, &m.Value)...)
	}
	slices.Sort(numbers)
	return numbers
}

// place leaves out the geometry that is no part of a body, since noise would change its digest.
func (s *side) place(features []pmi.Feature) (d content.Digest) {
	var tokens []uint64
	for _, f := range features {
		for _, item := range f.Items() {
			if s.role(item.Instance) == asPiece {
				own, _ := s.Anchor(item.Instance)
				tokens, d.Gone = append(tokens, own.Exact), d.Gone || own.Gone
			}
		}
	}
	slices.Sort(tokens)
	for _, token := range slices.Compact(tokens) {
		d = d.Then(content.Token(token))
	}
	return d
}
