package structure

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/checks/phrase"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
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

// describe says what sort of value v is, and quotes it.
func (c *checker) describe(v part21.Value) string {
	sorts := map[part21.Kind]string{
		part21.Integer: "the integer ", part21.Real: "the real ", part21.String: "the string ", part21.Binary: "the binary ",
		part21.Enumeration: "the item ", part21.Reference: "the single reference ", part21.List: "the list ",
	}
	return sorts[v.Kind()] + c.quote(v)
}

// quote writes a value as a file would, cut short where it is long.
func (c *checker) quote(v part21.Value) string { return c.quoteTo(v, 3) }

func (c *checker) quoteTo(v part21.Value, depth int) string {
	if depth == 0 {
		return "…"
	}
	switch v.Kind() {
	case part21.Unset:
		return "$"
	case part21.Omitted:
		return "*"
	case part21.Integer:
		return strconv.FormatInt(c.p.Int(v), 10)
	case part21.Real:
		return realText(c.p.Float(v))
	case part21.String:
		return "'" + phrase.Cut(c.p.Text(v)) + "'"
	case part21.Binary:
		return "%" + phrase.Cut(c.p.Bits(v))
	case part21.Enumeration:
		return dotted(c.p.Enumeration(v))
	case part21.Reference:
		return c.p.Label(v.Instance())
	case part21.Dangling, part21.External:
		return c.p.Target(v)
	case part21.Typed:
		name, inner := c.p.Typed(v)
		return strings.ToUpper(phrase.Cut(name)) + "(" + c.quoteTo(inner, depth-1) + ")"
	case part21.List:
		return c.quoteList(c.p.List(v), depth-1)
	default:
		return "?"
	}
}

func (c *checker) quoteList(members []part21.Value, depth int) string {
	var quoted []string
	for i, member := range members {
		if i == 4 {
			quoted = append(quoted, "…")
			break
		}
		quoted = append(quoted, c.quoteTo(member, depth))
	}
	return "(" + strings.Join(quoted, ",") + ")"
}

func realText(x float64) string {
	text := strconv.FormatFloat(x, 'G', -1, 64)
	if strings.Contains(text, ".") {
		return text
	}
	if digits, exponent, ok := strings.Cut(text, "E"); ok {
		return digits + ".E" + exponent
	}
	return text + "."
}

func dotted(item string) string { return "." + strings.ToUpper(phrase.Cut(item)) + "." }
