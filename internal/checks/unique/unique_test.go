package unique_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

const stores = `SCHEMA stores;
ENTITY maker; END_ENTITY;
ENTITY part; id : OPTIONAL STRING; maker : maker; UNIQUE ur1 : id, maker; END_ENTITY;
ENTITY screw SUBTYPE OF (part); END_ENTITY;
ENTITY blank SUBTYPE OF (part); DERIVE SELF\part.id : STRING := 'blank'; END_ENTITY;
ENTITY kit; makers : SET OF maker; weight : NUMBER; UNIQUE makers; by_weight : weight; END_ENTITY;
ENTITY label; DERIVE text : STRING := 'x'; UNIQUE ur1 : text; END_ENTITY;

ENTITY key; INVERSE door : door FOR keys; END_ENTITY;
ENTITY door; keys : LIST OF key; END_ENTITY;
ENTITY bin; INVERSE shelves : SET [1:2] OF shelf FOR bins; END_ENTITY;
ENTITY big_bin SUBTYPE OF (bin); INVERSE SELF\bin.shelves : SET [2:2] OF shelf FOR bins; END_ENTITY;
ENTITY holder; bins : LIST OF bin; END_ENTITY;
ENTITY shelf SUBTYPE OF (holder); END_ENTITY;
ENTITY hook; INVERSE loads : BAG [0:1] OF rope FOR ends; free : SET OF rope FOR ends; END_ENTITY;
ENTITY rope; ends : LIST OF hook; END_ENTITY;
ENTITY peg; room : INTEGER; INVERSE coats : SET [0:room] OF coat FOR peg; END_ENTITY;
ENTITY coat; peg : peg; END_ENTITY;
END_SCHEMA;`

func check(t *testing.T, p *population.Population, run breach.Filter) breach.Outcome {
	t.Helper()
	outcome, err := unique.Family{}.Check(t.Context(), checktest.Model(p), family.Request{Run: run})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func TestExamples(t *testing.T) {
	for name, e := range map[string]struct {
		data, want string
		skipped    int
	}{
		"one value differs":  {data: "#1=PART('a',#8); #2=PART('a',#9); #3=PART('A',#8);"},
		"unset is not equal": {data: "#1=PART($,#8); #2=PART($,#8);"},
		"across subtypes and escapes": {data: `#1=PART('a',#8); #2=SCREW('\X\61',#8);`,
			want: "unique/part.ur1 #2: #1 and #2 share id 'a' and maker #8, but no two instances of part may"},
		"sets in any order": {data: "#1=KIT((#8,#9),1.); #2=KIT((#9,#8),2.);",
			want: "unique/kit.1 #2: #1 and #2 share makers (#9,#8), but no two instances of kit may"},
		"numbers by value": {data: "#1=KIT((#8),10); #2=KIT((#9),1.E1);",
			want: "unique/kit.by_weight #2: #1 and #2 share weight 10., but no two instances of kit may"},
		"damaged values":         {data: "#1=PART('a',#7); #2=PART('a',#7);", skipped: 2},
		"derived for the schema": {data: "#1=LABEL(); #2=LABEL();"},
		"derived for a subtype":  {data: "#1=PART('a',#8); #2=PART('a',#8); #3=BLANK(*,#8);"},

		"a set counts a user once": {data: "#1=KEY(); #2=DOOR((#1,#1));"},
		"no user":                  {data: "#1=KEY();", want: "inverse/key.door #1: exactly 1 door must refer to this key through keys, but none does"},
		"two users": {data: "#1=KEY(); #2=DOOR((#1)); #3=DOOR((#1));",
			want: "inverse/key.door #1: exactly 1 door must refer to this key through keys, but 2 do"},
		"a user of another type": {data: "#1=BIN(); #2=HOLDER((#1));",
			want: "inverse/bin.shelves #1: 1 to 2 shelf must refer to this bin through bins, but none does"},
		"a redeclaration speaks alone": {data: "#1=BIG_BIN();",
			want: "inverse/big_bin.shelves #1: exactly 2 shelf must refer to this big_bin through bins, but none does"},
		"a bag counts each reference": {data: "#1=HOOK(); #2=ROPE((#1,#1));",
			want: "inverse/hook.loads #1: at most 1 rope may refer to this hook through ends, but 2 do"},
		"the user's reference dangles": {data: "#1=KEY(); #2=DOOR((#7));", skipped: 1},
		"the user is miscounted":       {data: "#1=KEY(); #2=DOOR((#1),2);", skipped: 1},
		"the user is unknown":          {data: "#1=KEY(); #2=GATE((#1));", skipped: 1},
		"the user cannot be read":      {data: "#1=KEY(); #2=DOOR((#1) ? ;", skipped: 1},
	} {
		p := fixture.Population(t, fixture.Schema(t, stores), "#8=MAKER(); #9=MAKER();\n"+e.data)
		outcome := check(t, p, breach.All)
		var lines []string
		for _, b := range outcome.Breaches {
			lines = append(lines, b.Rule+" "+p.Label(b.Instance)+": "+b.Message)
		}
		if diff := cmp.Diff(e.want, strings.Join(lines, "\n")); diff != "" || outcome.Skipped != e.skipped {
			t.Errorf("%s: %d skipped, want %d (-want +got):\n%s", name, outcome.Skipped, e.skipped, diff)
		}
	}
}

func TestAUserMayBeInTheLostPartOfAFile(t *testing.T) {
	text, _, _ := strings.Cut(fixture.Exchange("STORES", "#1=KEY();\n#2=DOOR"), "#2")
	outcome := check(t, fixture.Bind(fixture.Parse(t, text), fixture.Schema(t, stores)), breach.All)
	if len(outcome.Breaches) != 0 || outcome.Skipped != 1 {
		t.Errorf("got %+v", outcome)
	}
}

func TestAComputedBoundIsListedAsNotEvaluated(t *testing.T) {
	outcome := check(t, fixture.Population(t, fixture.Schema(t, stores), "#1=PEG(0); #2=COAT(#1);"), breach.All)
	if len(outcome.NotEvaluated) != 1 || outcome.NotEvaluated[0].Rule != "inverse/peg.coats" || outcome.Evaluated != 0 {
		t.Errorf("got %+v", outcome)
	}
}

func TestARuleThatIsOffDoesNotRun(t *testing.T) {
	p := fixture.Population(t, fixture.Schema(t, stores), "#1=KEY(); #2=KIT((),1.); #3=KIT((),1.);")
	outcome := check(t, p, func(rule string) bool { return rule == "unique/kit.1" })
	if len(outcome.Breaches) != 1 || outcome.Evaluated != 1 {
		t.Errorf("got %+v", outcome)
	}
}

func TestRulesLeaveOutAnInverseWithoutBounds(t *testing.T) {
	var got []string
	for _, rule := range unique.Rules(fixture.Schema(t, stores)) {
		if strings.Contains(rule.ID, "/hook") || strings.Contains(rule.ID, "/part") {
			got = append(got, rule.ID+": "+rule.Title)
		}
	}
	want := []string{
		"unique/part.ur1: No two instances of part have the same id and maker",
		"inverse/hook.loads: Each hook is the ends of at most 1 rope",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
