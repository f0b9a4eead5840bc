package pmi.incomplete_target_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/incomplete-target", plate.model(instances)))

circle := `
#160=PLACED_DATUM_TARGET_FEATURE('','circle',#15,.T.,'1'); #161=SHAPE_ASPECT_RELATIONSHIP('',$,#160,#121);
#162=PROPERTY_DEFINITION('',$,#160); #163=SHAPE_DEFINITION_REPRESENTATION(#162,#164);
#164=SHAPE_REPRESENTATION_WITH_PARAMETERS('',(#10,#165),#8);
#165=MEASURE_REPRESENTATION_ITEM('target diameter',LENGTH_MEASURE(6.),#4);`

test_a_circle if said([circle]) == []

test_an_area if {
	model := [
		`#160=DATUM_TARGET('','area',#15,.T.,'1'); #161=SHAPE_ASPECT_RELATIONSHIP('',$,#160,#121);`,
		`#162=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#160,#17,#101);`,
	]
	said(model) == []
}

test_no_size if said([replace(circle, "(6.)", "(0.)")]) == ["#160 the datum target A1 has no target diameter above 0"]

test_no_placement if said([replace(circle, "(#10,", "(")]) == ["#160 the datum target A1 has no placement"]

test_of_no_known_kind if said([replace(circle, "circle", "oval")]) == ["#160 the datum target A1 is of no known kind"]

test_nothing if {
	model := [`#160=DATUM_TARGET('',$,#15,.T.,'');`]
	said(model) == ["#160 the datum target belongs to no datum, and has no number, and is attached to no geometry"]
}
