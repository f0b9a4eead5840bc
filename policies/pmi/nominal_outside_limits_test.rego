package pmi.nominal_outside_limits_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/nominal-outside-limits", plate.model(instances)))

test_on_a_limit if said([plate.size("diameter", "#114", "8."), plate.deviations("0.", "0.1")]) == []

test_a_fit if {
	model := [
		plate.size("diameter", "#114", "8."),
		plate.deviations("0.01", "0.02"),
		`#220=LIMITS_AND_FITS('H','hole','7',''); #221=PLUS_MINUS_TOLERANCE(#220,#200);`,
	]
	said(model) == []
}

test_reversed_limits_are_left_to_another_rule if {
	model := [plate.size("diameter", "#114", "8."), plate.deviations("0.2", "0.1")]
	said(model) == []
}

test_outside if {
	model := [plate.limits(plate.size("diameter", "#114", "8."), "8.1", "8.2")]
	said(model) == [concat(" ", [
		"#200 the nominal value of the diameter ⌀8 (8.1–8.2) is",
		"outside its limits, which are 8.1 mm to 8.2 mm",
	])]
}
