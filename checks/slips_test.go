package checks_test

import (
	"regexp"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/slip"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// cosmetic is written by hand, so that the test does not rest on the classes that it tests.
var cosmetic = regexp.MustCompile(`STYLE|COLOUR|PRESENTATION_(LAYER|REPRESENTATION)|CURVE_FONT|APPROVAL|PERSON|ORGANIZATION|DATE|TIME|` +
	`SECURITY|CATEGORY|^APPLICATION_|^(PRODUCT|PRODUCT_DEFINITION|MECHANICAL|DESIGN)_CONTEXT`)

func TestSlipsInStylesAndAdministrationPass(t *testing.T) {
	const slipsInEach = 40
	total, failed, warned := 0, 0, 0
	for _, name := range []string{
		"ap203-occt-ocaf.stp", "ap203-rpts-allied.stp", "ap214-freecad-assembly.step", "ap214-catiav5-sg1.stp", "ap214-fusion360-cone.step",
		"ap214-altium-pcb.step", "ap214-cocreate-io1.stp", "ap242e1-freecad-schema-dot.step",
	} {
		s := slip.In(string(testenv.Read(t, "corpus", name)), cosmetic, 1)
		for range slipsInEach {
			text, description := s.Next()
			for _, source := range []string{"core", long(t)} {
				total++
				result := check(t, text, source, checks.Settings{})
				if errors := brief(result, finding.Error); errors != nil {
					failed++
					t.Logf("%s under %s: %s gives %q", name, result.Schema.Used, description, errors[:min(3, len(errors))])
				} else if brief(result, finding.Warning) != nil {
					warned++
				}
			}
		}
	}
	t.Logf("of %d checks, %d fail and %d warn", total, failed, warned)
	if failed > total/100 || warned < total/4 {
		t.Error("want at most 1% to fail, and a quarter or more to warn")
	}
}
