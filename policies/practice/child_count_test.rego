package practice.child_count_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/child-count", snippet)
}

test_agrees if {
	model := samples.add(samples.assembly, samples.property("#34", "number of children", 1))
	said(model) == []
}

test_differs if {
	model := samples.add(samples.assembly, samples.property("#34", "number of children", 2))
	said(model) == ["#80 the validation property gives the number of children as 2, but 'frame' has 1"]
}

test_as_an_integer if {
	first := samples.add(samples.assembly, samples.property("#35", "number of children", 2))
	second := samples.edit(first, "=VALUE_REP", "=INTEGER_REP")
	model := samples.edit(second, "COUNT_MEASURE(2.)", "2.")
	said(model) == ["#80 the validation property gives the number of children as 2, but 'frame' has 1"]
}

test_in_another_file if {
	first := samples.add(samples.assembly, samples.property("#14", "number of children", 2))
	model := samples.add(first, samples.document("bolt.stp", ""))
	said(model) == []
}
