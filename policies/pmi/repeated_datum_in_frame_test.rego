package pmi.repeated_datum_in_frame_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/repeated-datum-in-frame", plate.model(instances)))

test_different if said([plate.tolerance("position", "#114", {"datums": "#125,#126"})]) == []

test_twice if {
	model := [
		plate.tolerance("position", "#114", {"datums": "#125,#160"}),
		`#160=DATUM_REFERENCE_COMPARTMENT('',$,#15,.F.,#121,$);`,
	]
	said(model) == ["#302 datum A is named twice in the position ⌖ | 0.1 | A | A"]
}

test_once_for_all_users if {
	model := [
		plate.tolerance("position", "#114", {"datums": "#125,#160"}),
		`#160=DATUM_REFERENCE_COMPARTMENT('',$,#15,.F.,#121,$);`,
		`#320=PARALLELISM_TOLERANCE('',$,#301,#112,(#302));`,
	]
	said(model) == ["#302 datum A is named twice in the parallelism ∥ | 0.1 | A | A and 1 more"]
}

test_first_for_some_movements if {
	model := [
		plate.tolerance("position", "#114", {"datums": "#160,#125"}),
		`#160=DATUM_REFERENCE_COMPARTMENT('',$,#15,.F.,#121,(SIMPLE_DATUM_REFERENCE_MODIFIER(.ORIENTATION.)));`,
	]
	said(model) == []
}
