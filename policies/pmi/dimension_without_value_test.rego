package pmi.dimension_without_value_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/dimension-without-value", plate.model(instances)))

test_a_value if said([plate.size("diameter", "#114", "8.")]) == []

test_one_limit if said([replace(plate.size("diameter", "#114", "8."), "nominal value", "upper limit")]) == []

test_none if {
	model := [`#200=DIMENSIONAL_SIZE(#114,'diameter');`]
	said(model) == ["#200 the diameter has no nominal value and no limits"]
}

test_only_a_tolerance if {
	model := [`#200=DIMENSIONAL_SIZE(#114,'diameter');`, plate.deviations("-0.1", "0.1")]
	said(model) == ["#200 the diameter has a tolerance of ±0.1, but no nominal value"]
}
