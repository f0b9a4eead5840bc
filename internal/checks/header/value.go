package header

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

func (c *checker) checkValues(e entity) {
	values := c.record.Values
	if len(values) != len(e.attributes) {
		c.reportCount(e)
		return
	}
	for i, a := range e.attributes {
		if c.path = []int{i}; !a.optional || values[i].Kind() != part21.Unset {
			c.checkValue(values[i], a, a.depth)
		}
	}
}

func (c *checker) reportCount(e entity) {
	if slices.ContainsFunc(c.record.Values, func(v part21.Value) bool { return v.Kind() == part21.Invalid }) {
		return
	}
	var names []string
	for _, a := range e.attributes {
		names = append(names, a.name)
	}
	c.report(attributeCount, breach.Breach{
		Key:     e.name,
		Message: fmt.Sprintf("%s has %s, but takes %d", keyword(e.name), phrase.Count(len(c.record.Values), "parameter"), len(names)),
		Details: []string{"the attributes are, in order: " + phrase.List(names, "and", len(names))},
	})
}

// checkValue holds a value against an attribute, from depth lists inwards. It
// reports whether the value is of the right type.
func (c *checker) checkValue(v part21.Value, a attribute, depth int) bool {
	members := c.file.List(v)
	switch kind := v.Kind(); {
	case kind == part21.Invalid:
	case kind == part21.Unset && depth == 0 && a.depth == 2 && c.path[2] > 0:
		// An external file's time stamp and digest are optional.
	case kind == part21.String && depth == 0:
		c.checkText(c.file.Text(v), a)
	case depth > 0 && len(members) > 0:
		outer := len(c.path)
		for i, member := range members {
			if c.path = append(c.path[:outer], i); !c.checkValue(member, a, depth-1) {
				return false
			}
		}
	default:
		c.reportType(v, a, depth)
		return false
	}
	return true
}

func (c *checker) reportType(v part21.Value, a attribute, depth int) {
	wanted, blank := "a string", "''"
	if depth > 0 {
		wanted, blank = "a list of "+strings.Repeat("lists of ", depth-1)+"strings", "('')"
	}
	subject := keyword(c.record.Name) + "'s " + a.name
	if depth < a.depth {
		subject = "each member of " + subject
	}
	b := breach.Breach{Key: a.name, Label: a.name, Message: subject + " wants " + wanted + ", but is " + literal.Describe(c.file, v)}
	switch kind := v.Kind(); {
	case kind == part21.Unset:
		b.Message, b.Help = subject+" is not optional, but is unset ($)", "write "+blank+" where there is nothing to say"
	case kind == part21.List && depth > 0:
		b.Message, b.Help = subject+" is empty, but takes at least 1 value", "write "+blank+" where there is nothing to say"
	case kind == part21.String && depth == 1:
		b.Help = "put the value in parentheses, even where it is the only one: (" + literal.Quote(c.file, v) + ")"
	}
	if a.name == "schema_identifiers" && v.Kind() != part21.String {
		b.Help = "name the schema of the data, as in FILE_SCHEMA(('AUTOMOTIVE_DESIGN'))"
	}
	c.report(wrongType, b)
}

func (c *checker) checkText(text string, a attribute) {
	reported := len(c.breaches)
	if length := utf8.RuneCountInString(text); a.width > 0 && length > a.width {
		c.report(width, breach.Breach{
			Key:     a.name,
			Message: fmt.Sprintf("%s's %s takes at most %d characters in a string, but this one has %d", keyword(c.record.Name), a.name, a.width, length),
		})
	} else if a.meaning != nil {
		a.meaning(c, text)
	}
	for i := range c.breaches[reported:] {
		c.breaches[reported+i].Label = a.name
	}
}
