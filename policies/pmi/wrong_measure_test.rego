package pmi.wrong_measure_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/wrong-measure", plate.model(instances)))

test_a_length if said([plate.size("diameter", "#114", "8."), plate.deviations("-0.1", "0.1")]) == []

test_an_angle if said([plate.angle("#111", "#115", "45.")]) == []

test_a_diameter_in_degrees if {
	model := [replace(plate.size("diameter", "#114", "8."), "#4)", "#62)")]
	said(model) == ["#200 the nominal value of the diameter ⌀8° is 8 degrees, which is an angle and not a length"]
}

test_an_angle_with_deviations_in_millimetres if {
	model := [plate.angle("#111", "#115", "45."), plate.deviations("-0.1", "0.1")]
	said(model) == ["#200 the lower deviation of the angle 45° ?/? is -0.1 mm, which is a length and not an angle"]
}

test_a_width_in_radians if {
	model := [replace(plate.tolerance("flatness", "#112", {}), "#4)", "#5)")]
	said(model) == [concat(" ", [
		"#300 the width of the flatness ⏥ | 5.729578° is",
		"0.1 radians, which is an angle and not a length",
	])]
}
