package structure

import (
	"fmt"
	"strings"

	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// maxListed is the number of names after which a message says "and 12 more".
const maxListed = 8

// subject names the value at hand, such as "coordinates[2]".
func (c *checker) subject() string { return c.name(c.path) }

func (c *checker) name(path []int) string {
	var name strings.Builder
	if name.WriteString(c.slot.name); c.slot.name == "" {
		fmt.Fprintf(&name, "parameter %d", path[0]+1)
	}
	for _, position := range path[1:] {
		fmt.Fprintf(&name, "[%d]", position+1)
	}
	return name.String()
}

var kindNames = map[express.Kind]string{
	express.Generic: "value", express.GenericEntity: "instance",
	express.Integer: "integer", express.Real: "real", express.Number: "number",
	express.Boolean: "boolean", express.Logical: "logical", express.String: "string", express.Binary: "binary",
	express.Array: "array", express.List: "list", express.Set: "set", express.Bag: "bag", express.Aggregate: "aggregate",
	express.Enumeration: "enumeration", express.Select: "select",
}

// wanted puts a type in words, such as "a set of product_context".
func wanted(t *dictionary.Type) string {
	switch {
	case t.Kind == express.Select && t.Defined != nil:
		return "a member of " + t.Defined.Name
	case t.Kind == express.Enumeration && t.Defined != nil:
		return "an item of " + t.Defined.Name
	case t.Kind == express.Boolean:
		return ".T. or .F."
	case t.Kind == express.Logical:
		return ".T., .F. or .U."
	}
	return phrase.A(typeName(t))
}

func typeName(t *dictionary.Type) string {
	switch {
	case t.Kind == express.EntityRef:
		return t.Entity.Name
	case t.Kind.IsAggregate() && t.Element.Kind.IsAggregate():
		return kindNames[t.Kind] + " of " + kindNames[t.Element.Kind] + "s"
	case t.Kind.IsAggregate():
		return kindNames[t.Kind] + " of " + typeName(t.Element)
	case t.Choice != nil && t.Defined != nil:
		return t.Defined.Name
	}
	return kindNames[t.Kind]
}

func (c *checker) quote(v part21.Value) string { return literal.Quote(c.p.File, v) }

func (c *checker) describe(v part21.Value) string { return literal.Describe(c.p.File, v) }
