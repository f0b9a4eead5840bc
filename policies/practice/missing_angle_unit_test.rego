package practice.missing_angle_unit_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/missing-angle-unit", snippet)
}

test_radians if said(samples.part) == []

test_left_out if {
	model := samples.edit(samples.part, "((#4,#5))", "((#4))")
	said(model) == ["#8 the context has no plane angle unit, so importers take its angles as radians"]
}

test_no_units_at_all_is_one_cause if {
	model := samples.edit(samples.part, "GLOBAL_UNIT_ASSIGNED_CONTEXT((#4,#5))", "")
	said(model) == []
}
