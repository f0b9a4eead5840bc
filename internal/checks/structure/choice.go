package structure

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

func (f fault) wrongTarget() breach.Breach {
	i := f.Value.Instance()
	target := f.p.Shape(i).Name
	return breach.Breach{
		Key:     target,
		Message: f.subject() + " wants " + wanted(f.Type) + ", but " + f.p.Label(i) + " is " + phrase.A(target),
		Details: members(f.Type),
		Related: []breach.Related{{Place: breach.At(i), Message: "is " + phrase.A(target)}},
	}
}

func (f fault) namedSelect() breach.Breach {
	name, _ := f.p.Typed(f.Value)
	return breach.Breach{Message: f.subject() + " names the select " + name + ", but only the type of the value itself is written"}
}

func (f fault) notInSelect() breach.Breach {
	name, _ := f.p.Typed(f.Value)
	b := breach.Breach{Key: phrase.Cut(name), Message: f.wantsButIs(wanted(f.Type)), Details: members(f.Type)}
	if f.p.Schema.Type(name) == nil {
		b.Message = f.subject() + " names the type " + phrase.Cut(name) + ", which the schema does not have" +
			suggest.DidYouMean(name, slices.Values(typeNames(f.Type.Choice.Types)))
	}
	return b
}

func (f fault) notAsRedeclared() breach.Breach {
	name, _ := f.p.Typed(f.Value)
	return breach.Breach{Key: name, Message: f.wantsButIs(phrase.A(f.Type.Defined.Name))}
}

func (f fault) unnamedType() breach.Breach {
	b := breach.Breach{Message: f.subject() + " is a select, so " + f.quote() + " must name its type"}
	if candidates := damage.Candidates(f.p, f.Value, f.Type); len(candidates) == 1 {
		b.Key = KeyOneType
		b.Message += ": write " + strings.ToUpper(candidates[0].Name) + "(" + f.quote() + ")"
	} else {
		b.Details = []string{"write TYPE(" + f.quote() + ") with one of " + phrase.List(typeNames(candidates), "or", maxListed)}
	}
	return b
}

func (f fault) needlessType() breach.Breach {
	_, inner := f.p.Typed(f.Value)
	return breach.Breach{
		Message: f.subject() + " is not a select, so its value names no type: write " + literal.Quote(f.p.File, inner) + ", not " + f.quote(),
	}
}

// members says what a select admits, and nothing for another type.
func members(t *dictionary.Type) []string {
	if t.Kind != express.Select {
		return nil
	}
	var admitted []string
	for _, choice := range append([]*dictionary.Choice{t.Choice}, choices(t.Choice.Selects)...) {
		for _, member := range choice.Members {
			if e, ok := member.(*dictionary.Entity); ok {
				admitted = append(admitted, e.Name)
			}
		}
	}
	admitted = append(admitted, typeNames(t.Choice.Types)...)
	if len(admitted) == 0 {
		return []string{"this schema adds no member to the select, so it admits nothing"}
	}
	slices.Sort(admitted)
	return []string{"the select admits " + phrase.List(slices.Compact(admitted), "or", maxListed)}
}

func choices(selects []*dictionary.DefinedType) []*dictionary.Choice {
	result := make([]*dictionary.Choice, len(selects))
	for i, named := range selects {
		result[i] = named.Type.Choice
	}
	return result
}

func typeNames(types []*dictionary.DefinedType) []string {
	result := make([]string, len(types))
	for i, named := range types {
		result[i] = named.Name
	}
	return result
}
