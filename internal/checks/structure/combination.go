package structure

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// combination says whether one instance may be of all the shape's entities and
// of no other (ISO 10303-11, annex B), and whether its records are written as
// ISO 10303-21 asks.
func combination(schema *dictionary.Schema, shape *population.Shape, layout *damage.Layout) (breaches []breach.Breach) {
	add := func(rule, message string) {
		if message != "" {
			breaches = append(breaches, breach.Breach{Rule: rule, Message: message})
		}
	}
	if layout.Repeated != nil {
		add(illegalCombination, "this complex instance has two records for "+layout.Repeated.Name)
		return breaches
	}
	if shape.Signature.Complex {
		add(partOrder, misordered(shape))
	}
	if !shape.Known {
		return breaches
	}
	if len(layout.Absent) > 0 {
		add(missingSupertype, "this complex instance has no record for "+phrase.List(entityNames(layout.Absent), "and", maxListed)+", from which it inherits")
		if !layout.LacksValues() {
			breaches[len(breaches)-1].Key = KeyNoAttributes
		}
	}
	if n := slices.IndexFunc(shape.Leaves, func(leaf *dictionary.Entity) bool { return leaf.Abstract }); n >= 0 {
		add(abstractEntity, abstract(shape.Leaves[n]))
	} else {
		add(illegalCombination, conflict(schema, shape))
	}
	return breaches
}

// misordered compares names in upper case, where "_" follows the letters.
// Short names may be in their own order or in that of the full names.
func misordered(shape *population.Shape) string {
	var written, full []string
	for i, part := range shape.Signature.Parts {
		if e := shape.Parts[i]; e != nil {
			written, full = append(written, strings.ToUpper(part.Name)), append(full, strings.ToUpper(e.Name))
		}
	}
	if slices.IsSorted(full) {
		return ""
	}
	for i := 1; i < len(written); i++ {
		if written[i] < written[i-1] {
			return "the records of a complex instance go in alphabetical order, but " + written[i] + " comes after " + written[i-1]
		}
	}
	return ""
}

func abstract(e *dictionary.Entity) string {
	if len(e.Subtypes) == 0 {
		return e.Name + " is abstract, and this schema has no subtype of it"
	}
	return e.Name + " is abstract: an instance must be of a subtype, such as " + phrase.List(entityNames(e.Subtypes), "or", maxListed)
}

// conflict says why the shape's entities cannot be those of one instance, or returns "".
func conflict(schema *dictionary.Schema, shape *population.Shape) string {
	if stranger := unrelatedLeaf(shape); stranger != nil && !schema.Open {
		return "one instance cannot be both " + phrase.A(shape.Leaves[0].Name) + " and " + phrase.A(stranger.Name) + ": they have no supertype in common"
	}
	for _, e := range shape.Entities {
		for _, constraint := range e.Constraints {
			if reason := violation(constraint, shape); reason != "" {
				return reason + ", by the subtype constraint of " + e.Name
			}
		}
		for _, cover := range e.TotalOver {
			if !slices.ContainsFunc(cover, shape.Is) {
				return "every " + e.Name + " must also be " + phrase.A(phrase.List(entityNames(cover), "or", maxListed)) + " (TOTAL_OVER)"
			}
		}
	}
	return ""
}

// unrelatedLeaf returns a leaf that no chain of shared supertypes joins to the first, or nil.
func unrelatedLeaf(shape *population.Shape) *dictionary.Entity {
	var joined dictionary.EntitySet
	rest := slices.Clone(shape.Leaves)
	for next := 0; len(rest) > 0; {
		for _, ancestor := range rest[next].Lineage {
			joined.Add(ancestor)
		}
		rest = slices.Delete(rest, next, next+1)
		next = slices.IndexFunc(rest, func(leaf *dictionary.Entity) bool { return slices.ContainsFunc(leaf.Lineage, joined.Has) })
		if next < 0 && len(rest) > 0 {
			return rest[0]
		}
	}
	return nil
}

// violation says how a shape breaks a supertype expression, or returns "".
func violation(x *dictionary.SupertypeExpr, shape *population.Shape) string {
	present := mentioned(x, shape.Is)
	if len(present) == 0 {
		return ""
	}
	if x.Op == express.OneOf {
		return oneOfViolation(x, present, shape)
	}
	for _, operand := range x.Operands {
		if x.Op == express.AllOf && len(mentioned(operand, shape.Is)) == 0 {
			if partners := mentioned(operand, func(e *dictionary.Entity) bool { return e != nil }); len(partners) > 0 {
				return phrase.A(present[0].Name) + " must also be " + phrase.A(phrase.List(entityNames(partners), "or", maxListed))
			}
		}
		if reason := violation(operand, shape); reason != "" {
			return reason
		}
	}
	return ""
}

// oneOfViolation looks for an operand that accounts for all the subtypes that
// are present, since one subtype may stand in several: ONEOF (a, b, a AND c).
func oneOfViolation(x *dictionary.SupertypeExpr, present []*dictionary.Entity, shape *population.Shape) string {
	reason := ""
	for _, operand := range x.Operands {
		if len(mentioned(operand, shape.Is)) == len(present) {
			if reason = violation(operand, shape); reason == "" {
				return ""
			}
		}
	}
	// A schema that declares an entity to inherit from two exclusive ones is itself at fault.
	inheritsAll := func(leaf *dictionary.Entity) bool {
		return !slices.ContainsFunc(present, func(e *dictionary.Entity) bool { return !leaf.Is(e) })
	}
	if reason != "" || slices.ContainsFunc(shape.Leaves, inheritsAll) {
		return reason
	}
	return phrase.List(entityNames(present), "and", maxListed) + " exclude each other"
}

// mentioned returns the entities in an expression that keep accepts, each once.
func mentioned(x *dictionary.SupertypeExpr, keep func(*dictionary.Entity) bool) []*dictionary.Entity {
	if x.Op == express.Subtype && keep(x.Entity) {
		return []*dictionary.Entity{x.Entity}
	}
	var found []*dictionary.Entity
	for _, operand := range x.Operands {
		for _, e := range mentioned(operand, keep) {
			if !slices.Contains(found, e) {
				found = append(found, e)
			}
		}
	}
	return found
}

func entityNames(entities []*dictionary.Entity) []string {
	result := make([]string, len(entities))
	for i, e := range entities {
		result[i] = e.Name
	}
	return result
}
