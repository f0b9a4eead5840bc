package pmi.modifier_without_size_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/modifier-without-size", plate.model(instances)))

test_a_hole if said([plate.tolerance("position", "#114", {"modifiers": plate.maximum})]) == []

test_a_face_with_a_size if {
	model := [
		plate.tolerance("flatness", "#112", {"modifiers": plate.maximum}),
		plate.size("thickness", "#112", "5."),
	]
	said(model) == []
}

test_a_side_of_a_slot if {
	model := [
		plate.tolerance("flatness", "#112", {"modifiers": plate.maximum}),
		plate.distance("#111", "#112", "5."),
	]
	said(model) == []
}

test_one_flat_face if {
	model := [plate.tolerance("flatness", "#112", {"modifiers": plate.maximum})]
	said(model) == [concat(" ", [
		"#300 the flatness ⏥ | 0.1 Ⓜ has a material",
		"modifier, but is on one flat face, which has no size",
	])]
}
