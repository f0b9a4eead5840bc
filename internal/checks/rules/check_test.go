package rules_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/rules"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// check runs all rules, after the check of structure that marks the damage.
func check(t testing.TB, p *population.Population) breach.Outcome {
	t.Helper()
	return checkWith(t, p, family.Request{Run: breach.All})
}

func checkWith(t testing.TB, p *population.Population, request family.Request) breach.Outcome {
	t.Helper()
	outcome, err := rules.Family{}.Check(t.Context(), checktest.Model(p), request)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func populate(t testing.TB, declarations, data string) *population.Population {
	t.Helper()
	return fixture.Population(t, fixture.Schema(t, "SCHEMA shop;"+declarations+"END_SCHEMA;"), data)
}

// summarise lists all that an outcome says.
func summarise(outcome breach.Outcome) string {
	var lines []string
	for _, b := range outcome.Breaches {
		lines = append(lines, strings.Join(append([]string{b.Rule + ": " + b.Message}, b.Details...), "\n= "))
	}
	slices.Sort(lines)
	for _, n := range outcome.NotEvaluated {
		lines = append(lines, n.Rule+" not evaluated: "+n.Reason)
	}
	if outcome.Skipped > 0 {
		lines = append(lines, fmt.Sprint(outcome.Skipped, " skipped"))
	}
	return strings.Join(lines, "\n")
}

func TestFindings(t *testing.T) {
	const bolt = "ENTITY bolt; name : STRING; shank : OPTIONAL REAL; WHERE thick : (name <> '') AND (shank > 0.0); END_ENTITY;"
	for name, example := range map[string]struct{ declarations, data, want string }{
		"only FALSE breaks a rule, and only its FALSE part is shown": {
			bolt, "#1=BOLT('a',1.); #2=BOLT('b',$); #3=BOLT('c',-2.);", `
			where/bolt.thick: #3, a bolt, breaks THICK of bolt: shank is -2, but the rule requires shank > 0.0`,
		},
		"a damaged value is passed over": {bolt, "#1=BOLT('a','wide');", "1 skipped"},
		"a type's rule holds in aggregates and selects": {
			`TYPE size = REAL; WHERE wr1 : SELF > 0; END_TYPE; TYPE note = STRING; END_TYPE; TYPE entry = SELECT (size, note); END_TYPE;
			ENTITY rack; gaps : LIST OF size; label : entry; END_ENTITY;`,
			"#1=RACK((1.,0.),SIZE(-1.)); #2=RACK((),NOTE('x'));", `
			where/size.wr1: gaps of #1 holds 0, which is not allowed for a size
			= the rule requires SELF > 0
			where/size.wr1: label of #1 is -1, which is not allowed for a size
			= the rule requires SELF > 0`,
		},
		"a function says where it gave up": {
			`ENTITY rack; gaps : LIST OF REAL; WHERE wr1 : rises(gaps); END_ENTITY;
			FUNCTION rises(x : LIST OF REAL) : BOOLEAN;
			  REPEAT i := 2 TO SIZEOF(x); IF x[i] <= x[i - 1] THEN RETURN (FALSE); END_IF; END_REPEAT; RETURN (TRUE);
			END_FUNCTION;`,
			"#1=RACK((1.,3.,2.));", `
			where/rack.wr1: #1, a rack, breaks WR1 of rack: gaps is [1, 3, 2], and it fails at the value 2
			= the rule requires rises(gaps)`,
		},
		"a global rule names each offender, and damage to one spares the rest": {
			`ENTITY nut; name : STRING; END_ENTITY;
			RULE named FOR (nut); WHERE wr1 : SIZEOF(QUERY(n <* nut | NOT (n.name IN ['hex' , 'wing'] ) )) = 0; END_RULE;`,
			"#1=NUT('hex'); #2=NUT('HEX'); #3=NUT(3);", `
			global/named.wr1: #2, a nut, breaks WR1 of the global rule named: name is 'HEX', but the rule requires name IN ['hex', 'wing']
			1 skipped`,
		},
		"a global rule's loop names the instance at which it fails": {
			`ENTITY nut; size : INTEGER; END_ENTITY;
			RULE small FOR (nut); LOCAL pass : BOOLEAN := TRUE; END_LOCAL;
			  REPEAT i := 1 TO SIZEOF(nut); IF nut[i].size > 9 THEN pass := FALSE; END_IF; END_REPEAT;
			WHERE wr1 : pass; END_RULE;`,
			"#1=NUT(1); #2=NUT(12);", `
			global/small.wr1: #2, a nut, breaks WR1 of the global rule small: size is 12`,
		},
		"a query names its witness": {
			`ENTITY nut; size : INTEGER; END_ENTITY;
			ENTITY kit; nuts : SET OF nut; WHERE wr1 : SIZEOF(QUERY(n <* nuts | NOT fits(n, [6, 8]))) = 0; END_ENTITY;
			FUNCTION fits(x : nut; sizes : SET OF INTEGER) : BOOLEAN; RETURN (x.size IN sizes); END_FUNCTION;`,
			"#1=NUT(6); #2=NUT(7); #3=KIT((#1,#2));", `
			where/kit.wr1: #3, a kit, breaks WR1 of kit: it fails at #2 (nut), and size is 7
			= the rule requires SIZEOF(QUERY(n <* nuts | NOT fits(n, [6, 8]))) = 0`,
		},
		"a global rule may blame no one": {
			"ENTITY nut; END_ENTITY; RULE stocked FOR (nut); WHERE wr1 : SIZEOF(nut) > 0; END_RULE;", "", `
			global/stocked.wr1: the file breaks WR1 of the global rule stocked: it has no nut
			= the rule requires SIZEOF(nut) > 0`,
		},
		"the values from the file stand in for variables and derived attributes": {
			`ENTITY span; low, high : REAL; DERIVE lo : REAL := low; hi : REAL := high; WHERE wr1 : hi > lo; END_ENTITY;
			RULE varied FOR (span); LOCAL seen : BAG OF REAL := []; END_LOCAL; WHERE wr1 : SIZEOF(seen) = 1; END_RULE;`,
			"#1=SPAN(2.,1.);", `
			global/varied.wr1: the file breaks WR1 of the global rule varied: it has the span #1
			where/span.wr1: #1, a span, breaks WR1 of span: high is 1, and low is 2`,
		},
		"UNIQUE over a derived attribute": {
			"ENTITY nut; size : INTEGER; DERIVE span : INTEGER := ABS(size); UNIQUE ur1 : span; END_ENTITY;",
			"#1=NUT(2); #2=NUT(3); #3=NUT(-2);", "unique/nut.ur1: #1 and #3 share span 2, but no two instances of nut may",
		},
		"a computed bound": {
			"ENTITY rack; n : INTEGER; pegs : LIST [1 : n] OF INTEGER; END_ENTITY;", "#1=RACK(2,(1,2)); #2=RACK(1,(1,2));",
			"structure/aggregate-size: pegs of #2 has 2 members, but the bounds computed for it call for at most 1",
		},
		"a cycle is not evaluated": {
			"ENTITY link; next : link; DERIVE depth : INTEGER := next.depth + 1; WHERE wr1 : depth > 0; END_ENTITY;", "#1=LINK(#1);",
			"where/link.wr1 not evaluated: no verdict on #1: it recurses more than 4000 levels deep, as it does on a cycle of references",
		},
		"nor is an endless loop": {
			"ENTITY nut; size : INTEGER; WHERE wr1 : spin(size); END_ENTITY; FUNCTION spin(n : INTEGER) : BOOLEAN; REPEAT WHILE n > 0; ; END_REPEAT; END_FUNCTION;",
			"#1=NUT(0); #2=NUT(1); #3=NUT(2);",
			"where/nut.wr1 not evaluated: no verdict on #2 and 1 more: it takes more steps than a file of this size is allowed; raise --max-work",
		},
	} {
		want := strings.TrimSpace(strings.ReplaceAll(example.want, "\t", ""))
		if diff := cmp.Diff(want, summarise(check(t, populate(t, example.declarations, example.data)))); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

// rungs returns a chain in which the cost of an instance grows with its number.
func rungs(t testing.TB, n int) *population.Population {
	t.Helper()
	var data strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&data, "#%d=RUNG(%[1]d);\n", i)
	}
	return populate(t, `
		ENTITY rung; height : INTEGER; WHERE cheap : height MOD 1000 > 0; costly : climbs(height); END_ENTITY;
		FUNCTION climbs(n : INTEGER) : BOOLEAN; REPEAT i := 8000 TO n; ; END_REPEAT; RETURN (TRUE); END_FUNCTION;`, data.String())
}

func TestTheOutcomeIsTheSameForAnyNumberOfJobs(t *testing.T) {
	p := rungs(t, 14_000)
	want := summarise(checkWith(t, p, family.Request{Run: breach.All, Jobs: 1}))
	if !strings.Contains(want, "where/rung.costly not evaluated") || strings.Count(want, "breaks CHEAP") != 14 {
		t.Fatalf("got %s", want)
	}
	if diff := cmp.Diff(want, summarise(checkWith(t, p, family.Request{Run: breach.All, Jobs: 4}))); diff != "" {
		t.Error(diff)
	}
}

func TestARuleThatIsSwitchedOffIsNotCounted(t *testing.T) {
	outcome := checkWith(t, rungs(t, 1000), family.Request{Run: func(id string) bool { return id != "where/rung.cheap" }})
	if outcome.Evaluated != 1 || len(outcome.Breaches) > 0 {
		t.Errorf("%d evaluated: %s", outcome.Evaluated, summarise(outcome))
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := (rules.Family{}).Check(ctx, checktest.Model(rungs(t, 10)), family.Request{Run: breach.All}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
