package pmi.equal_limits_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/equal-limits", plate.model(instances)))

test_different if said([plate.size("diameter", "#114", "8."), plate.deviations("-0.1", "0.1")]) == []

test_a_lost_sign if {
	model := [plate.size("diameter", "#114", "8."), plate.deviations("0.1", "0.1")]
	said(model) == ["#212 both deviations of the diameter ⌀8 +0.1/+0.1 are 0.1 mm"]
}

test_limits if {
	model := [plate.limits(plate.size("diameter", "#114", "8."), "8.", "8.")]
	said(model) == ["#202 both limits of the diameter ⌀8 (8–8) are 8 mm"]
}

test_a_basic_one_is_left_to_another_rule if {
	model := [plate.noted(plate.size("diameter", "#114", "8."), "theoretical"), plate.deviations("0.", "0.")]
	said(model) == []
}
