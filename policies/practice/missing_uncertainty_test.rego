package practice.missing_uncertainty_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/missing-uncertainty", snippet)
}

test_stated if said(samples.part) == []

test_left_out if {
	model := samples.edit(samples.part, "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#7))", "")
	said(model) == ["#8 the context states no uncertainty, so each importer joins the faces in it by its own"]
}

test_placements_need_none if {
	first := samples.edit(samples.part, "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#7))", "")
	model := samples.edit(first, "(#10,#18)", "(#10)")
	said(model) == []
}
