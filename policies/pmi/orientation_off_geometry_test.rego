package pmi.orientation_off_geometry_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/orientation-off-geometry", plate.model(instances)))

test_parallel_planes if said([plate.tolerance("parallelism", "#112", {"datums": "#125"})]) == []

test_an_axis_on_a_plane if said([plate.tolerance("perpendicularity", "#114", {"datums": "#125"})]) == []

test_an_axis_along_a_plane if said([plate.tolerance("parallelism", "#114", {"datums": "#126"})]) == []

test_right_to_a_later_datum if said([plate.tolerance("perpendicularity", "#112", {"datums": "#125,#126"})]) == []

test_its_own_datum_is_left_to_another_rule if {
	model := [plate.tolerance("perpendicularity", "#111", {"datums": "#125"})]
	said(model) == []
}

test_free_form if said([plate.tolerance("parallelism", "#116", {"datums": "#125"})]) == []

test_a_chamfer if {
	model := [plate.tolerance("parallelism", "#115", {"datums": "#125"})]
	said(model) == [concat(" ", [
		"#300 the parallelism ∥ | 0.1 | A demands a feature parallel",
		"to datum A, but the feature stands at 45 degrees to it",
	])]
}

test_an_axis if {
	model := [plate.tolerance("perpendicularity", "#114", {"datums": "#126"})]
	said(model) == [concat(" ", [
		"#300 the perpendicularity ⟂ | 0.1 | B demands a feature perpendicular",
		"to datum B, but the feature stands at 0 degrees to it",
	])]
}
