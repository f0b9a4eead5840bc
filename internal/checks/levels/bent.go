package levels

import (
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/loader/part21"
)

// isBent reports whether a breach leaves the meaning plain. If not, a value is lost or wrong.
func (g *Grader) isBent(p *plan, b *Graded) bool {
	if p.family == "structure" {
		return p.Bent || b.Instance != part21.None && g.isBentStructure(b)
	}
	// What a program for another field computes with is beyond our knowledge.
	if b.Instance == part21.None {
		return p.Bent && !p.content
	}
	return p.Bent && !g.m.Subjects.IsContent(b.Instance)
}

// Conditions says when a breach of a rule of structure leaves the meaning plain, to follow "where".
var Conditions = map[string]string{
	"structure/missing-value":       "the value is a name or a remark",
	"structure/missing-supertype":   "the missing record would be empty",
	"structure/wrong-type":          "a whole number is written with a decimal point",
	"structure/aggregate-size":      "a list of styles, properties or administrative data is empty",
	"structure/duplicate-member":    "the order of the list means nothing, and it does not list faces, edges or shells",
	"structure/illegal-combination": "the entry is no part of a shape or of the assembly",
	"structure/not-in-select":       "the link is outside the shape and the assembly, and leads to a sensible kind of entry",
	"structure/unknown-entity":      "another protocol has the entity, and it holds only properties, styles or administrative data",
}

func (g *Grader) isBentStructure(b *Graded) bool {
	built := b.Affects <= finding.AffectsStructure
	switch b.Rule {
	case "structure/missing-value":
		return b.Key == structure.KeyText && b.Affects > finding.AffectsPMI && g.attribute(b.Breach) != "product.id"
	case "structure/missing-supertype":
		return b.Key == structure.KeyNoAttributes
	case "structure/wrong-type":
		return b.Key == structure.KeyWholeReal
	case "structure/aggregate-size":
		return b.Key == structure.KeyEmpty && b.Affects > finding.AffectsPMI && !g.isOfModule(b.Instance)
	case "structure/duplicate-member":
		// There, a repeat stands in the place of a face or a bound that is lost.
		return b.Key == structure.KeySet && !g.is(b.Instance, "topological_representation_item") && !g.is(b.Instance, "solid_model")
	case "structure/illegal-combination":
		return !built
	case "structure/not-in-select":
		return !built && !g.isOfModule(b.Instance) && g.linksSensibly(b)
	case "structure/unknown-entity":
		return b.Affects > finding.AffectsPMI && isBorrowed(&g.facts, b)
	}
	return false
}

// linksSensibly reports whether a reference that a select does not admit is one that another
// edition might: to product data, to a representation, or to something of the holder's own subject.
func (g *Grader) linksSensibly(b *Graded) bool {
	if len(b.Related) == 0 {
		return false
	}
	target := b.Related[0].Instance
	if g.m.Subjects.IsCarrier(target) {
		return g.is(target, "representation")
	}
	subject := g.m.Subjects.Of(target)
	return subject == b.Affects || subject <= finding.AffectsProperties
}
