package pmi.toleranced_basic_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/toleranced-basic", plate.model(instances)))

test_exact if said([plate.noted(plate.size("diameter", "#114", "8."), "theoretical")]) == []

test_basic if {
	model := [plate.noted(plate.size("diameter", "#114", "8."), "theoretical"), plate.deviations("-0.1", "0.1")]
	said(model) == ["#200 the diameter [⌀8 ±0.1] is basic, but has a tolerance"]
}

test_reference if {
	model := [plate.noted(plate.size("diameter", "#114", "8."), "auxiliary"), plate.deviations("-0.1", "0.1")]
	said(model) == ["#200 the diameter (⌀8 ±0.1) is for reference only, but has a tolerance"]
}
