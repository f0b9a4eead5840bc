package practice.clashing_part_number_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/clashing-part-number", snippet)
}

test_different if said(samples.assembly) == []

test_the_same if {
	model := samples.edit(samples.assembly, "'frame'", "'bolt'")
	said(model) == ["#32 2 parts have the number 'bolt'"]
}

test_a_drawing_of_the_part if {
	model := samples.add(samples.part, "#90=PRODUCT('bolt','drawing',$,(#2));")
	said(model) == []
}
