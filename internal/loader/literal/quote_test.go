package literal_test

import (
	"testing"

	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func TestAValueIsWrittenShortOrWhole(t *testing.T) {
	for _, c := range []struct{ written, quoted, whole string }{
		{"$", "$", "$"},
		{"1.0E+30", "1.E+30", "1.E+30"},
		{"'the \\X\\E4''s'", "'the ä''s'", "'the ä''s'"},
		{"LENGTH(2.50)", "LENGTH(2.5)", "LENGTH(2.5)"},
		{"(#1,#9,.T.,*,5,6)", "(#1,#9,.T.,*,…)", "(#1, #9 (missing), .T., *, 5, 6)"},
		{"((((1))))", "(((…)))", "((((1))))"},
	} {
		file := fixture.Parse(t, fixture.Exchange("ANY", "#1=THING("+c.written+");"))
		v := file.Parameters(0)[0]
		if quoted, whole := literal.Quote(file, v), literal.Whole(file, v); quoted != c.quoted || whole != c.whole {
			t.Errorf("%s gives %s and %s, want %s and %s", c.written, quoted, whole, c.quoted, c.whole)
		}
	}
}
