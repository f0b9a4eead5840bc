package practice.unreached_body_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/unreached-body", snippet)
}

test_listed if said(samples.part) == []

test_not_listed if {
	model := samples.edit(samples.part, "(#10,#18)", "(#10)")
	said(model) == ["#18 no representation lists this manifold_solid_brep, so importers skip it"]
}

test_a_colour_does_not_reach_it if {
	first := samples.edit(samples.part, "(#10,#18)", "(#10)")
	model := samples.add(first, "#90=PRESENTATION_LAYER_ASSIGNMENT('','',(#18));")
	said(model) == ["#18 no representation lists this manifold_solid_brep, so importers skip it"]
}

test_a_dangling_item_is_reported_already if {
	model := samples.edit(samples.part, "(#10,#18)", "(#10,#99)")
	said({"data": model, "skipped": 1}) == []
}
