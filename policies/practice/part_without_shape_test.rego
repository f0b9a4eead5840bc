package practice.part_without_shape_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/part-without-shape", snippet)
}

test_a_solid_and_an_assembly if said(samples.assembly) == []

test_an_empty_shape if {
	first := samples.edit(samples.part, "(#10,#18)", "(#10)")
	model := samples.without(first, "#18")
	said(model) == ["#14 the part 'bolt' has a shape with no geometry in it, and names no other file"]
}

test_a_component_without_a_shape if {
	model := samples.add(samples.assembly, `
#90=PRODUCT('nut','',$,(#2)); #91=PRODUCT_DEFINITION_FORMATION('',$,#90); #92=PRODUCT_DEFINITION('',$,#91,#3);
#93=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#34,#92,$);`)
	said(model) == ["#92 the part 'nut' has no shape, and names no other file"]
}

test_a_second_view_needs_none if {
	model := samples.add(samples.assembly, `
#90=PRODUCT_DEFINITION('',$,#13,#3); #91=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#34,#90,$);`)
	said(model) == []
}

test_in_another_file if {
	first := samples.edit(samples.part, "(#10,#18)", "(#10)")
	second := samples.without(first, "#18")
	model := samples.add(second, samples.document("bolt.stp", ""))
	said(model) == []
}

test_through_a_relationship if {
	first := samples.edit(samples.part, "(#15,#17)", "(#15,#90)")
	model := samples.add(first, `
#90=SHAPE_REPRESENTATION('',(#10),#8); #91=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#90,#17);`)
	said(model) == []
}

test_tessellated if {
	first := samples.edit(samples.part, "MANIFOLD_SOLID_BREP('',#19)", "TESSELLATED_SOLID('',(#90),$)")
	model := samples.add(first, `
#90=TRIANGULATED_FACE('',#91,1,(),$,(),((1,1,1))); #91=COORDINATES_LIST('',1,((0.,0.,0.)));`)
	said(model) == []
}

test_a_lost_solid_is_reported_already if {
	model := samples.edit(samples.part, "(#10,#18)", "(#10)")
	said(model) == []
}

test_a_sibling_lends_no_geometry if {
	model := samples.add(samples.assembly, `
#90=PRODUCT('nut','',$,(#2)); #91=PRODUCT_DEFINITION_FORMATION('',$,#90); #92=PRODUCT_DEFINITION('',$,#91,#3);
#93=PRODUCT_DEFINITION_SHAPE('',$,#92); #94=SHAPE_DEFINITION_REPRESENTATION(#93,#95);
#95=SHAPE_REPRESENTATION('',(#10),#8); #96=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#95,#37);
#97=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#17,#37);`)
	said(model) == ["#92 the part 'nut' has a shape with no geometry in it, and names no other file"]
}
