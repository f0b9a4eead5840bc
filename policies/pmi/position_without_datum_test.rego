package pmi.position_without_datum_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/position-without-datum", plate.model(instances)))

test_a_datum if said([plate.tolerance("position", "#114", {"datums": "#125"})]) == []

test_a_pattern if {
	model := [
		plate.tolerance("position", "#160", {}),
		`#160=COMPOSITE_GROUP_SHAPE_ASPECT('',$,#15,.T.); #161=SHAPE_ASPECT_RELATIONSHIP('',$,#160,#114);`,
	]
	said(model) == []
}

test_one_hole if {
	model := [plate.tolerance("position", "#114", {})]
	said(model) == ["#300 the position ⌖ | 0.1 is on a single feature, and names no datum"]
}
