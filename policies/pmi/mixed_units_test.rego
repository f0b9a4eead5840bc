package pmi.mixed_units_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/mixed-units", plate.model(instances)))

radius := `
#230=DIMENSIONAL_SIZE(#114,'radius'); #231=MEASURE_REPRESENTATION_ITEM('nominal value',LENGTH_MEASURE(4.),#4);
#232=SHAPE_DIMENSION_REPRESENTATION('',(#231),#8); #233=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#230,#232);`

test_one_unit if said([plate.size("diameter", "#114", "8."), radius]) == []

test_an_angle_is_no_length if said([plate.angle("#111", "#115", "45."), radius]) == []

test_two if {
	model := [replace(plate.size("diameter", "#114", "0.315"), "#4)", "#60)"), radius]
	said(model) == ["#200 the diameter ⌀0.315 is in inch; the part has 1 in that unit and 1 in millimetre"]
}
