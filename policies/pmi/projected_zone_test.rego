package pmi.projected_zone_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/projected-zone", plate.model(instances)))

projected(from, length) := $`{plate.tolerance("position", "#114", {})} {plate.zone("cylindrical or circular")}
#312=PROJECTED_ZONE_DEFINITION(#310,(),{from},#313); #313=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({length}),#4);`

test_sound if said([projected("#112", "10.")]) == []

test_no_length if {
	model := [projected("#112", "0.")]
	said(model) == ["#312 the projected zone of the position ⌖ | ⌀0.1 Ⓟ 0 has a length of 0 mm"]
}

test_from_a_cylinder if {
	model := [projected("#114", "10.")]
	said(model) == ["#312 the projected zone of the position ⌖ | ⌀0.1 Ⓟ 10 starts from a face that is not flat"]
}

test_from_nothing if {
	model := [projected("#160", "10."), `#160=SHAPE_ASPECT('',$,#15,.T.);`]
	said(model) == ["#312 the projected zone of the position ⌖ | ⌀0.1 Ⓟ 10 starts from no geometry"]
}
