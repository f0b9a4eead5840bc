package checks_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
)

var (
	record = regexp.MustCompile(`(#\d+)\s*=\s*(\w*)((?:'[^']*'|[^;'])*);`)
	value  = regexp.MustCompile(`'[^']*'|#\d+|\.[A-Z_]+\.|[(,]\s*-?\d+\.?\d*(?:E[-+]?\d+)?`)
	// cosmetic is written by hand, so that the test does not rest on the classes that it tests.
	cosmetic = regexp.MustCompile(`STYLE|COLOUR|PRESENTATION_(LAYER|REPRESENTATION)|CURVE_FONT|APPROVAL|PERSON|ORGANIZATION|DATE|TIME|` +
		`SECURITY|CATEGORY|^APPLICATION_|^(PRODUCT|PRODUCT_DEFINITION|MECHANICAL|DESIGN)_CONTEXT`)
)

// slipper puts single slips into the records of some entities in a file.
type slipper struct {
	text        string
	all, picked [][]int
	random      *rand.Rand
}

func newSlipper(text string, entities *regexp.Regexp) slipper {
	s := slipper{text: text, all: record.FindAllStringSubmatchIndex(text, -1), random: rand.New(rand.NewPCG(1, 2))}
	s.picked = slices.DeleteFunc(slices.Clone(s.all), func(r []int) bool { return !entities.MatchString(text[r[4]:r[5]]) })
	return s
}

// next unsets a value, retargets a reference, flips a flag or changes a number.
func (s slipper) next() (text, description string) {
	for {
		r := s.picked[s.random.IntN(len(s.picked))]
		values := value.FindAllStringIndex(s.text[r[6]:r[7]], -1)
		if values == nil {
			continue
		}
		at := values[s.random.IntN(len(values))]
		start, end := r[6]+at[0], r[6]+at[1]
		if strings.ContainsAny(s.text[start:start+1], "(,") {
			start++
		}
		old, changed := strings.TrimSpace(s.text[start:end]), "$"
		number, err := strconv.ParseFloat(old, 64)
		switch {
		case s.random.IntN(3) == 0:
		case old[0] == '#':
			other := s.all[s.random.IntN(len(s.all))]
			changed = s.text[other[2]:other[3]]
		case old[0] == '.':
			changed = ".F."
		case err == nil && strings.Contains(old, "."):
			changed = fmt.Sprintf("%.3f", -1-2*number)
		case err == nil:
			changed = fmt.Sprint(int(number) + 40)
		}
		if changed != old {
			return s.text[:start] + changed + s.text[end:], fmt.Sprintf("%s with %s for %s", s.text[r[0]:r[1]], changed, old)
		}
	}
}

func TestSlipsInStylesAndAdministrationPass(t *testing.T) {
	const slipsInEach = 40
	total, failed, warned := 0, 0, 0
	for _, name := range []string{
		"ap203-occt-ocaf.stp", "ap203-rpts-allied.stp", "ap214-freecad-assembly.step", "ap214-catiav5-sg1.stp", "ap214-fusion360-cone.step",
		"ap214-altium-pcb.step", "ap214-cocreate-io1.stp", "ap242e1-freecad-schema-dot.step",
	} {
		s := newSlipper(string(testenv.Read(t, "corpus", name)), cosmetic)
		for range slipsInEach {
			text, description := s.next()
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
