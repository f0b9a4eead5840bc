package practice.swapped_transformation_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/swapped-transformation", snippet)
}

test_right if said(samples.assembly) == []

test_reversed_as_a_whole if {
	first := samples.edit(samples.assembly, "#17,#37", "#37,#17")
	model := samples.edit(first, "#10,#38", "#38,#10")
	said(model) == []
}

test_reversed_shapes_are_reported_already if {
	model := samples.edit(samples.assembly, "#17,#37", "#37,#17")
	said(model) == []
}

test_items_that_both_shapes_list if {
	first := samples.edit(samples.assembly, "(#10,#18)", "(#10,#18,#38)")
	model := samples.edit(first, "(#38),#8", "(#10,#38),#8")
	said(model) == []
}

test_swapped if {
	model := samples.edit(samples.assembly, "#10,#38", "#38,#10")
	said(model) == ["#43 the transformation that places 'bolt' in 'frame' has its two items the wrong way round"]
}
