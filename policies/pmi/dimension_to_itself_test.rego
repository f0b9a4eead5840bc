package pmi.dimension_to_itself_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/dimension-to-itself", plate.model(instances)))

test_two_features if said([plate.distance("#111", "#112", "5.")]) == []

test_one if {
	model := [plate.distance("#111", "#111", "5.")]
	said(model) == ["#200 the linear distance 5 has the same feature, #111, at both ends"]
}
