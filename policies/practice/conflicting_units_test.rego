package practice.conflicting_units_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/conflicting-units", snippet)
}

test_one_of_each if said(samples.part) == []

test_an_inch_outside_the_context if {
	model := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	said(model) == []
}

test_two_of_one_size if {
	first := samples.add(samples.part, samples.length_unit("MM", "1."))
	model := samples.edit(first, "((#4,#5))", "((#4,#5,#60))")
	said(model) == []
}

test_millimetres_and_inches if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.edit(first, "((#4,#5))", "((#4,#5,#60))")
	said(model) == ["#8 the context has two length units, millimetre and INCH"]
}
