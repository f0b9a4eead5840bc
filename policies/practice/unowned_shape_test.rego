package practice.unowned_shape_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/unowned-shape", snippet)
}

test_owned if said(samples.assembly) == []

test_link_left_out if {
	model := samples.without(samples.part, "#16")
	said(model) == ["#17 no product owns this shape_representation, so importers show nothing of it"]
}

test_through_a_relationship if {
	first := samples.edit(samples.part, "(#15,#17)", "(#15,#90)")
	model := samples.add(first, `
#90=SHAPE_REPRESENTATION('',(#10),#8); #91=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#17,#90);`)
	said(model) == []
}

test_through_a_mapped_item if {
	first := samples.edit(samples.part, "(#15,#17)", "(#15,#90)")
	model := samples.add(first, `
#90=SHAPE_REPRESENTATION('',(#91),#8); #91=MAPPED_ITEM('',#92,#10); #92=REPRESENTATION_MAP(#10,#17);`)
	said(model) == []
}

test_relationship_left_out if {
	first := samples.edit(samples.part, "(#15,#17)", "(#15,#90)")
	model := samples.add(first, "#90=SHAPE_REPRESENTATION('',(#10),#8);")
	said(model) == ["#17 no product owns this shape_representation, so importers show nothing of it"]
}

test_a_second_list_of_an_owned_solid if {
	model := samples.add(samples.part, "#90=SHAPE_REPRESENTATION('',(#18),#8);")
	said(model) == []
}

test_an_unknown_owner if {
	model := samples.edit(samples.part, "SHAPE_DEFINITION_REPRESENTATION", "GIZMO")
	said({"data": model, "skipped": 1}) == []
}

test_a_dangling_link_is_reported_already if {
	model := samples.edit(samples.part, "(#15,#17)", "(#15,#99)")
	said({"data": model, "skipped": 1}) == []
}
