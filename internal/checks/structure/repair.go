package structure

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/units"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// A repairer knows the faults of values that have just one right answer.
type repairer struct {
	p      *population.Population
	survey *damage.Survey
	// decimalCommas reports whether the file seems to write 0,5 for 0.5, so that an integer may be half of a number.
	decimalCommas func() bool
	dimensions    func() units.Dimensions
	// free holds what mayBeBlank has found.
	free map[*damage.Slot]bool
}

func newRepairer(m *model.Model) *repairer {
	r := &repairer{p: m.Population, survey: m.Survey(), free: map[*damage.Slot]bool{}}
	r.decimalCommas = sync.OnceValue(r.findDecimalCommas)
	r.dimensions = sync.OnceValue(func() units.Dimensions { return units.FindDimensions(r.p) })
	return r
}

// An answer is the text that takes the place of a value, or else what goes around it.
type answer struct{ instead, before, after string }

// of returns the repair of a fault, or nil.
func (r *repairer) of(f *damage.Fault) func() []part21.Edit {
	if r.answer(f) == (answer{}) || !r.p.IsLegible(f.Instance) {
		return nil
	}
	// Such a fault stands for others that are not listed.
	withOthers := f.Kind == damage.IntegerForReal || f.Unlisted > 0
	// The fault is found again when it is to be mended, so that a check keeps little for it.
	i, path, kind := f.Instance, f.Path, f.Kind
	return func() (edits []part21.Edit) {
		for _, f := range r.survey.InSlot(i, path[0]) {
			if f.Kind == kind && (withOthers || slices.Equal(f.Path, path)) {
				edits = append(edits, r.edits(&f)...)
			}
		}
		return edits
	}
}

func (r *repairer) edits(f *damage.Fault) (edits []part21.Edit) {
	a, span := r.answer(f), r.p.Locate(f.Instance, f.Path...)
	if a.instead != "" {
		return []part21.Edit{r.p.Replace(span, a.instead)}
	}
	if span = r.p.Inside(span); a.before != "" {
		edits = append(edits, part21.Insert(span.Start, a.before))
	}
	if a.after != "" {
		edits = append(edits, part21.Insert(span.End, a.after))
	}
	return edits
}

// answer is zero where there is none, or more than one.
func (r *repairer) answer(f *damage.Fault) answer {
	switch kind := f.Kind; {
	case kind == damage.IntegerForReal && !r.decimalCommas():
		return answer{after: "."}
	case kind == damage.UnnamedType:
		// A select that is open may have further types, but none with the same item.
		types := damage.Candidates(r.p, f.Value, f.Type)
		if len(types) == 1 && (f.Value.Kind() == part21.Enumeration || !damage.IsOpen(r.p.Schema, f.Type.Choice)) {
			return answer{before: strings.ToUpper(types[0].Name) + "(", after: ")"}
		}
	case kind == damage.DerivedValue && r.isDispensable(f):
		return answer{instead: "*"}
	case kind == damage.MisplacedAsterisk && f.Slot.UnitDimensions:
		if dimensions := r.dimensions().Of(f.Instance); dimensions != part21.None {
			return answer{instead: r.p.Label(dimensions)}
		}
	case kind == damage.MisplacedAsterisk && f.Slot.Optional && f.Slot.Types[0].Kind == express.String:
		return answer{instead: "$"}
	case (kind == damage.Missing || kind == damage.MisplacedAsterisk) && r.mayBeBlank(f):
		return answer{instead: "''"}
	}
	return answer{}
}

// isDispensable reports whether a value where * belongs can go. One of another type may have
// slipped from its own place, and an instance that nothing else uses would be left over.
func (r *repairer) isDispensable(f *damage.Fault) bool {
	switch v, target := f.Value, f.Value.Instance(); {
	case v.Kind() == part21.Unset:
		return true
	case v.Kind() == part21.List, v.Kind() == part21.External,
		!damage.Fits(r.p, []part21.Value{v}, []*damage.Slot{{Name: f.Slot.Name, Types: f.Slot.Types}}):
		return false
	case target == part21.None, r.p.Is(target, r.p.Schema.Entity("dimensional_exponents")):
		return true
	default:
		const mostLookedAt = 64
		uses := r.p.Uses(target)
		return slices.ContainsFunc(uses[:min(len(uses), mostLookedAt)], func(u population.Use) bool { return !r.p.Shape(u.User).Slots[u.Slot].Derived })
	}
}

// namedByMeaning are the entities whose name says what an instance is.
var namedByMeaning = []string{
	"named_unit", "pre_defined_item", "dimensional_size", "dimensional_location", "datum_target", "type_qualifier", "product_category",
}

// mayBeBlank reports whether a value is a name or a description that means nothing to a program or to a rule of its entities.
func (r *repairer) mayBeBlank(f *damage.Fault) bool {
	free, known := r.free[f.Slot]
	if !known {
		shape, name, t := r.p.Shape(f.Instance), f.Slot.Name, f.Slot.Types[0]
		attribute := shape.Slots[f.Path[0]].Attribute
		free = (name == "name" || name == "description") && t.Kind == express.String && !t.Fixed && !hasRules(t.Defined) &&
			!slices.ContainsFunc(shape.Entities, func(e *dictionary.Entity) bool {
				return name == "name" && slices.Contains(namedByMeaning, e.Name) || constrains(e, attribute)
			})
		r.free[f.Slot] = free
	}
	return free
}

func hasRules(t *dictionary.DefinedType) bool {
	return t != nil && (t.Where != nil || hasRules(t.Underlying))
}

// constrains reports whether a rule of an entity reads an attribute of the instance itself.
func constrains(e *dictionary.Entity, a *dictionary.Attribute) (reads bool) {
	for _, where := range e.Where {
		express.Walk(where.Syntax.Expr(), func(n express.Node) bool {
			reads = reads || isOwnAttribute(n, a.Name)
			return !reads
		})
	}
	return reads || slices.ContainsFunc(e.Unique, func(u *dictionary.Unique) bool { return slices.Contains(u.Attributes, a) })
}

// isOwnAttribute knows name, SELF.name and SELF\entity.name.
func isOwnAttribute(n express.Node, attribute string) bool {
	if field, ok := n.(*express.Field); ok && field.Name.Name == attribute {
		n, attribute = field.X, "self"
		if group, ok := n.(*express.Group); ok {
			n = group.X
		}
	}
	name, ok := n.(*express.Name)
	return ok && name.Name == attribute
}

func (r *repairer) findDecimalCommas() bool {
	for n, layout := range r.survey.Layouts {
		for _, record := range layout.Miscounted {
			if hasDecimalCommas(r.p.Parameters(r.p.Shapes[n].Instances[0])[record.First:][:record.Written], record) {
				return true
			}
		}
	}
	for f := range r.survey.Faults {
		if f.Kind == damage.WrongSize && (fault{f, r.p}).hasDecimalCommas() {
			return true
		}
	}
	return false
}

// sortRecords returns the repair of a complex instance whose records are out of order. What stands between them stays.
func sortRecords(p *population.Population, i part21.Instance) func() []part21.Edit {
	shape := p.Shape(i)
	if !p.IsLegible(i) || slices.ContainsFunc(shape.Signature.Parts, func(part part21.Part) bool { return part.Name[0] == '!' }) {
		return nil
	}
	return func() (edits []part21.Edit) {
		records := p.Records(i)
		names, order := make([]string, len(records)), make([]int, len(records))
		for n, part := range shape.Signature.Parts {
			if e := shape.Parts[n]; e != nil {
				part.Name = e.Name
			}
			names[n], order[n] = strings.ToUpper(part.Name), n
		}
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(names[a], names[b]) })
		for to, from := range order {
			if to != from {
				edits = append(edits, part21.Edit{Span: records[to], From: records[from]})
			}
		}
		return edits
	}
}
