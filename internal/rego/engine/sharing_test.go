package engine_test

import (
	"math/rand/v2"
	"os"
	"regexp"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// damage makes a few references dangle, lead elsewhere or go missing.
func damage(text string, random *rand.Rand) string {
	return regexp.MustCompile(`[(,]#\d+`).ReplaceAllStringFunc(text, func(reference string) string {
		if random.IntN(25) > 0 {
			return reference
		}
		return reference[:1] + []string{"#9999", "$", "#3", "#50"}[random.IntN(4)]
	})
}

func example(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile("../../../" + path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// Rules share the values of the support packages, and must not lose track of the damage that one rests on.
func TestARuleGivesTheSameAloneAsAmongTheOthers(t *testing.T) {
	e := newEngine(t, engine.Options{})
	models := []string{
		example(t, "testdata/examples/bicycle.stp"), example(t, "testdata/modules/specification-control-mim-fail.stp"),
		example(t, "testdata/modules/altered-part-mim-fail.stp"),
	}
	findings, skipped := 0, 0
	for seed := range uint64(24) {
		p := underCore(t, fixture.Parse(t, damage(models[seed%3], rand.New(rand.NewPCG(seed, 0)))))
		together := mustCheck(t, e, p, breach.All)
		var alone breach.Outcome
		for _, rule := range e.Rules() {
			outcome := mustCheck(t, e, p, func(id string) bool { return id == rule.ID })
			alone.Breaches, alone.Skipped = append(alone.Breaches, outcome.Breaches...), alone.Skipped+outcome.Skipped
		}
		if diff := cmp.Diff(places(p, alone), places(p, together)); diff != "" || alone.Skipped != together.Skipped {
			t.Errorf("seed %d: %d skipped alone and %d together (-alone +together):\n%s", seed, alone.Skipped, together.Skipped, diff)
		}
		findings, skipped = findings+len(together.Breaches), skipped+together.Skipped
	}
	if findings == 0 || skipped == 0 {
		t.Errorf("the damage gives %d findings and %d skipped checks", findings, skipped)
	}
}

func TestWithLeavesNoValueBehind(t *testing.T) {
	rule := "package custom.r\nname := input.path\nnamed(x) := concat(x, [name])\n" +
		`deny contains concat(" ", [a, b, c]) if { a := named(""); b := named("") with input.path as "other"; c := named("") }`
	outcome := mustCheck(t, newEngine(t, engine.Options{Dirs: folder(t, "r.rego", rule)}), ap242(t, products), isHouse)
	if got := outcome.Breaches[0].Message; got != "test.stp other test.stp" {
		t.Errorf("got %s", got)
	}
}

// BenchmarkCheck leaves out the parsing of the built-in policies, which a process does once.
func BenchmarkCheck(b *testing.B) {
	p := underCore(b, fixture.File(b, "../../../testdata/examples/bicycle.stp"))
	b.Run("first file", func(b *testing.B) {
		for b.Loop() {
			mustCheck(b, newEngine(b, engine.Options{}), p, breach.All)
		}
	})
	b.Run("further file", func(b *testing.B) {
		e := newEngine(b, engine.Options{})
		for b.Loop() {
			mustCheck(b, e, p, breach.All)
		}
	})
}
