package practice.facet_count_test

import data.support.samples

meshed := samples.add(samples.part, `
#90=COORDINATES_LIST('',1,((0.,0.,0.))); #91=TRIANGULATED_FACE('',#90,5,(),$,(),((1,2,3)));
#92=COMPLEX_TRIANGULATED_FACE('',#90,5,(),$,(),((1,2,3,3)),((1,2,3,4,5))); #93=TESSELLATED_SOLID('',(#91,#92),$);
#94=TESSELLATED_SHAPE_REPRESENTATION('',(#93),#8); #95=SHAPE_DEFINITION_REPRESENTATION(#15,#94);
#96=CHARACTERIZED_ITEM_WITHIN_REPRESENTATION('',$,#91,#94);`)

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/facet-count", snippet)
}

test_triangles_strips_and_fans if {
	model := samples.add(meshed, samples.property("#15", "number of facets", 6))
	said(model) == []
}

test_without_the_degenerate_one if {
	model := samples.add(meshed, samples.property("#15", "number of facets", 5))
	said(model) == []
}

test_differs if {
	model := samples.add(meshed, samples.property("#15", "number of facets", 7))
	said(model) == ["#80 the validation property gives the number of facets as 7, but the tessellation has 6"]
}

test_of_one_item if {
	model := samples.add(meshed, samples.property("#96", "number of facets", 6))
	said(model) == ["#80 the validation property gives the number of facets as 6, but the tessellation has 1"]
}
