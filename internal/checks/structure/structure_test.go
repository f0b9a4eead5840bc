package structure_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

const workshop = `SCHEMA workshop;
TYPE length = REAL; END_TYPE;
TYPE positive_length = length; END_TYPE;
TYPE angle = REAL; END_TYPE;
TYPE remark = STRING; END_TYPE;
TYPE finish = ENUMERATION OF (matte, glossy); END_TYPE;
TYPE measure = SELECT (length, angle); END_TYPE;
TYPE tagged = EXTENSIBLE SELECT (point, measure, remark); END_TYPE;
TYPE more_tagged = SELECT BASED_ON tagged WITH (tool); END_TYPE;

ENTITY point; name : STRING; coordinates : LIST [1:3] OF REAL; END_ENTITY;
ENTITY corner SUBTYPE OF (point); END_ENTITY;
ENTITY origin SUBTYPE OF (point); DERIVE SELF\point.coordinates : LIST [1:3] OF REAL := [0.0]; END_ENTITY;
ENTITY vector; start : point; magnitude : REAL; END_ENTITY;
ENTITY diagonal SUBTYPE OF (vector); SELF\vector.start : corner; END_ENTITY;
ENTITY coat; finish : finish; dry : BOOLEAN; cured : OPTIONAL LOGICAL; END_ENTITY;
ENTITY tag; item : tagged; END_ENTITY;
ENTITY size; amount : measure; END_ENTITY;
ENTITY width SUBTYPE OF (size); SELF\size.amount : length; END_ENTITY;
ENTITY quantity; amount : NUMBER; END_ENTITY;
ENTITY tally SUBTYPE OF (quantity); SELF\quantity.amount : INTEGER; END_ENTITY;
ENTITY code; text : STRING(3); bits : OPTIONAL BINARY(4) FIXED; END_ENTITY;
ENTITY cloud; points : SET [1:?] OF point; END_ENTITY;
ENTITY route; stops : LIST OF UNIQUE INTEGER; laps : BAG OF INTEGER; END_ENTITY;
ENTITY groups; members : SET OF SET OF INTEGER; END_ENTITY;
ENTITY rack; slots : ARRAY [0:1] OF OPTIONAL tool; rows : ARRAY [1:2] OF INTEGER; END_ENTITY;
ENTITY scan; samples : LIST OF LIST OF REAL; END_ENTITY;

ENTITY tool ABSTRACT SUPERTYPE OF (ONEOF (drill, saw) ANDOR (cordless AND charged)); name : STRING; END_ENTITY;
ENTITY drill SUBTYPE OF (tool); speed : INTEGER; END_ENTITY;
ENTITY saw SUBTYPE OF (tool); END_ENTITY;
ENTITY cordless SUBTYPE OF (tool); END_ENTITY;
ENTITY charged SUBTYPE OF (tool); END_ENTITY;
ENTITY worker; END_ENTITY;
ENTITY turner SUBTYPE OF (worker); END_ENTITY;
ENTITY welder SUBTYPE OF (worker); END_ENTITY;
ENTITY trainee SUBTYPE OF (worker); END_ENTITY;
SUBTYPE_CONSTRAINT trades FOR worker; TOTAL_OVER (turner, welder); END_SUBTYPE_CONSTRAINT;
END_SCHEMA;`

// prelude gives the examples something to refer to.
const prelude = "#91=POINT('',(0.)); #92=CORNER('',(0.)); #93=SAW(''); #94=TURNER();\n"

// example is some instances, and the breaches that they give: one a line, each
// as its rule, the text that it marks and its message.
type example struct{ data, want string }

var closedExamples = map[string]example{
	"sound": {data: `#1=VECTOR(#92,1.); #2=ORIGIN('',*); #3=COAT(.MATTE.,.T.,.U.); #4=CODE('\X2\00E4\X0\bc',"0F");
		#5=RACK(($,#93),(1,2)); #6=ROUTE((1,2),(1,1)); #7=(CHARGED()CORDLESS()DRILL(1)TOOL('')); #8=(TRAINEE()WELDER()WORKER());`},
	"members of a select, nested, extended and specialised": {data: "#1=TAG(#92); #2=TAG(#93); #3=TAG(ANGLE(1.)); #4=TAG(POSITIVE_LENGTH(1.));"},
	"a redeclaration does not change the writing":           {data: "#1=WIDTH(LENGTH(1.)); #2=TALLY(3.); #3=TALLY(3);"},
	"a user-defined record":                                 {data: "#1=!GIZMO(1); #2=VECTOR(#1,1.);"},

	"dangling":     {"#1=VECTOR(#7,1.);", "dangling-reference #7: start names #7, which is not in the file"},
	"too few":      {"#1=VECTOR(#91);", "attribute-count #1=VECTOR: vector has 1 parameter, but takes 2: magnitude is missing"},
	"first lacks":  {"#1=VECTOR(1.);", "attribute-count #1=VECTOR: vector has 1 parameter, but takes 2: start is missing"},
	"too many":     {"#1=VECTOR(#91,1.,'x');", "attribute-count 'x': vector has 3 parameters, but takes 2"},
	"comma":        {"#1=VECTOR(#91,1,5);", "attribute-count #1=VECTOR: vector has 3 parameters, but takes 2; this looks like decimal commas"},
	"commas":       {"#1=POINT('',(1,5,2,5));", "aggregate-size (1,5,2,5): coordinates has 4 values, but takes at most 3; this looks like decimal commas"},
	"unset":        {"#1=VECTOR($,1.);", "missing-value $: start is not optional, but is unset ($): it wants a point"},
	"unset member": {"#1=RACK(($,$),(1,$));", "missing-value $: rows[2] is not optional, but is unset ($): it wants an integer"},
	"asterisk":     {"#1=VECTOR(#91,*);", "misplaced-asterisk *: magnitude is written as *, but it is not derived here: it wants a real"},
	"derived":      {"#1=ORIGIN('',(0.));", "derived-value (0.): coordinates is derived by origin, so it must be written as *, not (0.)"},
	"wrong target": {"#1=VECTOR(#93,1.);", "reference-type #93: start wants a point, but #93 is a saw"},
	"narrowed":     {"#1=DIAGONAL(#91,1.);", "reference-type #91: start wants a corner, but #91 is a point"},
	"wrong sort":   {"#1=VECTOR(#91,'1');", "wrong-type '1': magnitude wants a real, but is the string '1'"},
	"no list":      {"#1=CLOUD(#91);", "wrong-type #91: points wants a set of point, but is the single reference #91"},
	"fraction":     {"#1=TALLY(2.5);", "wrong-type 2.5: amount wants an integer, but is the real 2.5"},
	"whole real":   {"#1=DRILL('',2.);", "wrong-type 2.: speed wants an integer, but is the real 2."},
	"no points":    {"#1=POINT('',(1,2,3));", "integer-for-real 1: coordinates[1] wants a real, but 1 is an integer: write 1. with the point"},
	"misspelt":     {"#1=COAT(.MATT.,.T.,$);", "enumeration .MATT.: finish has no item .MATT.; did you mean .MATTE.?"},
	"spelt out":    {"#1=COAT(.MATTE.,.TRUE.,$);", "enumeration .TRUE.: dry has no item .TRUE.; did you mean .T.?"},
	"not boolean":  {"#1=COAT(.MATTE.,.U.,$);", "enumeration .U.: dry has no item .U."},
	"too wide":     {"#1=CODE('abcd',$);", "width 'abcd': text takes at most 3 characters, but 'abcd' has 4"},
	"too few bits": {`#1=CODE('',"17");`, `width "17": bits takes exactly 4 bits, but %111 has 3`},
	"empty":        {"#1=CLOUD(());", "aggregate-size (): points is empty, but takes at least 1"},
	"short array":  {"#1=RACK(($),(1,2));", "aggregate-size ($): slots has 1 value, but takes exactly 2"},

	"repeat in a set":  {"#1=CLOUD((#91,#92,#91));", "duplicate-member #91: points lists #91 more than once, but its members must all differ"},
	"repeat in a list": {"#1=ROUTE((1,2,1),());", "duplicate-member 1: stops lists 1 more than once, but its members must all differ"},
	"sets in any order": {"#1=GROUPS(((1,2),(2,1)));",
		"duplicate-member (2,1): members lists (2,1) more than once, but its members must all differ"},

	"no member":         {"#1=TAG(#94);", "not-in-select #94: item wants a member of tagged, but #94 is a turner"},
	"no member type":    {"#1=SIZE(REMARK(''));", "not-in-select REMARK(''): amount wants a member of measure, but is REMARK('')"},
	"narrowed select":   {"#1=WIDTH(ANGLE(1.));", "not-in-select ANGLE(1.): amount wants a length, but is ANGLE(1.)"},
	"unknown type":      {"#1=SIZE(ANGEL(1.));", "not-in-select ANGEL(1.): amount names the type angel, which the schema does not have; did you mean angle?"},
	"untyped":           {"#1=TAG('x');", "typed-parameter 'x': item is a select, so 'x' must name its type: write REMARK('x')"},
	"typed as a select": {"#1=TAG(MEASURE(1.));", "typed-parameter MEASURE(1.): item names the select measure, but only the type of the value itself is written"},
	"needlessly typed": {"#1=VECTOR(#91,LENGTH(1.));",
		"typed-parameter LENGTH(1.): magnitude is not a select, so its value names no type: write 1., not LENGTH(1.)"},

	"unknown entity": {"#1=PIONT('',(0.)); #2=VECTOR(#1,1.);", "unknown-entity #1=PIONT: piont is not an entity of workshop; did you mean point?"},
	"elsewhere":      {"#1=LASER();", "unknown-entity #1=LASER: laser is not an entity of workshop; edition 2 has it"},
	"abstract": {"#1=TOOL('');",
		"abstract-entity #1=TOOL: tool is abstract: an instance must be of a subtype, such as drill, saw, cordless or charged"},
	"one of":     {"#1=(DRILL(1)SAW()TOOL(''));", "illegal-combination #1=: drill and saw exclude each other, by the subtype constraint of tool"},
	"and":        {"#1=CORDLESS('');", "illegal-combination #1=CORDLESS: a cordless must also be a charged, by the subtype constraint of tool"},
	"total over": {"#1=TRAINEE();", "illegal-combination #1=TRAINEE: every worker must also be a turner or welder (TOTAL_OVER)"},
	"twice":      {"#1=(SAW()SAW()TOOL(''));", "illegal-combination #1=: this complex instance has two records for saw"},
	"unrelated": {"#1=(SAW()TOOL('')TURNER()WORKER());",
		"illegal-combination #1=: one instance cannot be both a saw and a turner: they have no supertype in common"},
	"no supertype": {"#1=(TRAINEE()TURNER());", "missing-supertype #1=: this complex instance has no record for worker, from which it inherits"},
	"misordered": {"#1=(TOOL('')SAW());",
		"part-order #1=: the records of a complex instance go in alphabetical order, but SAW comes after TOOL"},
	"inherited again": {"#1=(SAW('')TOOL(''));",
		"attribute-count #1=: saw has 1 parameter, but takes 0: a part of a complex instance lists only the attributes that its own entity declares"},

	"a miscounted target keeps its type": {"#1=POINT(''); #2=VECTOR(#1,1.);", "attribute-count #1=POINT: point has 1 parameter, but takes 2: coordinates is missing"},
	"a fault of syntax is not repeated":  {data: "#1=POINT('',(nan)); #2=POINT('' 1 ; #3=VECTOR(#2,1.);"},
}

var openExamples = map[string]example{
	"an unknown entity":       {data: "#1=LASER(1,'x'); #2=VECTOR(#1,1.); #3=TAG(#1);"},
	"an unknown part":         {data: "#1=(LASER(1)TOOL(*)); #2=VECTOR(#1,1.);"},
	"an unknown type":         {data: "#1=SIZE(MASS(1.));"},
	"an extensible select":    {data: "#1=TAG(#94);"},
	"a supertype left out":    {data: "#1=(TRAINEE()TURNER());"},
	"dangling in the unknown": {"#1=LASER((1,#7));", "dangling-reference #7: parameter 1[2] names #7, which is not in the file"},
	"a known wrong target":    {"#1=VECTOR(#93,1.);", "reference-type #93: start wants a point, but #93 is a saw"},
}

func check(t testing.TB, schema *dictionary.Schema, data string) (*population.Population, []breach.Breach, *damage.Set) {
	t.Helper()
	p := fixture.Population(t, schema, prelude+data)
	m := checktest.Model(p)
	m.Choice.Elsewhere = func(entity string) string { return map[string]string{"laser": "edition 2"}[entity] }
	breaches := structure.Breaches(m)
	slices.SortStableFunc(breaches, func(a, b breach.Breach) int { return int(a.Instance - b.Instance) })
	return p, breaches, m.Damage()
}

func runExamples(t *testing.T, schema *dictionary.Schema, examples map[string]example) {
	t.Helper()
	for name, e := range examples {
		p, breaches, _ := check(t, schema, e.data)
		var lines []string
		for _, b := range breaches {
			marked := p.Source(p.Locate(b.Instance, b.Path...))
			if len(b.Path) == 0 && p.Shape(b.Instance).Signature.Complex {
				marked = p.Label(b.Instance) + "="
			}
			lines = append(lines, strings.TrimPrefix(b.Rule, "structure/")+" "+marked+": "+b.Message)
		}
		if diff := cmp.Diff(e.want, strings.Join(lines, "\n")); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestClosedWorld(t *testing.T) { runExamples(t, fixture.Schema(t, workshop), closedExamples) }

func TestOpenWorld(t *testing.T) {
	schema := fixture.Schema(t, workshop)
	schema.Open, schema.OpenSelects = true, true
	runExamples(t, schema, openExamples)
}

func TestEachRuleHasAnExample(t *testing.T) {
	shown := map[string]bool{}
	for _, e := range closedExamples {
		rule, _, _ := strings.Cut(e.want, " ")
		shown["structure/"+rule] = true
	}
	for _, rule := range structure.Rules() {
		if !shown[rule.ID] {
			t.Errorf("%s has no example", rule.ID)
		}
	}
}

func TestDamage(t *testing.T) {
	for data, want := range map[string][]bool{
		"#1=VECTOR(#91,1.);":             {false, false},
		"#1=VECTOR(#91,1);":              {false, false},
		"#1=VECTOR(#7,1.);":              {true, false},
		"#1=VECTOR(#91,nan);":            {false, true},
		"#1=VECTOR(#2,1.); #2=LASER();":  {true, false},
		"#1=VECTOR(#91,1.,1.);":          {true, true},
		"#1=VECTOR(#91 1.);":             {true, true},
		"#1=VECTOR(#2,1.); #2=POINT($);": {false, false},
	} {
		p, _, damage := check(t, fixture.Schema(t, workshop), data)
		if got := []bool{damage.Has(p.Lookup(1), 0), damage.Has(p.Lookup(1), 1)}; !slices.Equal(got, want) {
			t.Errorf("%s: the slots' damage is %v, want %v", data, got, want)
		}
	}
}

func TestALongListOfWrongValuesIsSummedUp(t *testing.T) {
	_, breaches, _ := check(t, fixture.Schema(t, workshop), "#1=CLOUD(("+strings.Repeat("#7,", 999)+"#7));")
	last := breaches[len(breaches)-1]
	if len(breaches) != 10 || !slices.Contains(last.Details, "990 more values of this attribute not listed") {
		t.Errorf("got %d breaches, the last with %q", len(breaches), last.Details)
	}
}

func BenchmarkCheck(b *testing.B) {
	var points, set strings.Builder
	for i := 100; i < 500_100; i++ {
		fmt.Fprintf(&points, "#%d=POINT('',(0.,1.,2.));\n", i)
		fmt.Fprintf(&set, "#%d,", i)
	}
	for name, data := range map[string]string{
		"a set of half a million points": points.String() + "#1=CLOUD((" + set.String() + "#91));",
		"ten million numbers":            "#1=SCAN((" + strings.Repeat("(0.,1.,2.,3.),", 2_500_000) + "()));",
	} {
		b.Run(name, func(b *testing.B) {
			p := fixture.Population(b, fixture.Schema(b, workshop), prelude+data)
			for b.Loop() {
				if breaches := structure.Breaches(checktest.Model(p)); len(breaches) > 0 {
					b.Fatal(breaches[0].Message)
				}
			}
		})
	}
}
