package pmi.own_datum_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/own-datum", plate.model(instances)))

test_another_face if said([plate.tolerance("perpendicularity", "#113", {"datums": "#125,#126"})]) == []

test_a_profile if said([plate.tolerance("surface_profile", "#111", {"datums": "#125"})]) == []

test_the_same_face_by_another_feature if {
	model := [
		plate.tolerance("parallelism", "#160", {"datums": "#125"}),
		`#160=SHAPE_ASPECT('',$,#15,.T.); #161=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#160,#17,#101);`,
	]
	said(model) == ["#300 the parallelism ∥ | 0.1 | A is on the feature that is itself datum A, its primary datum"]
}
