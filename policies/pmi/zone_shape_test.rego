package pmi.zone_shape_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/zone-shape", plate.model(instances)))

test_a_position if said([plate.tolerance("position", "#114", {}), plate.zone("cylindrical or circular")]) == []

test_another_form if {
	model := [plate.tolerance("flatness", "#112", {}), plate.zone("between two equidistant surfaces")]
	said(model) == []
}

test_flatness if {
	model := [plate.tolerance("flatness", "#112", {}), plate.zone("spherical")]
	said(model) == [concat(" ", [
		"#300 the flatness ⏥ | S⌀0.1 has a zone",
		"with a diameter (S⌀), but flatness lies between two planes",
	])]
}
