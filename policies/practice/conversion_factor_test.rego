package practice.conversion_factor_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/conversion-factor", snippet)
}

test_an_inch if {
	model := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	said(model) == []
}

test_an_inch_in_centimetres if {
	first := samples.add(samples.part, samples.length_unit("inches", "2.54"))
	model := samples.edit(first, ".MILLI.", ".CENTI.")
	said(model) == []
}

test_an_inch_of_one_millimetre if {
	model := samples.add(samples.part, samples.length_unit("INCH", "1."))
	said(model) == ["#60 one 'INCH' is 25.4 mm, not 1 mm"]
}

test_an_inch_in_the_wrong_unit if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.edit(first, ".MILLI.", "$")
	said(model) == ["#60 one 'INCH' is 25.4 mm, not 25400 mm"]
}

test_american_spelling if {
	model := samples.add(samples.part, samples.length_unit("Meter", "1."))
	said(model) == ["#60 one 'Meter' is 1000 mm, not 1 mm"]
}

test_a_name_that_promises_nothing if {
	model := samples.add(samples.part, samples.length_unit("pitch", "1.27"))
	said(model) == []
}

test_zero if {
	model := samples.add(samples.part, samples.length_unit("pitch", "0."))
	said(model) == ["#60 the unit 'pitch' has a factor that is not positive"]
}

test_a_foot_of_twelve_inches if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.add(first, `
#62=(CONVERSION_BASED_UNIT('FOOT',#63)LENGTH_UNIT()NAMED_UNIT(#6));
#63=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(12.),#60);`)
	said(model) == []
}

test_a_foot_of_ten_inches if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	second := samples.add(first, `
#62=(CONVERSION_BASED_UNIT('FOOT',#63)LENGTH_UNIT()NAMED_UNIT(#6));
#63=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(12.),#60);`)
	model := samples.edit(second, "(12.)", "(10.)")
	said(model) == ["#62 one 'FOOT' is 304.8 mm, not 254 mm"]
}

test_a_foot_of_wrong_inches if {
	first := samples.add(samples.part, samples.length_unit("INCH", "1."))
	model := samples.add(first, `
#62=(CONVERSION_BASED_UNIT('FOOT',#63)LENGTH_UNIT()NAMED_UNIT(#6));
#63=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(12.),#60);`)
	said(model) == ["#60 one 'INCH' is 25.4 mm, not 1 mm"]
}

test_a_rounded_degree if {
	model := samples.add(samples.part, `
#62=(CONVERSION_BASED_UNIT('Degrees',#63)NAMED_UNIT(#6)PLANE_ANGLE_UNIT());
#63=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.01745),#5);`)
	said(model) == []
}

test_a_degree_upside_down if {
	model := samples.add(samples.part, `
#62=(CONVERSION_BASED_UNIT('Degrees',#63)NAMED_UNIT(#6)PLANE_ANGLE_UNIT());
#63=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(57.29578),#5);`)
	said(model) == ["#62 one 'Degrees' is 0.01745329 rad, not 57.29578 rad"]
}

test_a_unit_defined_by_itself if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.edit(first, "(25.4),#4", "(25.4),#60")
	said(model) == ["#60 the unit 'INCH' is defined by itself"]
}
