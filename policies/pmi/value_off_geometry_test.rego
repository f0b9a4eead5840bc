package pmi.value_off_geometry_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/value-off-geometry", plate.model(instances)))

whole_numbers := `#240=VALUE_FORMAT_TYPE_QUALIFIER('NR2 1.0'); #241=MEASURE_QUALIFICATION('','',#201,(#240));`

test_agrees if said([plate.size("diameter", "#114", "8."), plate.deviations("-0.1", "0.1")]) == []

test_inside_the_tolerance if said([plate.size("diameter", "#114", "7.9"), plate.deviations("0.", "0.2")]) == []

test_a_rounded_inch if {
	model := [replace(plate.size("diameter", "#114", "0.314"), "#4)", "#60)"), plate.deviations("-0.001", "0.001")]
	said(model) == []
}

test_rounded_to_the_decimals_shown if {
	model := [
		replace(plate.size("diameter", "#114", "0.3"), "#4)", "#60)"),
		plate.deviations("-0.1", "0.1"),
		replace(whole_numbers, "1.0", "1.1"),
	]
	said(model) == []
}

test_more_decimals_than_are_shown if {
	model := [plate.size("diameter", "#114", "8.3"), plate.deviations("-0.1", "0.1"), whole_numbers]
	said(model) == ["#200 the diameter ⌀8.3 ±0.1 is given as 8.3 mm, but its cylinder measures 8 mm"]
}

test_a_fit_modelled_at_its_middle if {
	model := [
		plate.size("diameter", "#114", "8.05"),
		`#220=LIMITS_AND_FITS('H','hole','7',''); #221=PLUS_MINUS_TOLERANCE(#220,#200);`,
	]
	said(model) == []
}

test_under_a_maximum if said([replace(plate.size("diameter", "#114", "9."), "nominal value", "upper limit")]) == []

test_over_a_maximum if {
	model := [replace(plate.size("diameter", "#114", "7."), "nominal value", "upper limit")]
	said(model) == ["#200 the diameter ⌀7 MAX is given as 7 mm, but its cylinder measures 8 mm"]
}

test_a_nominal_value_far_from_its_limits if {
	model := [plate.limits(plate.size("diameter", "#114", "9."), "7.9", "8.1")]
	said(model) == ["#200 the diameter ⌀9 (7.9–8.1) is given as 9 mm, but its cylinder measures 8 mm"]
}

test_a_radius_that_holds_the_diameter if {
	model := [plate.size("radius", "#114", "8."), plate.deviations("-0.1", "0.1")]
	said(model) == [concat(" ", [
		"#200 the radius R8 ±0.1 is given as 8 mm, but",
		"its cylinder measures 4 mm; the value is that of the diameter",
	])]
}

test_a_distance if {
	model := [plate.distance("#111", "#112", "6."), plate.deviations("-0.1", "0.1")]
	said(model) == [concat(" ", [
		"#200 the linear distance 6 ±0.1 is given as 6",
		"mm, but the distance between its planes measures 5 mm",
	])]
}

test_the_wrong_unit if {
	model := [replace(plate.distance("#111", "#112", "5."), "#4)", "#60)"), plate.deviations("-2.54", "2.54")]
	said(model) == [concat(" ", [
		"#200 the linear distance 5 ±0.1 is given as 5 inch, but the distance between its",
		"planes measures 0.1968504 inch (5 mm); the number fits in millimetres, so the unit is wrong",
	])]
}

test_a_cylinder_may_end_a_slot if said([plate.distance("#113", "#114", "30."), plate.deviations("-0.1", "0.1")]) == []

test_a_second_step_of_one_callout if {
	model := [
		plate.size("diameter", "#114", "12."),
		plate.deviations("-0.1", "0.1"),
		`#230=DIMENSIONAL_SIZE(#114,'diameter'); #231=MEASURE_REPRESENTATION_ITEM('nominal value',LENGTH_MEASURE(8.),#4);
#232=SHAPE_DIMENSION_REPRESENTATION('',(#231),#8); #233=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#230,#232);`,
	]
	said(model) == []
}

test_planes_that_are_not_parallel if said([plate.distance("#111", "#115", "6."), plate.deviations("-0.1", "0.1")]) == []

test_a_free_form_face if said([plate.size("diameter", "#116", "9."), plate.deviations("-0.1", "0.1")]) == []

test_a_thickness_may_be_a_depth if said([plate.size("thickness", "#114", "5."), plate.deviations("-0.1", "0.1")]) == []

test_no_tolerance if said([plate.size("diameter", "#114", "9.")]) == []
