package practice.missing_length_unit_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/missing-length-unit", snippet)
}

test_millimetres if said(samples.part) == []

test_inches if {
	first := samples.add(samples.part, samples.length_unit("INCH", "25.4"))
	model := samples.edit(first, "((#4,#5))", "((#60,#5))")
	said(model) == []
}

test_metres_without_their_length_unit_record if {
	model := samples.edit(samples.part, "(LENGTH_UNIT()NAMED", "(NAMED")
	said(model) == []
}

test_left_out if {
	model := samples.edit(samples.part, "((#4,#5))", "((#5))")
	said(model) == ["#8 the context has no length unit, so importers must guess the size of the geometry in it"]
}

test_no_units_at_all if {
	model := samples.edit(samples.part, "GLOBAL_UNIT_ASSIGNED_CONTEXT((#4,#5))", "")
	said(model) == ["#8 the context has no length unit, so importers must guess the size of the geometry in it"]
}

test_an_assembly_places_by_lengths if {
	first := samples.edit(samples.assembly, "(#38),#8", "(#38),#90")
	model := samples.add(first, "#90=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);")
	said(model) == ["#90 the context has no length unit, so importers must guess the size of the geometry in it"]
}

test_the_origin_needs_no_unit if {
	first := samples.edit(samples.part, "((#4,#5))", "((#5))")
	model := samples.edit(first, "(#10,#18)", "(#10)")
	said(model) == []
}

test_a_feature_is_measured_in_its_part if {
	model := samples.add(samples.toleranced, `
#90=GEOMETRIC_REPRESENTATION_CONTEXT('','',3); #91=SHAPE_REPRESENTATION('',(#18),#90);
#92=PROPERTY_DEFINITION('',$,#50); #93=SHAPE_DEFINITION_REPRESENTATION(#92,#91);`)
	said(model) == []
}

test_an_item_is_measured_in_another_shape if {
	first := samples.add(samples.part, `
#90=GEOMETRIC_REPRESENTATION_CONTEXT('','',3); #91=SHAPE_REPRESENTATION('',(#9),#90);`)
	count(said(first)) == 1
	said(samples.edit(first, "(#10,#18)", "(#9,#10,#18)")) == []
}

test_a_dangling_unit_is_reported_already if {
	model := samples.edit(samples.part, "((#4,#5))", "((#99,#5))")
	said({"data": model, "skipped": 2}) == []
}
