package structure

import (
	"fmt"
	"strings"

	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// maxListed is the number of names after which a message says "and 12 more".
const maxListed = 8

// subject names the value at hand, such as "coordinates[2]".
func (f fault) subject() string { return f.name(f.Path) }

func (f fault) name(path []int) string {
	var name strings.Builder
	if name.WriteString(f.Slot.Name); f.Slot.Name == "" {
		fmt.Fprintf(&name, "parameter %d", path[0]+1)
	}
	for _, position := range path[1:] {
		fmt.Fprintf(&name, "[%d]", position+1)
	}
	return name.String()
}

func (f fault) quote() string { return literal.Quote(f.p.File, f.Value) }

func (f fault) wantsButIs(wanted string) string {
	return f.subject() + " wants " + wanted + ", but is " + literal.Describe(f.p.File, f.Value)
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
