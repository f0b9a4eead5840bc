package pmi.old_form_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/old-form", plate.model(instances)))

test_a_datum_system if {
	model := [plate.tolerance("parallelism", "#112", {"datums": "#125"}), `#160=DATUM_REFERENCE(1,#121);`]
	said(model) == []
}

test_datum_references if {
	model := [
		`#300=PARALLELISM_TOLERANCE('',$,$,#112,(#160,#161));`,
		`#160=REFERENCED_MODIFIED_DATUM(2,#122,.LEAST_MATERIAL_CONDITION.); #161=DATUM_REFERENCE(1,#121);`,
	]
	said(model) == ["#300 the parallelism ∥ | ? | A | B Ⓛ is written with the older datum_reference"]
}
