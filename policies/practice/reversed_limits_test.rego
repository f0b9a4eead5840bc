package practice.reversed_limits_test

import data.support.plate
import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/reversed-limits", snippet)
}

test_in_order if {
	model := samples.add(samples.part, `
#90=MEASURE_WITH_UNIT(LENGTH_MEASURE(-0.2),#4); #91=MEASURE_WITH_UNIT(LENGTH_MEASURE(-0.1),#4);
#92=TOLERANCE_VALUE(#90,#91);`)
	said(model) == []
}

test_equal if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.add(first, `
#90=MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#4); #91=MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#60);
#92=TOLERANCE_VALUE(#90,#91);`)
	said(model) == []
}

test_each_in_its_own_unit if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.add(first, `
#90=MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#4); #91=MEASURE_WITH_UNIT(LENGTH_MEASURE(0.01),#60);
#92=TOLERANCE_VALUE(#90,#91);`)
	said(model) == []
}

test_reversed if {
	model := samples.add(samples.part, `
#90=MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#4); #91=MEASURE_WITH_UNIT(LENGTH_MEASURE(-0.1),#4);
#92=TOLERANCE_VALUE(#90,#91);`)
	said(model) == ["#92 the lower limit, 0.1 millimetre, is above the upper limit, -0.1 millimetre"]
}

test_names_its_dimension if {
	model := [plate.size("diameter", "#114", "8."), plate.deviations("0.1", "0.")]
	[message] := said(plate.model(model))
	startswith(message, "#212 the lower limit of the diameter ⌀8 +0/+0.1, 0.1 millimetre, is above")
}

test_a_range if {
	model := samples.add(samples.part, `
#90=MEASURE_REPRESENTATION_ITEM('lower limit',LENGTH_MEASURE(6.),#4);
#91=MEASURE_REPRESENTATION_ITEM('upper limit',LENGTH_MEASURE(5.9),#4);
#92=SHAPE_DIMENSION_REPRESENTATION('',(#90,#91),#8);`)
	said(model) == ["#92 the lower limit, 6 millimetre, is above the upper limit, 5.9 millimetre"]
}
