package inspect

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/loader/part21"
)

// appendValue writes a value in the notation of Part 21, on one line and with
// its strings decoded. One that could not be read is a question mark.
func appendValue(text []byte, file *part21.File, v part21.Value) []byte {
	switch v.Kind() {
	case part21.Unset:
		return append(text, '$')
	case part21.Omitted:
		return append(text, '*')
	case part21.Integer:
		return strconv.AppendInt(text, file.Int(v), 10)
	case part21.Real:
		return appendReal(text, file.Float(v))
	case part21.String:
		return append(text, "'"+strings.ReplaceAll(file.Text(v), "'", "''")+"'"...)
	case part21.Binary:
		return append(text, "%"+file.Bits(v)...)
	case part21.Enumeration:
		return append(text, "."+strings.ToUpper(file.Enumeration(v))+"."...)
	case part21.Reference, part21.External:
		return append(text, file.Target(v)...)
	case part21.Dangling:
		return append(text, file.Target(v)+" (missing)"...)
	case part21.Typed:
		name, inner := file.Typed(v)
		return append(appendValue(append(text, strings.ToUpper(name)+"("...), file, inner), ')')
	case part21.List:
		text = append(text, '(')
		for n, member := range file.List(v) {
			if n > 0 {
				text = append(text, ", "...)
			}
			text = appendValue(text, file, member)
		}
		return append(text, ')')
	}
	return append(text, '?')
}

// appendReal keeps the point that tells a real from an integer.
func appendReal(text []byte, x float64) []byte {
	mantissa, exponent, scaled := strings.Cut(strconv.FormatFloat(x, 'G', -1, 64), "E")
	if text = append(text, mantissa...); !strings.Contains(mantissa, ".") {
		text = append(text, '.')
	}
	if scaled {
		text = append(text, "E"+exponent...)
	}
	return text
}

// longestValue is the number of bytes that text shows of a value.
const longestValue = 240

func cut(value string) string {
	if len(value) <= longestValue {
		return value
	}
	end := longestValue
	for end > 0 && !utf8.RuneStart(value[end]) {
		end--
	}
	return fmt.Sprintf("%s… (%d characters in all)", value[:end], utf8.RuneCountInString(value))
}
