package structure

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// checkValue holds a value against a type.
func (c *checker) checkValue(v part21.Value, t *dictionary.Type) {
	switch kind := v.Kind(); {
	case kind == part21.Reference:
		c.checkReference(v, t)
	case kind == part21.Real && (t.Kind == express.Real || t.Kind == express.Number),
		kind == part21.Integer && (t.Kind == express.Integer || t.Kind == express.Number):
	case kind == part21.String && t.Kind == express.String, kind == part21.Binary && t.Kind == express.Binary:
		if t.Width.Known {
			c.checkWidth(v, t)
		}
	case kind == part21.List && t.Kind.IsAggregate():
		c.checkAggregate(c.p.List(v), t)
	case kind == part21.Enumeration && (t.Kind == express.Enumeration || t.Kind == express.Boolean || t.Kind == express.Logical):
		c.checkEnumeration(c.p.Enumeration(v), t)
	case kind == part21.Typed && t.Kind == express.Select:
		c.checkTyped(v, t)
	default:
		c.checkMismatch(v, t)
	}
}

// checkMismatch deals with a value whose kind is not that of its type.
func (c *checker) checkMismatch(v part21.Value, t *dictionary.Type) {
	switch kind := v.Kind(); {
	case kind == part21.Unset:
		c.reportUnset(t)
	case kind == part21.Dangling, kind == part21.External, kind == part21.Invalid, t.Kind == express.Generic:
		c.sweep(v)
	case kind == part21.Integer && t.Kind == express.Real:
		c.reportIntegerForReal(v)
	case kind == part21.Real && t.Kind == express.Integer && c.p.Float(v) == math.Trunc(c.p.Float(v)):
		c.reportRealForInteger(v)
	case kind == part21.Typed && c.narrowed:
		c.checkNarrowed(v, t)
	case t.Kind == express.Select && kind != part21.Omitted:
		c.reportUntyped(v, t)
	case kind == part21.Typed:
		c.reportNeedlessType(v, t)
	default:
		c.reportWrongType(v, t)
	}
}

// sweep looks in a value of unknown type for what is wrong under any type.
func (c *checker) sweep(v part21.Value) {
	switch v.Kind() {
	case part21.Invalid:
		c.markSlot()
	case part21.Dangling:
		c.refuse(danglingReference, func() breach.Breach {
			return breach.Breach{Message: c.subject() + " names " + c.p.Target(v) + ", which is not in the file"}
		})
	case part21.Typed:
		_, inner := c.p.Typed(v)
		c.sweep(inner)
	case part21.List:
		c.sweepMembers(c.p.List(v))
	default:
	}
}

func (c *checker) sweepMembers(members []part21.Value) {
	depth := len(c.path)
	for i, member := range members {
		c.path = append(c.path[:depth], i)
		c.sweep(member)
	}
	c.path = c.path[:depth]
}

func (c *checker) checkWidth(v part21.Value, t *dictionary.Type) {
	var length int
	unit := "character"
	if t.Kind == express.Binary {
		length, unit = len(c.p.Bits(v)), "bit"
	} else {
		length = utf8.RuneCountInString(c.p.Text(v))
	}
	if length == t.Width.Value || length < t.Width.Value && !t.Fixed {
		return
	}
	c.remark(width, func() breach.Breach {
		limit := "at most"
		if t.Fixed {
			limit = "exactly"
		}
		return breach.Breach{Message: fmt.Sprintf("%s takes %s %s, but %s has %d", c.subject(), limit, phrase.Count(t.Width.Value, unit), c.quote(v), length)}
	})
}

var (
	booleanItems = []string{"t", "f"}
	logicalItems = []string{"t", "f", "u"}
)

// items returns what a file may write for an enumeration, a BOOLEAN or a LOGICAL.
func items(t *dictionary.Type) []string {
	switch t.Kind {
	case express.Boolean:
		return booleanItems
	case express.Logical:
		return logicalItems
	case express.Enumeration:
		return t.Choice.Items
	default:
		return nil
	}
}

func (c *checker) checkEnumeration(item string, t *dictionary.Type) {
	legal := items(t)
	if slices.Contains(legal, item) || t.Kind == express.Enumeration && c.isOpen(t.Choice) {
		return
	}
	c.refuse(enumeration, func() breach.Breach {
		b := breach.Breach{Key: phrase.Cut(item), Message: c.subject() + " has no item " + literal.Item(item)}
		nearest := suggest.Nearest(item, slices.Values(legal))
		if t.Kind != express.Enumeration && slices.Contains([]string{"true", "false", "unknown"}, item) && slices.Contains(legal, item[:1]) {
			nearest = item[:1]
		}
		if nearest != "" {
			b.Message += "; did you mean " + literal.Item(nearest) + "?"
		}
		spelt := make([]string, len(legal))
		for i, item := range legal {
			spelt[i] = literal.Item(item)
		}
		if len(spelt) > 0 {
			b.Details = []string{"it takes " + phrase.List(spelt, "or", 4*maxListed)}
		}
		return b
	})
}

func (c *checker) reportUnset(t *dictionary.Type) {
	c.refuse(missingValue, func() breach.Breach {
		b := breach.Breach{Message: c.subject() + " is not optional, but is unset ($): it wants " + wanted(t)}
		if t.Kind == express.String {
			b.Key, b.Help = KeyText, "write '' where there is nothing to say"
		}
		return b
	})
}

// reportIntegerForReal speaks once for an attribute: a writer that drops one point drops them all.
func (c *checker) reportIntegerForReal(v part21.Value) {
	if c.narrowed || slices.ContainsFunc(c.breaches[c.first:], func(b breach.Breach) bool { return b.Rule == integerForReal }) {
		return
	}
	c.remark(integerForReal, func() breach.Breach {
		return breach.Breach{Message: fmt.Sprintf("%s wants a real, but %s is an integer: write %[2]s. with the point", c.subject(), c.quote(v))}
	})
}

// reportRealForInteger lets a NUMBER that is redeclared as an INTEGER keep its point.
func (c *checker) reportRealForInteger(v part21.Value) {
	if c.narrowed {
		return
	}
	c.refuse(wrongType, func() breach.Breach {
		return breach.Breach{
			Key: KeyWholeReal, Help: "write the number without a point",
			Message: c.subject() + " wants an integer, but is " + c.describe(v),
		}
	})
}

func (c *checker) reportWrongType(v part21.Value, t *dictionary.Type) {
	c.refuse(wrongType, func() breach.Breach {
		b := breach.Breach{Message: c.subject() + " wants " + wanted(t) + ", but is " + c.describe(v)}
		switch kind := v.Kind(); {
		case t.Kind.IsAggregate() && kind != part21.Omitted:
			b.Help = "put the value in parentheses, even where it is the only one: (" + c.quote(v) + ")"
		case kind == part21.List && len(c.p.List(v)) == 1:
			b.Help = "write the value without parentheses"
		case kind == part21.String && slices.Contains(items(t), strings.ToLower(c.p.Text(v))):
			b.Help = "write the item between dots: " + literal.Item(c.p.Text(v))
		}
		return b
	})
}
