package express_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/express"
)

func expression(t *testing.T, text string) (*express.File, express.Expr) {
	t.Helper()
	file, err := express.Parse("s.exp", "SCHEMA s; CONSTANT c : INTEGER := "+text+"; END_CONSTANT; END_SCHEMA;")
	if err != nil {
		t.Fatal(err)
	}
	return file, file.Schemas[0].Constants[0].Value
}

// bracketed writes an expression with each operation in brackets.
func bracketed(file *express.File, x express.Expr) string {
	switch x := x.(type) {
	case *express.Infix:
		return fmt.Sprintf("[%s %s %s]", bracketed(file, x.X), x.Op, bracketed(file, x.Y))
	case *express.Unary:
		return fmt.Sprintf("[%s %s]", x.Op, bracketed(file, x.X))
	}
	return file.Source(x)
}

func TestPrecedence(t *testing.T) {
	for text, want := range map[string]string{
		"a + b * c ** d":    "[a + [b * [c ** d]]]",
		"a - b - c":         "[[a - b] - c]",
		"a = b or c and d":  "[a = [b OR [c AND d]]]",
		"NOT a IN b":        "[[NOT a] IN b]",
		"-a.b[1] ** 2":      "[[- a.b[1]] ** 2]",
		"(a xor b) div c":   "[[a XOR b] DIV c]",
		"a() || b() :<>: c": "[[a() || b()] :<>: c]",
		"a(*b*)<=--c\nd":    "[a <= d]",
	} {
		if got := bracketed(expression(t, text)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestLiterals(t *testing.T) {
	for text, want := range map[string]string{
		"042": "42", "1.": "1", "1.5e-3": "0.0015", "2E3": "2000", "%0101": "0101",
		"'it''s -- (* text'": "it's -- (* text", "''": "", `"000000E90001F600"`: "é😀",
	} {
		var got string
		switch _, x := expression(t, text); x := x.(type) {
		case *express.IntegerLit:
			got = fmt.Sprint(x.Value)
		case *express.RealLit:
			got = fmt.Sprint(x.Value)
		case *express.BinaryLit:
			got = x.Bits
		case *express.StringLit:
			got = x.Value
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestWordsOfThe2004EditionAreNamesInOlderSchemas(t *testing.T) {
	file, err := express.Parse("s.exp", "SCHEMA s; ENTITY with; renamed, extensible, based_on, length, value : INTEGER; END_ENTITY; END_SCHEMA;")
	if err != nil || len(file.Schemas[0].Entities[0].Explicit) != 5 {
		t.Errorf("got %v, want an entity with five attributes", err)
	}
}

func TestAPlaceCountsLinesOfAnyEndingAndCharacters(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		_, err := express.Parse("s.exp", "SCHEMA s; -- é"+end+end+"(* é *) $")
		if err == nil || !strings.HasPrefix(err.Error(), "s.exp:3:9: ") {
			t.Errorf("%q: got %v", end, err)
		}
	}
}

func TestWhatIsNoSchema(t *testing.T) {
	for text, want := range map[string]string{
		"":                       "s.exp:1:1: expected SCHEMA, found the end of the file",
		"ISO-10303-21;\nHEADER;": "s.exp:1:1: this is an exchange file, not an EXPRESS schema",
		"<html>":                 "s.exp:1:1: expected SCHEMA, found '<'",
	} {
		if _, err := express.Parse("s.exp", text); err == nil || err.Error() != want {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestDigestSeesMeaningAndNotLayout(t *testing.T) {
	digest := func(text string) string {
		_, x := expression(t, text)
		return express.Digest(x)
	}
	original := digest("'ONE.POINT' IN TYPEOF(x)")
	if digest("(('TWO.' + 'POINT') in (* remark *) typeof( X ))") != original {
		t.Error("a copy in another long form has another digest")
	}
	for _, other := range []string{"'ONE.CURVE' IN TYPEOF(x)", "'ONE.POINT' = TYPEOF(x)", "'ONE.POINT' IN TYPEOF(y)"} {
		if digest(other) == original {
			t.Errorf("%s has the same digest", other)
		}
	}
}

func TestSchemaNames(t *testing.T) {
	for text, want := range map[string][]string{
		"SCHEMA One; END_SCHEMA; schema(* x *)two 'v';":           {"one", "two"},
		"(* SCHEMA a; (* *) SCHEMA b; *) -- SCHEMA c;\nSCHEMA d;": {"d"},
		"SCHEMA a; CONSTANT c : STRING := 'SCHEMA b;';":           {"a"},
		"SCHEMA cut_sho": nil,
		"(* SCHEMA a;":   nil,
	} {
		if got := slices.Collect(express.SchemaNames(text)); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestOneLine(t *testing.T) {
	if got, want := express.OneLine("a -- one\n  + (* two *) 'x  -- y'\n"), "a + 'x  -- y'"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
