package practice.misattached_shape_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/misattached-shape", snippet)
}

test_on_a_part if said(samples.assembly) == []

test_on_a_property_of_a_feature if {
	model := samples.add(samples.part, `
#90=SHAPE_ASPECT('',$,#15,.T.); #91=PROPERTY_DEFINITION('',$,#90); #92=SHAPE_DEFINITION_REPRESENTATION(#91,#17);`)
	said(model) == []
}

test_on_the_feature_itself if {
	model := samples.add(samples.part, "#90=SHAPE_ASPECT('',$,#15,.T.); #92=SHAPE_DEFINITION_REPRESENTATION(#90,#17);")
	said(model) == ["#92 this shape is defined on the shape_aspect #90, but a property_definition belongs between them"]
}
