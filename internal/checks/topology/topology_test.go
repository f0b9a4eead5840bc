package topology

import (
	"context"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// example is a sound file from testdata, some instances written anew or added, and the breaches that result.
type example struct {
	name, base, edits string
	want              []string
}

func run(t *testing.T, examples []example) {
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			p := edited(t, e.base, e.edits)
			outcome := checked(t, p)
			if diff := cmp.Diff(e.want, described(p, outcome)); diff != "" {
				t.Errorf("breaches (-want +got):\n%s", diff)
			}
			if outcome.Skipped != 0 || outcome.NotEvaluated != nil {
				t.Errorf("skipped %d checks and the rules %v", outcome.Skipped, outcome.NotEvaluated)
			}
		})
	}
}

var instanceLine = regexp.MustCompile(`(?m)^\s*(#\d+=).*\n`)

func edited(t testing.TB, base, edits string) *population.Population {
	t.Helper()
	text, err := os.ReadFile("testdata/" + base + ".stp")
	if err != nil {
		t.Fatal(err)
	}
	var data strings.Builder
	for _, line := range instanceLine.FindAllStringSubmatch(string(text), -1) {
		if !strings.Contains(edits, line[1]) {
			data.WriteString(line[0])
		}
	}
	return fixture.Population(t, coreSchema(), data.String()+edits)
}

func checked(t testing.TB, p *population.Population) breach.Outcome {
	return checktest.Run(t, Family{}, p)
}

func described(p *population.Population, outcome breach.Outcome) (lines []string) {
	for _, b := range outcome.Breaches {
		lines = append(lines, fmt.Sprintf("%s %s: %s", strings.TrimPrefix(b.Rule, "topology/"), p.Label(b.Instance), b.Message))
	}
	slices.Sort(lines)
	return lines
}

const withHole = `#18=CLOSED_SHELL('',(#300,#320,#340));`

func TestDamageIsSkippedAndCounted(t *testing.T) {
	for name, edit := range map[string]string{
		"dangling edge":        `#303=ORIENTED_EDGE('',*,*,#999,.T.);`,
		"unset orientation":    `#301=FACE_OUTER_BOUND('',#302,$);`,
		"point for a face":     `#18=CLOSED_SHELL('',(#300,#320,#340,#100));`,
		"face for an edge":     `#303=ORIENTED_EDGE('',*,*,#300,.T.);`,
		"too few parameters":   `#302=EDGE_LOOP('');`,
		"broken syntax":        `#300=ADVANCED_FACE('',(#301,#306,.T.);`,
		"unknown kind of face": `#300=PECULIAR_FACE('',(#301),#306,.T.);`,
		"text for a number":    `#103=CARTESIAN_POINT('',('far',0.,10.));`,
		"flat point":           `#103=CARTESIAN_POINT('',(5.,5.));`,
		"direction of zeros":   `#203=DIRECTION('',(0.,0.,0.));`,
	} {
		t.Run(name, func(t *testing.T) {
			p := edited(t, "wedge", edit)
			if outcome := checked(t, p); outcome.Breaches != nil || outcome.Skipped == 0 {
				t.Errorf("got %q and %d checks skipped, want no breach and some skipped", described(p, outcome), outcome.Skipped)
			}
		})
	}
}

func TestDamagedGeometryHidesNoHole(t *testing.T) {
	p := edited(t, "wedge", withHole+`#101=CARTESIAN_POINT('',$);`)
	if got := checked(t, p).Breaches; len(got) != 1 || got[0].Rule != openShell {
		t.Errorf("got %v, want the open shell", got)
	}
}

func TestFilterChoosesRules(t *testing.T) {
	p := edited(t, "wedge", withHole+`#103=CARTESIAN_POINT('',(0.5,0.,10.));`)
	for _, only := range []string{openShell, vertexOffCurve} {
		outcome, _ := Family{}.Check(t.Context(), checktest.Model(p), family.Request{Run: func(rule string) bool { return rule == only }})
		if len(outcome.Breaches) != 1 || outcome.Breaches[0].Rule != only || outcome.Evaluated != 1 {
			t.Errorf("with %s alone: %d rules gave %q", only, outcome.Evaluated, described(p, outcome))
		}
		if at := p.Label(outcome.Breaches[0].Instance); at != "#18" {
			t.Errorf("%s alone is reported at %s, want the shell", only, at)
		}
	}
}

func TestCancelledRulesAreNotEvaluated(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	outcome, _ := Family{}.Check(ctx, checktest.Model(edited(t, "wedge", "")), family.Request{Run: breach.All})
	if outcome.Evaluated != 0 || len(outcome.NotEvaluated) == 0 {
		t.Errorf("%d rules ran and %d did not, want none to run", outcome.Evaluated, len(outcome.NotEvaluated))
	}
}

func TestEndlessReuseMeetsTheWorkLimit(t *testing.T) {
	const n = 2000
	var edits strings.Builder
	edits.WriteString("#302=EDGE_LOOP('',(#303")
	for k := range n {
		fmt.Fprintf(&edits, ",#%d", 10_000+k)
	}
	edits.WriteString("));\n")
	for k := range n {
		fmt.Fprintf(&edits, "#%d=ORIENTED_EDGE('',*,*,#200,.T.);\n#%d=OPEN_SHELL('',(#300));\n", 10_000+k, 20_000+k)
	}
	got := checked(t, edited(t, "cone", edits.String())).NotEvaluated
	if len(got) == 0 || got[0].Rule != openShell || !strings.Contains(got[0].Reason, "work limit") {
		t.Errorf("not evaluated: %v, want the shell rules, for the work limit", got)
	}
}

func TestSchemaWithoutGeometry(t *testing.T) {
	schema := fixture.Schema(t, "SCHEMA s; ENTITY face; smile : BOOLEAN; END_ENTITY; ENTITY edge_loop; END_ENTITY; END_SCHEMA;")
	outcome := checked(t, fixture.Population(t, schema, "#1=FACE(.T.);#2=EDGE_LOOP();#3=CLOSED_SHELL('',(#1));"))
	if outcome.Breaches != nil || outcome.Evaluated != 0 || outcome.Skipped != 0 {
		t.Errorf("got %+v, want nothing to apply", outcome)
	}
}

func TestManualListsEveryRule(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/reference/topology.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range Rules() {
		if row := fmt.Sprintf("| `%s` | %s |", rule.ID, rule.Level); !strings.Contains(string(manual), row) {
			t.Errorf("docs/reference/topology.md lacks the row %s", row)
		}
	}
}
