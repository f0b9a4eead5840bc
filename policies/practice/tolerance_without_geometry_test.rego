package practice.tolerance_without_geometry_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/tolerance-without-geometry", snippet)
}

test_on_a_face if said(samples.toleranced) == []

test_on_nothing if {
	model := samples.without(samples.toleranced, "#51")
	said(model) == ["#57 the parallelism ∥ | ? | A applies to a feature that is attached to no geometry"]
}

test_on_an_annotation_only if {
	model := samples.edit(samples.toleranced, "#51=GEOMETRIC_ITEM_SPECIFIC_USAGE", "#51=DRAUGHTING_MODEL_ITEM_ASSOCIATION")
	said(model) == ["#57 the parallelism ∥ | ? | A applies to a feature that is attached to no geometry"]
}

test_all_over if {
	model := samples.edit(samples.toleranced, "$,$,#50", "$,$,#15")
	said(model) == []
}

test_on_a_set_of_items if {
	first := samples.without(samples.toleranced, "#51")
	model := samples.add(first, `
#90=ITEM_IDENTIFIED_REPRESENTATION_USAGE('',$,#50,#17,SET_REPRESENTATION_ITEM((#20)));`)
	said(model) == []
}

test_on_a_chain_of_aspects if {
	first := samples.without(samples.toleranced, "#51")
	model := samples.add(first, `
#90=SHAPE_ASPECT('',$,#15,.T.); #91=SHAPE_ASPECT_RELATIONSHIP('',$,#50,#90);
#92=SHAPE_ASPECT_RELATIONSHIP('',$,#90,#52);`)
	said(model) == []
}

test_on_a_shape_of_its_own if {
	first := samples.without(samples.toleranced, "#51")
	model := samples.add(first, "#90=PROPERTY_DEFINITION('',$,#50); #91=SHAPE_DEFINITION_REPRESENTATION(#90,#17);")
	said(model) == []
}

test_a_dimension_lends_no_faces if {
	first := samples.without(samples.toleranced, "#51")
	model := samples.add(first, "#90=DIMENSIONAL_LOCATION('',$,#50,#52);")
	steptest.flagged("practice/tolerance-without-geometry", model) == {"#57", "#90"}
}

test_on_a_size if {
	first := samples.without(samples.toleranced, "#51")
	second := samples.without(first, "#57")
	model := samples.add(second, `
#90=DIMENSIONAL_SIZE(#50,'diameter'); #91=LIMITS_AND_FITS('H','','7',''); #92=PLUS_MINUS_TOLERANCE(#91,#90);`)
	said(model) == ["#92 the diameter applies to a feature that is attached to no geometry"]
}

test_a_dimension_with_no_tolerance if {
	model := samples.add(samples.toleranced, "#90=SHAPE_ASPECT('',$,#15,.T.); #91=DIMENSIONAL_SIZE(#90,'radius');")
	said(model) == ["#91 the radius applies to a feature that is attached to no geometry"]
}

test_a_dangling_usage_is_reported_already if {
	model := samples.edit(samples.toleranced, "#50,#17", "#99,#17")
	said({"data": model, "skipped": 1}) == []
}
