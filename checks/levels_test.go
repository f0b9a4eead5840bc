package checks_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// wedge returns a sound part with a colour and an approval, after some edits.
func wedge(t *testing.T, edits ...string) string {
	const additions = `#600=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#601),#15); #601=STYLED_ITEM('',(#602),#17);
#602=PRESENTATION_STYLE_ASSIGNMENT((#603)); #603=SURFACE_STYLE_USAGE(.BOTH.,#604); #604=SURFACE_SIDE_STYLE('',(#605));
#605=SURFACE_STYLE_RENDERING(.NORMAL_SHADING.,#606); #606=COLOUR_RGB('',0.2,0.4,0.8);
#610=APPROVAL_STATUS('approved'); #611=APPROVAL(#610,''); #612=APPLIED_APPROVAL_ASSIGNMENT(#611,(#8));
/*more*/
ENDSEC;
END-`
	return edit(t, edit(t, string(testenv.Read(t, "cases", "input", "clean.stp")), "ENDSEC;\nEND-", additions), edits...)
}

// at gives the findings of the rules that start with a prefix as "error shape #17".
func at(result finding.Result, prefix string) (lines []string) {
	for _, f := range result.Findings {
		if strings.HasPrefix(f.Rule, prefix) {
			lines = append(lines, fmt.Sprint(f.Level, " ", f.Affects, " ", f.Instance))
		}
	}
	return lines
}

// Each slip gets the same level under the core as under the published schema, and is all that fails or warns.
func TestLevelsByConsequence(t *testing.T) {
	for _, test := range []struct{ old, changed, rule, want string }{
		{"BREP('',#18)", "BREP('',#999)", "structure/dangling", "error shape #17"},
		{"BREP('',#18)", "BREP($,#18)", "structure/missing", "note properties #17"},
		{"BREP('',#18)", "BREP(3,#18)", "structure/wrong-type", "warning properties #17"},
		{"FORMATION('A','',#4)", "FORMATION('A','',$)", "structure/missing", "error structure #6"},
		{"PRODUCT('W-1',", "PRODUCT($,", "structure/missing", "warning properties #4"},
		{"'wedge','',(#3))", "'wedge','',())", "structure/aggregate", "note administration #4"},
		{"0.2,0.4,0.8", "$,0.4,0.8", "structure/missing", "warning appearance #606"},
		{"0.2,0.4,0.8", "1,0.4,0.8", "structure/integer", "note appearance #606"},
		{"0.2,0.4,0.8", "2E-1,0.4,0.8", "syntax/malformed", "warning appearance #606"},
		{".NORMAL_SHADING.", "$", "structure/missing", "note appearance #605"},
		{"APPROVAL(#610,", "APPROVAL(#17,", "structure/reference", "warning administration #611"},
		{"/*more*/", "#700=CARTESIAN_POINT('',$);", "structure/missing", "note nothing #700"},
		{"/*more*/", "#700=DIRECTION('',(0.,0.,0.));", "where/direction", "note nothing #700"},
		{"/*more*/", "#700=SHAPE_ASPECT('',$,#9,.T.); #701=DIMENSIONAL_SIZE($,'diameter');", "structure/missing", "error pmi #701"},
		{"/*more*/", "#700=APPLIED_CERTIFICATION_ASSIGNMENT($,(#6));", "structure/missing", "error administration #700"},
		{"NAMED_UNIT(*)SI_UNIT(.MILLI.", "NAMED_UNIT(#14)SI_UNIT(.MILLI.", "structure/derived", "note shape #11"},
		{"(1.E-06),#11,", "(1.E-06),$,", "structure/missing", "warning shape #14"},
		{"/*more*/", "#700=MANIFOLD_SOLID_BREP('',#18);", "", "error shape #700"},
	} {
		for _, source := range []string{"core", long(t, "ap214e3.exp")} {
			result := check(t, wedge(t, test.old, test.changed), source, checks.Settings{})
			if got := at(result, test.rule); !slices.Contains(got, test.want) {
				t.Errorf("%s under %s: got %q, want %s", test.changed, result.Schema.Used, got, test.want)
			}
			var level finding.Level
			if err := level.UnmarshalText([]byte(strings.Fields(test.want)[0])); err != nil || brief(result, level+1) != nil {
				t.Errorf("%s under %s: got %q too", test.changed, result.Schema.Used, brief(result, level+1))
			}
		}
	}
}

// Where a published rule guards the shape, the core finds the fault too.
func TestTheCoreGuardsTheShape(t *testing.T) {
	texts := map[string]string{}
	for _, row := range testenv.Table(t, "cases", "schema", "EXPECTED.tsv") {
		texts[row["file"]] = string(testenv.Read(t, "cases", "schema", row["file"]))
	}
	for _, item := range []string{
		"CIRCLE('',#19,0.)", "CONICAL_SURFACE('',#19,-1.,0.5)", "TOROIDAL_SURFACE('',#19,2.,-1.)", "DIRECTION('',(1.,0.))",
		"CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,$,#20,0.,$)",
	} {
		texts[item] = wedge(t, "/*more*/", "#700="+item+";", "(#17,#19)", "(#17,#19,#700)")
	}
	texts["a length in radians"] = wedge(t, ".MILLI.,.METRE.", "$,.RADIAN.")
	for name, text := range texts {
		for _, source := range []string{"core", long(t, "ap214e3.exp")} {
			if result := check(t, text, source, checks.Settings{}); brief(result, finding.Error) == nil {
				t.Errorf("%s passes under %s", name, result.Schema.Used)
			}
		}
	}
}

func TestALevelForWhatIsAffected(t *testing.T) {
	text := wedge(t, "APPROVAL(#610,", "APPROVAL($,", "0.2,0.4", "$,0.4")
	settings := checks.Settings{Affects: []checks.AffectsSetting{{Affects: finding.AffectsAdministration, Level: finding.Error}}}
	result := check(t, text, long(t, "ap214e3.exp"), settings)
	if got, want := at(result, "structure/"), []string{"warning appearance #606", "error administration #611"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := at(result, "global/application_protocol_definition_required"); len(got) != 1 || !strings.HasPrefix(got[0], "note") {
		t.Errorf("a fault of the schema, which nobody can mend, became %q", got)
	}
	settings.Rules = []checks.RuleSetting{{Rules: "structure/*", Level: finding.Note}}
	if got := brief(check(t, text, "core", settings), finding.Warning); got != nil {
		t.Errorf("a level for the rule must win, but got %q", got)
	}
}

func TestTheBetterWordsAreKept(t *testing.T) {
	text := wedge(t, "/*more*/", `#700=SHAPE_ASPECT('',$,#9,.T.); #701=DIMENSIONAL_SIZE(#700,'diameter'); #702=PLUS_MINUS_TOLERANCE(#703,#701);
#703=TOLERANCE_VALUE(#704,#705); #704=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#11); #705=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(-0.1),#11);`)
	var said [2][]string
	for n, source := range []string{"core", long(t, "ap242e1.exp")} {
		for _, f := range check(t, text, source, checks.Settings{}).Findings {
			if f.Level == finding.Error {
				said[n] = append(append(said[n], f.Message, f.Help), f.Details...)
			}
		}
	}
	if diff := cmp.Diff(said[0], said[1]); diff != "" || len(said[0]) == 0 {
		t.Errorf("%q: -core +schema: %s", said[0], diff)
	}
}

// The rule's other way out, a single altered package, breaks WR2 of packaged_part.
func TestTheHelpForAnAlteredPartLeadsToAPass(t *testing.T) {
	text, source := string(testenv.Read(t, "cases", "modules", "altered-part-arm-1.stp")), long(t, "ap210-arm.exp")
	text = edit(t, text, "PART('v393','',", "PART('v393',$,")
	about409 := func(text string) (found []finding.Finding) {
		return slices.DeleteFunc(check(t, text, source, checks.Settings{}).Findings, func(f finding.Finding) bool { return f.Instance != "#409" })
	}
	if before := about409(text); len(before) != 1 || !strings.Contains(before[0].Help, "the standard's rules conflict") {
		t.Fatalf("got %+v", before)
	}
	mended := edit(t, text, "(#20),$,#393);", "(#20),#72,#393); #9001=PACKAGED_PART_JOIN_TERMINAL($,'1',$,#409,*,$,$,$,$,$,$,*,());")
	if after := about409(mended); len(after) > 0 {
		t.Errorf("got %+v", after)
	}
}

// Some published rules go wrong on a void, or on a coordinate system that only a transformation uses.
func TestSoundShapesPassUnderEveryEdition(t *testing.T) {
	unlisted := edit(t, string(testenv.Read(t, "cases", "reported", "shape-defined-on-an-aspect.stp")), "#51=SHAPE_DEFINITION_REPRESENTATION(#50,#16);", "",
		"#19,#520);", "#19,#900); #900=AXIS2_PLACEMENT_3D('',#521,#901,#902); #901=DIRECTION('',(0.,0.,1.)); #902=DIRECTION('',(1.,0.,0.));")
	for _, edition := range []string{"ap203", "ap214e3", "ap242e1"} {
		for _, text := range []string{unlisted, string(testenv.Read(t, "cases", "geometry", "sound-void.stp"))} {
			for _, f := range check(t, text, long(t, edition+".exp"), checks.Settings{}).Findings {
				if f.Level > finding.Note || strings.Contains(f.Message, "oriented_face(") {
					t.Errorf("%s: %s[%s]: %s", edition, f.Level, f.Rule, f.Message)
				}
			}
		}
	}
}

func TestAPassSaysWhatItDidNotCheck(t *testing.T) {
	const want = "most rules of AP214, which this file declares; to check them, use --schema ap214e3 in place of the core"
	if got := check(t, wedge(t), "core", checks.Settings{}).Schema.Unchecked; got != want {
		t.Errorf("got %q", got)
	}
	if got := check(t, wedge(t), long(t), checks.Settings{}).Schema.Unchecked; got != "" {
		t.Errorf("with the schema: %q", got)
	}
}
