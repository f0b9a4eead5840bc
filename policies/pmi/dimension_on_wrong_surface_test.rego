package pmi.dimension_on_wrong_surface_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/dimension-on-wrong-surface", plate.model(instances)))

test_on_a_cylinder if said([plate.size("diameter", "#114", "8.")]) == []

test_on_a_free_form_face if said([plate.size("diameter", "#116", "8.")]) == []

test_a_thickness if said([plate.size("thickness", "#112", "8.")]) == []

test_on_a_plane if {
	model := [plate.size("diameter", "#112", "8.")]
	said(model) == ["#200 the diameter ⌀8 is attached only to a flat face with straight edges"]
}
