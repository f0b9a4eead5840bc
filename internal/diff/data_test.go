package diff_test

import "testing"

func TestPMI(t *testing.T) {
	expectEach(t, example(t, "toleranced-block.stp"), []edit{
		{"a tolerance", []string{"LENGTH_MEASURE(0.05)", "LENGTH_MEASURE(0.02)"}, "pmi changed W-1 (sample): the flatness tolerance 'flatness' changed from ⏥ | 0.05 to ⏥ | 0.02"},
		{"a deviation", []string{"LENGTH_MEASURE(-0.1)", "LENGTH_MEASURE(0.)"}, "pmi changed W-1 (sample): the diameter 'hole' changed from ⌀8 ±0.1 to ⌀8 +0.1/-0"},
		{"a modifier", []string{".MAXIMUM_MATERIAL", ".LEAST_MATERIAL"}, "pmi changed W-1 (sample): the position tolerance 'position' changed from ⌖ | ⌀0.2 Ⓜ | A | B | C to ⌖ | ⌀0.2 Ⓛ | A | B | C"},
		{"the order of datums", []string{"(#383,#384,#385)", "(#384,#383,#385)"}, "pmi changed W-1 (sample): the position tolerance 'position' changed from ⌖ | ⌀0.2 Ⓜ | A | B | C to ⌖ | ⌀0.2 Ⓜ | B | A | C"},
		{"another type", []string{"FLATNESS_TOLERANCE", "STRAIGHTNESS_TOLERANCE"}, "pmi changed W-1 (sample): the requirement 'flatness' changed from the flatness tolerance ⏥ | 0.05 to the straightness tolerance ⏤ | 0.05"},
		{"another face", []string{"#351,#16,#275", "#351,#16,#287"}, "pmi changed W-1 (sample): the linear distance 40 ±0.2 ('left to right') is now attached to other faces or edges"},
		{"a name", []string{"('flatness'", "('seat'"}, "pmi changed W-1 (sample): the name of the flatness tolerance changed from 'flatness' to 'seat'"},
		{"removed", []string{"#372=FLATNESS_TOLERANCE('flatness',$,#371,#325);", ""}, "pmi removed W-1 (sample): the flatness ⏥ | 0.05 was removed"},
		{"added", []string{"", "#900=FLATNESS_TOLERANCE('',$,#373,#351);"}, "pmi added W-1 (sample): the flatness ⏥ | 0.1 was added"},
		{"the same in micrometres", []string{"LENGTH_MEASURE(0.05),#11", "LENGTH_MEASURE(50.),#900", "", "#900=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MICRO.,.METRE.));"}, ""},
	})
}

const properties = `#500=PROPERTY_DEFINITION('material property','material name',#8); #501=PROPERTY_DEFINITION_REPRESENTATION(#500,#502);
#502=REPRESENTATION('',(#503),#15); #503=DESCRIPTIVE_REPRESENTATION_ITEM('material name','steel');
#510=PROPERTY_DEFINITION('mass',$,#8); #511=PROPERTY_DEFINITION_REPRESENTATION(#510,#512); #512=REPRESENTATION('',(#513),#15);
#513=MEASURE_REPRESENTATION_ITEM('',MASS_MEASURE(0.25),#514); #514=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.));
#520=PROPERTY_DEFINITION('finish',$,#337); #521=PROPERTY_DEFINITION_REPRESENTATION(#520,#522);
#522=REPRESENTATION('',(#523),#15); #523=DESCRIPTIVE_REPRESENTATION_ITEM('','honed');
#530=PROPERTY_DEFINITION('geometric validation property','',#9); #531=PROPERTY_DEFINITION_REPRESENTATION(#530,#532);
#532=REPRESENTATION('',(#533),#15); #533=CARTESIAN_POINT('centre point',(20.,10.,5.));`

func TestProperties(t *testing.T) {
	expectEach(t, edited(t, example(t, "toleranced-block.stp"), "", properties), []edit{
		{"a text", []string{"'steel'", "'brass'"}, "properties changed W-1 (sample): the property 'material name' changed from 'steel' to 'brass'"},
		{"a measure", []string{"MASS_MEASURE(0.25)", "MASS_MEASURE(0.3)"}, "properties changed W-1 (sample): the property 'mass' changed from 0.25 kilogram to 0.3 kilogram"},
		{"the same in grams", []string{"MASS_MEASURE(0.25)", "MASS_MEASURE(250.)", ".KILO.", "$"}, ""},
		{"removed", []string{"#511=PROPERTY_DEFINITION_REPRESENTATION(#510,#512); #512=REPRESENTATION('',(#513),#15);", "", "#510=PROPERTY_DEFINITION('mass',$,#8);", ""}, "properties removed W-1 (sample): the property 'mass' was removed: 0.25 kilogram"},
		{"of a feature that reads the same", []string{"'finish',$,#337", "'finish',$,#340"}, "pmi changed W-1 (sample): a feature is now tied to other things"},
		{"a description", []string{"'sample',''", "'sample','drilled'"}, "properties changed W-1 (sample): the description of the part changed from nothing to 'drilled'"},
		{"the name of a body", []string{"MANIFOLD_SOLID_BREP(''", "MANIFOLD_SOLID_BREP('block'"}, "properties renamed W-1 (sample): the name of a body changed from nothing to 'block'"},
		{"a validation property", []string{"(20.,10.,5.)", "(21.,10.,5.)"}, "properties changed W-1 (sample): the coordinates of the point in the property 'geometric validation property' changed from (20, 10, 5) to (21, 10, 5)"},
		{"one that follows another change", []string{"(20.,10.,5.)", "(21.,10.,5.)", "'W-1'", "'W-2'"}, "structure renamed W-2 (sample): the part was renamed from 'W-1 (sample)' to 'W-2 (sample)'"},
	})
}

const colours = `#600=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#601),#15); #601=STYLED_ITEM('',(#602),#323);
#602=PRESENTATION_STYLE_ASSIGNMENT((#603)); #603=SURFACE_STYLE_USAGE(.BOTH.,#604); #604=SURFACE_SIDE_STYLE('',(#605));
#605=SURFACE_STYLE_FILL_AREA(#606); #606=FILL_AREA_STYLE('',(#607)); #607=FILL_AREA_STYLE_COLOUR('',#608); #608=COLOUR_RGB('',1.,0.,0.);
#610=PRESENTATION_LAYER_ASSIGNMENT('holes','',(#309,#321));`

func TestAppearance(t *testing.T) {
	const blue = `#620=PRESENTATION_STYLE_ASSIGNMENT((#621)); #621=SURFACE_STYLE_USAGE(.BOTH.,#622); #622=SURFACE_SIDE_STYLE('',(#623));
#623=SURFACE_STYLE_FILL_AREA(#624); #624=FILL_AREA_STYLE('',(#625)); #625=FILL_AREA_STYLE_COLOUR('',#626); #626=DRAUGHTING_PRE_DEFINED_COLOUR('blue');`
	expectEach(t, edited(t, example(t, "toleranced-block.stp"), "", colours), []edit{
		{"a body", []string{"COLOUR_RGB('',1.,0.,0.)", "COLOUR_RGB('',1.,0.2,0.)"}, "appearance changed W-1 (sample): the colour changed from #ff0000 to #ff3300"},
		{"a face", []string{"(#601)", "(#601,#630)", "", blue + "#630=OVER_RIDING_STYLED_ITEM('',(#620),#175,#601);"}, "appearance changed W-1 (sample): the colour of 1 of its 8 faces changed from #ff0000 to #0000ff"},
		{"the same colour by its name", []string{"COLOUR_RGB('',1.,0.,0.)", "DRAUGHTING_PRE_DEFINED_COLOUR('red')"}, ""},
		{"the same colour on the shell", []string{"(#602),#323", "(#602),#322"}, ""},
		{"a layer", []string{"(#309,#321));", "(#309));"}, "appearance changed W-1 (sample): the layer 'holes' lost a face"},
		{"hidden", []string{"", "#630=INVISIBILITY((#601));"}, "appearance added W-1 (sample): a list of hidden items was added"},
	})
}

const approval = `#700=APPLIED_APPROVAL_ASSIGNMENT(#701,(#6)); #701=APPROVAL(#702,''); #702=APPROVAL_STATUS('not yet approved');
#710=APPLIED_DATE_AND_TIME_ASSIGNMENT(#711,#715,(#8)); #711=DATE_AND_TIME(#712,#713); #712=CALENDAR_DATE(2026,1,1);
#713=LOCAL_TIME(1,0,2.,#714); #714=COORDINATED_UNIVERSAL_TIME_OFFSET(1,$,.AHEAD.); #715=DATE_TIME_ROLE('creation date');`

func TestAdministration(t *testing.T) {
	expectEach(t, edited(t, example(t, "toleranced-block.stp"), "", approval), []edit{
		{"an approval", []string{"'not yet approved'", "'approved'"}, "administration changed W-1 (sample): the name of the approval status changed from 'not yet approved' to 'approved'"},
		{"a revision", []string{"FORMATION('A'", "FORMATION('B'"}, "administration changed W-1 (sample): the revision changed from 'A' to 'B'"},
		{"a date", []string{"(2026,1,1)", "(2026,2,3)"}, "administration changed W-1 (sample): the date 'creation date' changed from 2026-01-01 01:00:02 to 2026-03-02 01:00:02"},
		{"the time of the export", []string{"(2026,1,1)", "(2026,2,3)", "2026-01-01T", "2026-03-02T"}, ""},
		{"the time stamp alone", []string{"2026-01-01T", "2026-03-02T"}, ""},
	})
}
