package pmi.conflicting_tolerances_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/conflicting-tolerances", plate.model(instances)))

test_the_same_twice if {
	model := [
		plate.size("diameter", "#114", "8."),
		plate.deviations("-0.1", "0.1"),
		`#220=PLUS_MINUS_TOLERANCE(#212,#200);`,
	]
	said(model) == []
}

test_a_fit_with_its_figures if {
	model := [
		plate.size("diameter", "#114", "8."),
		plate.deviations("0.", "0.015"),
		`#220=LIMITS_AND_FITS('H','hole','7',''); #221=PLUS_MINUS_TOLERANCE(#220,#200);`,
	]
	said(model) == []
}

test_two if {
	model := [
		plate.size("diameter", "#114", "8."),
		plate.deviations("-0.1", "0.1"),
		`#220=TOLERANCE_VALUE(#210,#201); #221=PLUS_MINUS_TOLERANCE(#220,#200);`,
	]
	said(model) == ["#221 the diameter ⌀8 ±0.1 +8/-0.1 has two tolerances, ±0.1 and +8/-0.1"]
}
