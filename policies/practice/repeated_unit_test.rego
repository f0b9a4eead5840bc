package practice.repeated_unit_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/repeated-unit", snippet)
}

test_one_of_each if said(samples.part) == []

test_two_sizes_are_a_conflict if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.edit(first, "((#4,#5))", "((#4,#5,#60))")
	said(model) == []
}

test_two_of_one_size if {
	first := samples.add(samples.part, samples.length_unit("MM", "1."))
	model := samples.edit(first, "((#4,#5))", "((#4,#5,#60))")
	said(model) == ["#8 the context states its length unit, millimetre, twice"]
}
