package pmi.graphic_only_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/graphic-only", plate.model(instances)))

test_linked if {
	model := [plate.size("diameter", "#114", "8."), plate.picture("diameter dimension"), plate.link("#503")]
	said(model) == []
}

test_no_semantic_pmi if said([plate.picture("diameter dimension")]) == []

test_a_note if said([plate.size("diameter", "#114", "8."), plate.picture("note")]) == []

test_only_drawn if {
	model := [plate.size("diameter", "#114", "8."), plate.picture("diameter dimension")]
	said(model) == [concat(" ", [
		"#503 the annotation ('Size.1'), which the file calls",
		"'diameter dimension', is linked to no semantic PMI",
	])]
}
