package structure

import (
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// fault is one of a value, which its methods put into words.
type fault struct {
	*damage.Fault
	p *population.Population
}

var wordings = [...]struct {
	rule string
	word func(fault) breach.Breach
}{
	damage.DerivedValue:      {derivedValue, fault.derivedValue},
	damage.IntegerForReal:    {integerForReal, fault.integerForReal},
	damage.Repeated:          {duplicateMember, fault.repeated},
	damage.WrongWidth:        {width, fault.wrongWidth},
	damage.MisplacedAsterisk: {misplacedAsterisk, fault.misplacedAsterisk},
	damage.Missing:           {missingValue, fault.missing},
	damage.Dangling:          {danglingReference, fault.dangling},
	damage.WrongTarget:       {referenceType, fault.wrongTarget},
	damage.WrongType:         {wrongType, fault.wrongType},
	damage.RealForInteger:    {wrongType, fault.realForInteger},
	damage.UnknownItem:       {enumeration, fault.unknownItem},
	damage.WrongSize:         {aggregateSize, fault.wrongSize},
	damage.UnnamedType:       {typedParameter, fault.unnamedType},
	damage.NeedlessType:      {typedParameter, fault.needlessType},
	damage.NamedSelect:       {typedParameter, fault.namedSelect},
	damage.NotInSelect:       {notInSelect, fault.notInSelect},
	damage.NotAsRedeclared:   {notInSelect, fault.notAsRedeclared},
}

func (f fault) rule() string {
	if f.Kind == damage.WrongTarget && f.Type.Kind == express.Select {
		return notInSelect
	}
	return wordings[f.Kind].rule
}

func (f fault) breach() breach.Breach {
	b := wordings[f.Kind].word(f)
	b.Rule = f.rule()
	if b.Place = breach.At(f.Instance, f.Path...); f.Unlisted > 0 {
		b.Details = append(b.Details, phrase.Count(f.Unlisted, "more value")+" of this attribute not listed")
	}
	return b
}

func (f fault) derivedValue() breach.Breach {
	return breach.Breach{
		Message: f.subject() + " is derived by " + f.Slot.DerivedBy + ", so it must be written as *, not " + f.quote(),
	}
}

func (f fault) misplacedAsterisk() breach.Breach {
	b := breach.Breach{
		Message: f.subject() + " is written as *, but it is not derived here: it wants " + wanted(f.Slot.Types[0]),
	}
	if f.Slot.UnitDimensions {
		b.Key = KeyUnitDimensions
	}
	return b
}

func (f fault) missing() breach.Breach {
	b := breach.Breach{Message: f.subject() + " is not optional, but is unset ($): it wants " + wanted(f.Type)}
	if f.Type.Kind == express.String {
		b.Key, b.Help = KeyText, "write '' where there is nothing to say"
	}
	return b
}

func (f fault) dangling() breach.Breach {
	return breach.Breach{Message: f.subject() + " names " + f.p.Target(f.Value) + ", which is not in the file"}
}

func (f fault) integerForReal() breach.Breach {
	return breach.Breach{
		Message: fmt.Sprintf("%s wants a real, but %s is an integer: write %[2]s. with the point", f.subject(), f.quote()),
	}
}

func (f fault) realForInteger() breach.Breach {
	return breach.Breach{Key: KeyWholeReal, Message: f.wantsButIs("an integer"), Help: "write the number without a point"}
}

func (f fault) wrongType() breach.Breach {
	b := breach.Breach{Message: f.wantsButIs(wanted(f.Type))}
	switch kind := f.Value.Kind(); {
	case f.Type.Kind.IsAggregate() && kind != part21.Omitted:
		b.Help = "put the value in parentheses, even where it is the only one: (" + f.quote() + ")"
	case kind == part21.List && len(f.p.List(f.Value)) == 1:
		b.Help = "write the value without parentheses"
	case kind == part21.String && slices.Contains(damage.Items(f.Type), strings.ToLower(f.p.Text(f.Value))):
		b.Help = "write the item between dots: " + literal.Item(f.p.Text(f.Value))
	}
	return b
}

func (f fault) wrongWidth() breach.Breach {
	limit, unit := "at most", "character"
	if f.Type.Fixed {
		limit = "exactly"
	}
	if f.Type.Kind == express.Binary {
		unit = "bit"
	}
	return breach.Breach{Message: fmt.Sprintf("%s takes %s %s, but %s has %d",
		f.subject(), limit, phrase.Count(f.Type.Width.Value, unit), f.quote(), damage.Width(f.p, f.Value))}
}

func (f fault) unknownItem() breach.Breach {
	item, legal := f.p.Enumeration(f.Value), damage.Items(f.Type)
	b := breach.Breach{Key: phrase.Cut(item), Message: f.subject() + " has no item " + literal.Item(item)}
	nearest := suggest.Nearest(item, slices.Values(legal))
	if f.Type.Kind != express.Enumeration && slices.Contains([]string{"true", "false", "unknown"}, item) && slices.Contains(legal, item[:1]) {
		nearest = item[:1]
	}
	if nearest != "" {
		b.Message += "; did you mean " + literal.Item(nearest) + "?"
	}
	spelt := make([]string, len(legal))
	for n, item := range legal {
		spelt[n] = literal.Item(item)
	}
	if len(spelt) > 0 {
		b.Details = []string{"it takes " + phrase.List(spelt, "or", 4*maxListed)}
	}
	return b
}

func (f fault) wrongSize() breach.Breach {
	members := f.p.List(f.Value)
	least, most := damage.Sizes(f.Type)
	limit := fmt.Sprint("at most ", most)
	if least == most {
		limit = fmt.Sprint("exactly ", most)
	} else if len(members) < least {
		limit = fmt.Sprint("at least ", least)
	}
	b := breach.Breach{Message: f.subject() + " has " + phrase.Count(len(members), "value") + ", but takes " + limit}
	if len(members) == 0 {
		b.Key, b.Message = KeyEmpty, f.subject()+" is empty, but takes "+limit
	} else if f.hasDecimalCommas() {
		b.Message, b.Help = b.Message+decimalCommas, decimalCommaHelp
	}
	return b
}

// hasDecimalCommas reports whether those would explain why a list is too long.
func (f fault) hasDecimalCommas() bool {
	members := f.p.List(f.Value)
	_, most := damage.Sizes(f.Type)
	return len(members) > most && f.Type.Element.Kind == express.Real && len(members)-integerPairs(members) <= most
}

func (f fault) repeated() breach.Breach {
	outer := f.Path[:len(f.Path)-1]
	b := breach.Breach{
		Message: f.name(outer) + " lists " + f.quote() + " more than once, but its members must all differ",
		Related: []breach.Related{{Place: breach.At(f.Instance, append(slices.Clone(outer), f.First)...), Message: "lists it first here"}},
	}
	if f.Type.Kind == express.Set {
		b.Key = KeySet
	}
	return b
}
