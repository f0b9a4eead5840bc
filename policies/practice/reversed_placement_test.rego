package practice.reversed_placement_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/reversed-placement", snippet)
}

test_right if said(samples.assembly) == []

test_reversed if {
	first := samples.edit(samples.assembly, "#17,#37", "#37,#17")
	model := samples.edit(first, "#10,#38", "#38,#10")
	said(model) == ["#40 the placement of 'bolt' in 'frame' runs from the assembly's shape to the component's"]
}

test_reversed_without_a_transformation if {
	first := samples.without(samples.assembly, "#43")
	count(said(samples.add(first, "#43=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#37,#17);"))) == 1
	said(samples.add(first, "#43=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#17,#37);")) == []
}
