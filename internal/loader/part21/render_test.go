package part21_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// parseData reads the instances of a DATA section, which starts on line 8.
func parseData(t testing.TB, data string) *part21.File {
	t.Helper()
	return fixture.Parse(t, fixture.Exchange("S", data))
}

// faults writes each fault as "line:column rule #id: message".
func faults(f *part21.File) (lines []string) {
	for _, fault := range f.Faults {
		at := f.Region(fault.Span)
		line := fmt.Sprintf("%d:%d %s", at.Line, at.Column, strings.TrimPrefix(fault.Rule, "syntax/"))
		if fault.Instance != part21.None {
			line += fmt.Sprintf(" #%d", f.ID(fault.Instance))
		}
		lines = append(lines, line+": "+fault.Message)
	}
	return lines
}

// instances writes what was read of each instance.
func instances(f *part21.File) (lines []string) {
	for i := range part21.Instance(f.Len()) {
		signature, values := f.Signatures[f.Signature(i)], f.Parameters(i)
		line := fmt.Sprintf("#%d=", f.ID(i))
		for _, part := range signature.Parts {
			line += part.Name + renderList(f, values[:part.Parameters])
			values = values[part.Parameters:]
		}
		if signature.Broken {
			line += " broken"
		}
		lines = append(lines, line)
	}
	return lines
}

func renderList(f *part21.File, values []part21.Value) string {
	members := make([]string, len(values))
	for i, v := range values {
		members[i] = render(f, v)
	}
	return "(" + strings.Join(members, ",") + ")"
}

func render(f *part21.File, v part21.Value) string {
	switch v.Kind() {
	case part21.Unset:
		return "$"
	case part21.Omitted:
		return "*"
	case part21.Integer:
		return fmt.Sprint(f.Int(v))
	case part21.Real:
		return fmt.Sprint(f.Float(v), "r")
	case part21.String:
		return "«" + f.Text(v) + "»"
	case part21.Binary:
		return "%" + f.Bits(v)
	case part21.Enumeration:
		return "." + f.Enumeration(v) + "."
	case part21.Reference:
		return f.Target(v)
	case part21.List:
		return renderList(f, f.List(v))
	case part21.Typed:
		name, inner := f.Typed(v)
		return name + "(" + render(f, inner) + ")"
	case part21.Dangling:
		return "dangling " + f.Target(v)
	case part21.External:
		return "external " + f.Target(v)
	}
	return "invalid"
}
