package practice.placement_of_wrong_shape_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/placement-of-wrong-shape", snippet)
}

test_right if said(samples.assembly) == []

test_reversed if {
	model := samples.edit(samples.assembly, "#17,#37", "#37,#17")
	said(model) == []
}

test_through_a_relationship if {
	first := samples.edit(samples.assembly, "(#15,#17)", "(#15,#90)")
	model := samples.add(first, `
#90=SHAPE_REPRESENTATION('',(#10),#8); #91=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#90,#17);`)
	said(model) == []
}

test_another_shape if {
	first := samples.edit(samples.assembly, "#17,#37", "#90,#37")
	model := samples.add(first, "#90=SHAPE_REPRESENTATION('',(#10),#8);")
	said(model) == ["#40 the placement of 'bolt' in 'frame' does not involve the shape of 'bolt'"]
}

test_the_component_twice if {
	model := samples.edit(samples.assembly, "#17,#37", "#17,#17")
	said(model) == ["#40 the placement of 'bolt' in 'frame' does not involve the shape of 'frame'"]
}

test_a_dangling_shape_is_reported_already if {
	model := samples.edit(samples.assembly, "#17,#37", "#99,#37")
	said({"data": model, "skipped": 3}) == []
}
