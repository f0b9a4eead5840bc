package pmi.empty_zone_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/empty-zone", plate.model(instances)))

test_a_width if said([plate.tolerance("flatness", "#112", {})]) == []

test_zero_at_maximum_material if {
	model := [plate.tolerance("position", "#114", {"width": "0.", "modifiers": plate.maximum})]
	said(model) == []
}

test_zero if {
	model := [plate.tolerance("position", "#114", {"width": "0."})]
	said(model) == ["#300 the position ⌖ | 0 has a width of 0, which needs a maximum or least material modifier"]
}

test_negative if {
	model := [plate.tolerance("flatness", "#112", {"width": "-0.1"})]
	said(model) == ["#300 the flatness ⏥ | -0.1 has a width of -0.1 mm, which no part can meet"]
}

test_none if said([`#300=FLATNESS_TOLERANCE('',$,$,#112);`]) == ["#300 the flatness ⏥ | ? has no width"]

test_a_non_uniform_zone if {
	model := [
		`#300=SURFACE_PROFILE_TOLERANCE('',$,$,#112); #312=NON_UNIFORM_ZONE_DEFINITION(#310,());`,
		plate.zone("unknown"),
	]
	said(model) == []
}

test_for_each_nothing if {
	model := [
		plate.tolerance("straightness", "#112", {"more": "GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT(#303)"}),
		`#303=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.),#4);`,
	]
	said(model) == ["#300 the straightness ⏤ | 0.1/0 applies to each 0 mm of the feature, which is nothing"]
}
