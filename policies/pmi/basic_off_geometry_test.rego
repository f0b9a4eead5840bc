package pmi.basic_off_geometry_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/basic-off-geometry", plate.model(instances)))

second_hole := $`{face("CYLINDRICAL_SURFACE('',#10,4.)")} #165=SHAPE_ASPECT_RELATIONSHIP('',$,#160,#114);`

countersink(angle) := $`{face("CONICAL_SURFACE('',#136,4.,0.785398163397)")}
#200=ANGULAR_SIZE(#160,'angle',.EQUAL.); {plate.nominal(angle, "#62")}`

face(surface) := $`#161={surface}; #162=ADVANCED_FACE('',(#21),#161,.T.);
#163=OPEN_SHELL('',(#162)); #166=SHELL_BASED_SURFACE_MODEL('',(#163)); #167=SHAPE_REPRESENTATION('',(#166),#8);
#160=SHAPE_ASPECT('',$,#15,.T.); #164=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#160,#167,#162);`

test_agrees if said([plate.size("diameter", "#114", "8.")]) == []

test_toleranced if said([plate.size("diameter", "#114", "9."), plate.deviations("-0.1", "0.1")]) == []

test_a_thread if {
	model := [plate.size("diameter", "#114", "10.")]
	said(model) == ["#200 the diameter ⌀10 is given as 10 mm, but its cylinder measures 8 mm"]
}

test_to_an_axis if said([plate.distance("#114", "#113", "20.")]) == []

test_to_the_side_of_a_hole if said([plate.distance("#113", "#114", "16.")]) == []

test_off_an_axis if {
	model := [plate.distance("#113", "#114", "30.")]
	said(model) == [concat(" ", [
		"#200 the linear distance 30 is given as 30 mm, but",
		"the distance from its plane to its axis measures 20 mm",
	])]
}

test_a_bolt_circle if said([plate.size("diameter", "#160", "20."), second_hole]) == []

test_off_a_bolt_circle if {
	model := [plate.size("diameter", "#160", "21."), second_hole]
	said(model) == ["#200 the diameter ⌀21 is given as 21 mm, but its cylinder measures 8 mm"]
}

test_a_cone if said([countersink("90.")]) == []

test_half_a_cone if said([countersink("45.")]) == []

test_a_wrong_cone if {
	model := [countersink("82.")]
	said(model) == ["#200 the angle 82° is given as 82 degrees, but its cone measures 90 degrees"]
}

test_an_angle if said([plate.angle("#111", "#115", "45.")]) == []

test_the_supplement_of_an_angle if said([plate.angle("#111", "#115", "135.")]) == []

test_a_wrong_angle if {
	model := [plate.angle("#111", "#115", "30.")]
	said(model) == ["#200 the angle 30° is given as 30 degrees, but the angle between its planes measures 45 degrees"]
}
