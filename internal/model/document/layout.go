package document

import (
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Field is one key of a document's attributes, or an inverse attribute.
type Field struct {
	Key string
	// Attribute is the most specific declaration that the instance has.
	Attribute *dictionary.Attribute
	// Slot is the position of the attribute among the parameters, or -1.
	Slot int
}

func (f Field) derived() bool { return f.Attribute.Kind == dictionary.Derived }

// Explicit reports whether a record ought to hold the field's value.
func (f Field) Explicit() bool { return f.Attribute.Kind == dictionary.Explicit }

// Stored reports whether the field's value stands among an instance's parameters.
// Editions differ on what is derived, so a value that is written wins.
func (f Field) Stored(parameters []part21.Value) bool {
	return f.Slot >= 0 && (!f.derived() || parameters[f.Slot].Kind() > part21.Omitted)
}

// Damaged reports whether an instance's value of a stored field is missing, or reported as wrong.
func (f Field) Damaged(p *population.Population, damage evaluator.Damage, i part21.Instance) bool {
	if f.Slot < 0 {
		return f.Explicit()
	}
	return damage.Has(i, f.Slot) || p.Parameters(i)[f.Slot].Kind() >= part21.Dangling
}

// layout is what the documents of one shape have in common.
type layout struct {
	name      string
	types     []string
	typesTerm *ast.Term
	fields    []Field
	// inverses holds the inverse attributes, which a document leaves out.
	inverses []Field
	// byKey also holds every attribute under "entity.attribute".
	byKey map[string]Field
	raw   []rawPart
}

// rawPart is a record whose parameters have no names, and where they stand.
type rawPart struct {
	name       string
	first, end int
}

func newLayout(shape *population.Shape, signature part21.Signature) *layout {
	l := &layout{name: shape.Name, byKey: map[string]Field{}}
	for _, e := range shape.Entities {
		l.types = append(l.types, e.Name)
	}
	first := 0
	for n, part := range signature.Parts {
		unknown := shape.Foreign || shape.Parts[n] == nil
		if unknown {
			l.types = append(l.types, part.Name)
		}
		repeated := slices.ContainsFunc(l.raw, func(r rawPart) bool { return r.name == part.Name })
		if !repeated && (unknown || len(shape.Layout(n)) != part.Parameters) {
			l.raw = append(l.raw, rawPart{part.Name, first, first + part.Parameters})
		}
		first += part.Parameters
	}
	slices.Sort(l.types)
	l.types = slices.Compact(l.types)
	if shape.Foreign {
		l.name = strings.Join(l.types, "+")
	}
	l.addFields(shape)
	return l
}

// addFields gives a name to the first attribute that bears it. Where several
// do, each also gets a key with its entity's name.
func (l *layout) addFields(shape *population.Shape) {
	declarations := declarationsOf(shape)
	owner, shared := map[string]*dictionary.Attribute{}, map[string]bool{}
	for _, a := range declarations {
		if owner[a.Name] == nil {
			owner[a.Name] = a.Origin
		}
		shared[a.Name] = shared[a.Name] || owner[a.Name] != a.Origin
	}
	for _, a := range declarations {
		field := Field{Attribute: mostSpecific(shape.Declarations(a.Origin)), Slot: shape.Slot(a)}
		if owner[a.Name] == a.Origin {
			l.add(a.Name, field, true)
		}
		l.add(a.Entity.Name+"."+a.Name, field, shared[a.Name] && (a == a.Origin || a.Name != a.Origin.Name))
	}
}

func (l *layout) add(key string, field Field, shown bool) {
	if _, taken := l.byKey[key]; taken {
		return
	}
	field.Key = key
	l.byKey[key] = field
	switch {
	case !shown:
	case field.Attribute.Kind == dictionary.Inverse:
		l.inverses = append(l.inverses, field)
	default:
		l.fields = append(l.fields, field)
	}
}

// aliases returns, for each key that a document does not show, the one under which it shows that attribute.
func (l *layout) aliases() map[string]string {
	shown, aliases := slices.Concat(l.fields, l.inverses), map[string]string{}
	for key, field := range l.byKey {
		if !slices.ContainsFunc(shown, func(f Field) bool { return f.Key == key }) {
			if n := slices.IndexFunc(shown, func(f Field) bool { return f.Attribute.Origin == field.Attribute.Origin }); n >= 0 {
				aliases[key] = shown[n].Key
			}
		}
	}
	return aliases
}

// declarationsOf goes by the leaves' lineages, so that the order is the same
// whether an instance is written as a simple record or as a complex one.
func declarationsOf(shape *population.Shape) []*dictionary.Attribute {
	var declarations []*dictionary.Attribute
	var seen dictionary.EntitySet
	for _, leaf := range shape.Leaves {
		for _, e := range leaf.Lineage {
			if !seen.Has(e) {
				seen.Add(e)
				declarations = append(declarations, e.Attributes...)
			}
		}
	}
	return declarations
}

// mostSpecific returns the last derived declaration, or else the last.
func mostSpecific(declarations []*dictionary.Attribute) *dictionary.Attribute {
	for _, a := range slices.Backward(declarations) {
		if a.Kind == dictionary.Derived {
			return a
		}
	}
	return declarations[len(declarations)-1]
}
