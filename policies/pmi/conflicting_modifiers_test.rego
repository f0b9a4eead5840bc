package pmi.conflicting_modifiers_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/conflicting-modifiers", plate.model(instances)))

test_one if said([plate.tolerance("position", "#114", {"modifiers": plate.maximum})]) == []

test_both if {
	model := [
		plate.tolerance("position", "#114", {"modifiers": ".MAXIMUM_MATERIAL_REQUIREMENT.,.LEAST_MATERIAL_REQUIREMENT."}),
	]
	said(model) == ["#300 the position ⌖ | 0.1 Ⓛ Ⓜ has both the maximum and the least material modifier"]
}

test_both_on_a_datum if {
	model := [
		plate.tolerance("position", "#114", {"datums": "#160"}),
		`#160=DATUM_REFERENCE_COMPARTMENT('',$,#15,.F.,#121,
(SIMPLE_DATUM_REFERENCE_MODIFIER(.MAXIMUM_MATERIAL_REQUIREMENT.),
SIMPLE_DATUM_REFERENCE_MODIFIER(.LEAST_MATERIAL_REQUIREMENT.)));`,
	]
	said(model) == [concat(" ", [
		"#160 datum A has both the maximum and the least material",
		"modifier in the position ⌖ | 0.1 | A Ⓛ Ⓜ",
	])]
}
