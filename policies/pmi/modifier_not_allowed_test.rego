package pmi.modifier_not_allowed_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/modifier-not-allowed", plate.model(instances)))

test_a_position if said([plate.tolerance("position", "#114", {"modifiers": plate.maximum})]) == []

test_symmetry_under_no_standard if {
	model := [plate.tolerance("symmetry", "#114", {"datums": "#125", "modifiers": plate.maximum})]
	said(model) == []
}

test_symmetry_under_iso if {
	model := [
		plate.tolerance("symmetry", "#114", {"datums": "#125", "modifiers": plate.maximum}),
		plate.standard("ISO 1101:2017"),
	]
	said(model) == []
}

test_symmetry_under_asme if {
	model := [
		plate.tolerance("symmetry", "#114", {"datums": "#125", "modifiers": plate.maximum}),
		plate.standard("ASME Y14.5M-1994"),
	]
	said(model) == [concat(" ", [
		"#300 the symmetry ⌯ | 0.1 Ⓜ | A has",
		"a material modifier, but symmetry takes none under ASME Y14.5",
	])]
}

test_a_profile if {
	model := [plate.tolerance("line_profile", "#114", {"modifiers": plate.maximum})]
	said(model) == ["#300 the line profile ⌒ | 0.1 Ⓜ has a material modifier, but line profile takes none"]
}
