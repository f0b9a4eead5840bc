// Package literal writes a file's values out: as text in the notation of
// Part 21, and as keys that tell equal values by hashing.
package literal

import (
	"math"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

var sorts = map[part21.Kind]string{
	part21.Integer: "the integer ", part21.Real: "the real ", part21.String: "the string ", part21.Binary: "the binary ",
	part21.Enumeration: "the item ", part21.Reference: "the single reference ", part21.List: "the list ",
}

// Describe says what sort of value v is, and quotes it: "the integer 4".
func Describe(f *part21.File, v part21.Value) string { return sorts[v.Kind()] + Quote(f, v) }

// Quote writes a value for a message, cut short where it is long.
func Quote(f *part21.File, v part21.Value) string {
	const depth, members = 3, 4
	p := printer{file: f, members: members, separator: ",", cut: phrase.Cut}
	p.value(v, depth)
	return p.String()
}

// Whole writes all of a value on one line, and marks the references that lead nowhere.
func Whole(f *part21.File, v part21.Value) string {
	p := printer{file: f, members: math.MaxInt, separator: ", ", dangling: " (missing)", cut: func(text string) string { return text }}
	p.value(v, math.MaxInt)
	return p.String()
}

// Item writes an enumeration's item between dots.
func Item(item string) string { return "." + strings.ToUpper(phrase.Cut(item)) + "." }

// printer writes values with their strings decoded. One that could not be read is a question mark.
type printer struct {
	strings.Builder
	file *part21.File
	// members is the most that are shown of a list.
	members int
	// separator stands between members, and dangling after a reference that leads nowhere.
	separator, dangling string
	cut                 func(string) string
}

func (p *printer) value(v part21.Value, depth int) {
	switch {
	case depth == 0:
		p.WriteString("…")
	case v.Kind() == part21.Typed:
		name, inner := p.file.Typed(v)
		p.WriteString(strings.ToUpper(p.cut(name)))
		p.list([]part21.Value{inner}, depth-1)
	case v.Kind() == part21.List:
		p.list(p.file.List(v), depth-1)
	default:
		p.WriteString(p.simple(v))
	}
}

func (p *printer) list(members []part21.Value, depth int) {
	p.WriteString("(")
	for n, member := range members {
		if n > 0 {
			p.WriteString(p.separator)
		}
		if n == p.members {
			p.WriteString("…")
			break
		}
		p.value(member, depth)
	}
	p.WriteString(")")
}

func (p *printer) simple(v part21.Value) string {
	switch f := p.file; v.Kind() {
	case part21.Unset:
		return "$"
	case part21.Omitted:
		return "*"
	case part21.Integer:
		return strconv.FormatInt(f.Int(v), 10)
	case part21.Real:
		return realText(f.Float(v))
	case part21.String:
		return "'" + strings.ReplaceAll(p.cut(f.Text(v)), "'", "''") + "'"
	case part21.Binary:
		return "%" + p.cut(f.Bits(v))
	case part21.Enumeration:
		return "." + strings.ToUpper(p.cut(f.Enumeration(v))) + "."
	case part21.Reference, part21.External:
		return p.cut(f.Target(v))
	case part21.Dangling:
		return p.cut(f.Target(v)) + p.dangling
	}
	return "?"
}

// realText keeps the point that tells a real from an integer.
func realText(x float64) string {
	mantissa, exponent, scaled := strings.Cut(strconv.FormatFloat(x, 'G', -1, 64), "E")
	if !strings.Contains(mantissa, ".") {
		mantissa += "."
	}
	if scaled {
		return mantissa + "E" + exponent
	}
	return mantissa
}
