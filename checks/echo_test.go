package checks_test

import (
	"testing"

	"github.com/steplint/steplint/checks"
)

// frame puts the wedge, whose definition is #8 and whose shape is #16, in an assembly.
const frame = `
#40=PRODUCT('A-1','frame','',(#3)); #41=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#40));
#42=PRODUCT_DEFINITION_FORMATION('A','',#40); #43=PRODUCT_DEFINITION('design','',#42,#7);
#44=PRODUCT_DEFINITION_SHAPE('','',#43); #45=SHAPE_DEFINITION_REPRESENTATION(#44,#46);
#46=SHAPE_REPRESENTATION('',(#47),#48); #47=AXIS2_PLACEMENT_3D('',#20,$,$);
#48=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#13,#12,#11))REPRESENTATION_CONTEXT('',''));
#50=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','','',#43,#8,$); #51=PRODUCT_DEFINITION_SHAPE('','',#50);
#52=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#53,#51); #54=ITEM_DEFINED_TRANSFORMATION('','',#19,#47);
#53=(REPRESENTATION_RELATIONSHIP('','',#16,#46)
REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#54)SHAPE_REPRESENTATION_RELATIONSHIP());
`

// pmi gives the wedge a datum, a tolerance that refers to it, and a size with limits.
const pmi = `
#60=DATUM_FEATURE('','',#9,.T.); #61=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,#16,#300);
#62=DATUM('','',#9,.F.,'A'); #63=SHAPE_ASPECT_RELATIONSHIP('','',#60,#62);
#64=SHAPE_ASPECT('','',#9,.T.); #65=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#64,#16,#320);
#66=DATUM_REFERENCE_COMPARTMENT('',$,#9,.F.,#62,$); #67=DATUM_SYSTEM('',$,#9,.F.,(#66));
#68=PARALLELISM_TOLERANCE('','',#70,#64,(#67)); #69=DIMENSIONAL_SIZE(#64,'thickness');
#70=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#11); #71=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(-0.1),#11);
#72=TOLERANCE_VALUE(#71,#70); #73=PLUS_MINUS_TOLERANCE(#72,#69);
`

const (
	metre      = "#90=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));"
	millimetre = "#90=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));"
	again      = `#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','','',#43,#8,$); #91=PRODUCT_DEFINITION_SHAPE('','',#90);
		#92=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#93,#91); #93=(REPRESENTATION_RELATIONSHIP('','',#16,#46)
		REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#54)SHAPE_REPRESENTATION_RELATIONSHIP());`
	zeroLength = "#91=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.),#11);"
	zone       = "#90=TOLERANCE_ZONE('','',#9,.F.,(#68),#92); #92=TOLERANCE_ZONE_FORM('unknown');"
	otherDatum = `#90=DATUM_FEATURE('','',#9,.T.); #91=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#90,#16,#340);
		#92=DATUM('','',#9,.F.,'A'); #93=SHAPE_ASPECT_RELATIONSHIP('','',#90,#92);`
)

// echo is one defect, which both a rule of ours and one of a schema's find in the wedge.
type echo struct {
	ours, schema, theirs string
	// more holds further instances, and edits pairs of replacements.
	more  string
	edits []string
}

const (
	ap203Units  = "global/global_unit_assignment.wr2"
	ap214Units  = "global/global_length_and_angle_units_2d_or_3d.wr2"
	transformed = "where/representation_relationship_with_transformation"
)

var echoes = []echo{
	{"practice/missing-length-unit", "ap203", ap203Units, "", []string{"(#11,#12,#13)", "(#12,#13)"}},
	{"practice/missing-angle-unit", "ap214e3", ap214Units, "", []string{"(#11,#12,#13)", "(#11,#13)"}},
	{"practice/conflicting-units", "ap214e3", ap214Units, metre, []string{"(#11,#12,#13)", "(#11,#90,#12,#13)"}},
	{"practice/repeated-unit", "ap203", ap203Units, millimetre, []string{"(#11,#12,#13)", "(#11,#90,#12,#13)"}},
	{"practice/absurd-uncertainty", "ap214e3", "where/uncertainty_measure_with_unit.wr1", "", []string{"1.E-06", "0."}},
	{
		"practice/unowned-shape", "ap203", "global/dependent_instantiable_shape_representation.wr1",
		"", []string{"#10=SHAPE_DEFINITION_REPRESENTATION(#9,#16);", ""},
	},
	{"practice/unreached-body", "ap214e3", "where/representation_item.wr1", "", []string{"(#17,#19)", "(#19)"}},
	{"practice/unreached-geometry", "ap214e3", "where/representation_item.wr1", "#90=OPEN_SHELL('',(#300));", nil},
	{"practice/clashing-part-number", "ap203", "unique/product.ur1", frame, []string{"'A-1'", "'W-1'"}},
	{
		"practice/assembly-cycle", "ap242e4", "where/product_definition_usage.wr1",
		frame + "#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','','',#8,#43,$);", nil,
	},
	{"practice/repeated-occurrence-id", "ap214e3", "unique/product_definition_usage.ur1", frame + again, nil},
	{
		"practice/reversed-placement", "ap214e3", "global/coordinated_assembly_and_shape.wr1",
		frame, []string{"#16,#46", "#46,#16", "#19,#47", "#47,#19"},
	},
	{"practice/swapped-transformation", "ap242e4", transformed + ".wr2", frame, []string{"#19,#47", "#47,#19"}},
	{"practice/placement-of-wrong-shape", "ap214e3", transformed + ".wr1", frame, []string{"#16,#46", "#16,#16"}},
	{"practice/reversed-limits", "ap242e4", "where/tolerance_value.wr1", pmi, []string{"(#71,#70)", "(#70,#71)"}},
	{"practice/datum-without-feature", "ap242e4", "inverse/datum.established_by_relationships", pmi + "#90=DATUM('','',#9,.F.,'B');", nil},
	{"practice/repeated-datum-label", "ap242e4", "unique/datum.ur1", pmi + otherDatum, nil},
	{"practice/void-datum-reference", "ap242e4", "where/general_datum_reference.wr5", pmi + frame, []string{"DATUM('','',#9", "DATUM('','',#44"}},
	{"pmi/equal-limits", "ap242e4", "where/tolerance_value.wr1", pmi, []string{"(#71,#70)", "(#70,#70)"}},
	{"pmi/conflicting-tolerances", "ap242e4", "unique/plus_minus_tolerance.ur1", pmi + "#90=TOLERANCE_VALUE(#91,#70); #92=PLUS_MINUS_TOLERANCE(#90,#69);" + zeroLength, nil},
	{"pmi/dimension-to-itself", "ap242e4", "where/dimensional_location.wr1", pmi + "#90=DIMENSIONAL_LOCATION('linear distance','',#64,#64);", nil},
	{"pmi/empty-zone", "ap242e4", "where/geometric_tolerance.wr1", pmi, []string{"'',#70,#64", "'',#71,#64"}},
	{"pmi/missing-datum", "ap242e4", "structure/aggregate-size", pmi, []string{"#64,(#67)", "#64,()"}},
	{
		"pmi/form-with-datum", "ap242e4", "where/flatness_tolerance.wr1",
		pmi + "#90=(FLATNESS_TOLERANCE()GEOMETRIC_TOLERANCE('','',#70,#64)GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((#67)));", nil,
	},
	{"pmi/projected-zone", "ap242e4", "where/projected_zone_definition.wr1", pmi + zone + zeroLength + "#93=PROJECTED_ZONE_DEFINITION(#90,(),#60,#91);", nil},
	{"pmi/incomplete-target", "ap242e4", "inverse/datum_target.target_basis_relationship", pmi + "#90=DATUM_TARGET('',$,#9,.T.,'1');", nil},
	{"topology/open-loop", "ap214e3", "where/edge_loop.wr1", "", []string{"(#363,#364,#365)", "(#363,#364)"}},
	{
		"topology/several-outer-bounds", "ap214e3", "where/face.wr2",
		"#90=FACE_OUTER_BOUND('',#91,.T.); #91=VERTEX_LOOP('',#113);", []string{"(#361)", "(#361,#90)"},
	},
	{"topology/circular-element", "ap214e3", "where/oriented_edge.wr1", "", []string{"#363=ORIENTED_EDGE('',*,*,#230", "#363=ORIENTED_EDGE('',*,*,#363"}},
}

func TestOneCauseGoesByTheSchemasRule(t *testing.T) {
	for _, e := range echoes {
		t.Run(e.ours, func(t *testing.T) {
			text := edit(t, edit(t, example(t, "wedge.stp"), "ENDSEC;\nEND", e.more+"\nENDSEC;\nEND"), e.edits...)
			for profile, want := range map[checks.Profile][2]bool{checks.Recommended: {false, true}, checks.Strict: {true, true}} {
				broken := map[string]bool{}
				for _, f := range check(t, text, long(t, e.schema+".exp"), checks.Settings{Profile: profile}).Findings {
					broken[f.Rule] = true
				}
				if got := [2]bool{broken[e.ours], broken[e.theirs]}; got != want {
					t.Errorf("%s reports ours and %s: got %v, want %v", profile, e.theirs, got, want)
				}
			}
		})
	}
}
