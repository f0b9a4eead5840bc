package pmi.tolerance_on_wrong_surface_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/tolerance-on-wrong-surface", plate.model(instances)))

test_flat if said([plate.tolerance("flatness", "#112", {})]) == []

test_cylindrical if said([plate.tolerance("cylindricity", "#114", {})]) == []

test_free_form if said([plate.tolerance("flatness", "#116", {})]) == []

test_a_plane_that_is_derived if {
	model := [
		plate.tolerance("flatness", "#160", {}),
		`#160=CENTRE_OF_SYMMETRY('',$,#15,.F.); #161=SHAPE_ASPECT_DERIVING_RELATIONSHIP('',$,#160,#114);`,
	]
	said(model) == []
}

test_flatness if {
	model := [plate.tolerance("flatness", "#114", {})]
	said(model) == ["#300 the flatness ⏥ | 0.1 is attached to a cylindrical face"]
}

test_cylindricity if {
	model := [plate.tolerance("cylindricity", "#112", {})]
	said(model) == ["#300 the cylindricity ⌭ | 0.1 is attached to a flat face"]
}

test_roundness if {
	model := [plate.tolerance("roundness", "#112", {})]
	said(model) == ["#300 the roundness ○ | 0.1 is attached to a flat face"]
}
