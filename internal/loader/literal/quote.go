// Package literal writes a file's values out: as text for a message, and as
// keys that tell equal values by hashing.
package literal

import (
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

// A quotation goes this deep into a value, and shows this many members of a list.
const maxDepth, maxMembers = 3, 4

var sorts = map[part21.Kind]string{
	part21.Integer: "the integer ", part21.Real: "the real ", part21.String: "the string ", part21.Binary: "the binary ",
	part21.Enumeration: "the item ", part21.Reference: "the single reference ", part21.List: "the list ",
}

// Describe says what sort of value v is, and quotes it: "the integer 4".
func Describe(f *part21.File, v part21.Value) string { return sorts[v.Kind()] + Quote(f, v) }

// Quote writes a value as a file would, cut short where it is long.
func Quote(f *part21.File, v part21.Value) string { return quote(f, v, maxDepth) }

// Item writes an enumeration's item between dots.
func Item(item string) string { return "." + strings.ToUpper(phrase.Cut(item)) + "." }

func quote(f *part21.File, v part21.Value, depth int) string {
	if depth == 0 {
		return "…"
	}
	switch v.Kind() {
	case part21.Unset:
		return "$"
	case part21.Omitted:
		return "*"
	case part21.Integer:
		return strconv.FormatInt(f.Int(v), 10)
	case part21.Real:
		return realText(f.Float(v))
	case part21.String:
		return "'" + phrase.Cut(f.Text(v)) + "'"
	case part21.Binary:
		return "%" + phrase.Cut(f.Bits(v))
	case part21.Enumeration:
		return Item(f.Enumeration(v))
	case part21.Reference, part21.Dangling, part21.External:
		return phrase.Cut(f.Target(v))
	case part21.Typed:
		name, inner := f.Typed(v)
		return strings.ToUpper(phrase.Cut(name)) + "(" + quote(f, inner, depth-1) + ")"
	case part21.List:
		return quoteList(f, f.List(v), depth-1)
	default:
		return "?"
	}
}

func quoteList(f *part21.File, members []part21.Value, depth int) string {
	var quoted []string
	for i, member := range members {
		if i == maxMembers {
			quoted = append(quoted, "…")
			break
		}
		quoted = append(quoted, quote(f, member, depth))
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
