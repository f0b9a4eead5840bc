package express_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// spans returns that of each node, which between them fix the tree.
func spans(file *express.File) (all []express.Span) {
	for _, s := range file.Schemas {
		express.Walk(s, func(n express.Node) bool {
			all = append(all, n.Extent())
			return true
		})
	}
	return all
}

// deferralChangesNothing holds ParseSound against Parse, and reports whether the text is sound.
func deferralChangesNothing(t *testing.T, path, text string) bool {
	t.Helper()
	whole, err := express.Parse(path, text)
	if err != nil {
		return false
	}
	if deferred, err := express.ParseSound(path, text); err != nil || !slices.Equal(spans(deferred), spans(whole)) {
		t.Errorf("%s: deferring gives another tree, or %v", path, err)
	}
	return true
}

// FuzzParseSound holds that a sound text gives one tree with and without deferral, and a normal form that parses back.
func FuzzParseSound(f *testing.F) {
	f.Add(`SCHEMA s;
TYPE t = STRING; WHERE a : SELF <> ';''' (* ; ' *) ; SELF <> '--' -- it's;
; '(*' <> SELF; END_TYPE;
FUNCTION f : STRING; -- END_FUNCTION;
  function g : STRING; RETURN ('; END_FUNCTION;'); (* ; FUNCTION *) end_function;
  PROCEDURE p; END_PROCEDURE;
  LOCAL function_name : STRING; END_LOCAL;
  RETURN (g);
END_FUNCTION;
END_SCHEMA;`)
	f.Add(read(f, "testdata/normal.exp"))
	f.Fuzz(func(t *testing.T, text string) {
		if !deferralChangesNothing(t, "s.exp", text) {
			return
		}
		// Added parentheses can take a text that is near one of the parser's limits past it.
		if err := parseBack(parse(t, "s.exp", text)); err != nil && !strings.Contains(err.Error(), "than the limit") {
			t.Error(err)
		}
	})
}

func TestEachLongFormCanBeDeferred(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Path(t, "schemas", "long"), "*.exp"))
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil || !deferralChangesNothing(t, path, string(text)) {
			t.Errorf("%s is not sound: %v", path, err)
		}
	}
}
