package pmi.basic_off_geometry_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/basic-off-geometry", plate.model(instances)))

test_agrees if said([plate.size("diameter", "#114", "8.")]) == []

test_toleranced if said([plate.size("diameter", "#114", "9."), plate.deviations("-0.1", "0.1")]) == []

test_a_thread if {
	model := [plate.size("diameter", "#114", "10.")]
	said(model) == ["#200 the diameter ⌀10 is given as 10 mm, but its cylinder measures 8 mm"]
}

test_an_angle if said([plate.angle("#111", "#115", "45.")]) == []

test_the_supplement_of_an_angle if said([plate.angle("#111", "#115", "135.")]) == []

test_a_wrong_angle if {
	model := [plate.angle("#111", "#115", "30.")]
	said(model) == ["#200 the angle 30° is given as 30 degrees, but the angle between its planes measures 45 degrees"]
}
