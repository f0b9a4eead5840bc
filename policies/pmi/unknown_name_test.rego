package pmi.unknown_name_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/unknown-name", plate.model(instances)))

test_known if {
	model := [
		plate.noted(plate.size("Diameter", "#114", "8."), "statistical"),
		plate.tolerance("position", "#114", {}),
		plate.zone("spherical"),
	]
	said(model) == []
}

test_an_angle_has_any_name if said([replace(plate.angle("#111", "#115", "45."), "'angle'", "'Angular Size.1'")]) == []

test_a_size if {
	model := [plate.size("bore", "#114", "8.")]
	said(model) == ["#200 the bore 8 has 'bore' as the kind of size, which is not a word that importers know"]
}

test_a_note if {
	model := [plate.noted(plate.size("diameter", "#114", "8."), "typical")]
	said(model) == [concat(" ", [
		"#202 the diameter ⌀8 TYPICAL has 'typical' as a note",
		"or a modifier, which is not a word that importers know",
	])]
}

test_a_form if {
	model := [plate.tolerance("position", "#114", {}), plate.zone("round")]
	said(model) == [concat(" ", [
		"#311 the position ⌖ | 0.1 has 'round' as the form",
		"of the zone, which is not a word that importers know",
	])]
}

test_a_relationship if {
	model := [
		plate.tolerance("position", "#114", {}),
		replace(plate.row("position", "#114", "0.05"), "composite", "below"),
	]
	said(model) == [concat(" ", [
		"#322 the position ⌖ | 0.05 has 'below' as the tie",
		"to another tolerance, which is not a word that importers know",
	])]
}

test_no_kind_of_tolerance if {
	model := [`#300=GEOMETRIC_TOLERANCE('',$,$,#114);`]
	said(model) == ["#300 the tolerance ? | ? does not say what it controls"]
}
