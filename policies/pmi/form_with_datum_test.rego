package pmi.form_with_datum_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/form-with-datum", plate.model(instances)))

test_a_profile if said([plate.tolerance("surface_profile", "#112", {"datums": "#125"})]) == []

test_flatness if {
	model := [plate.tolerance("flatness", "#112", {"datums": "#125"})]
	said(model) == ["#300 the flatness ⏥ | 0.1 | A names datum A, but flatness takes no datum"]
}
