package practice.unreached_geometry_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/unreached-geometry", snippet)
}

test_the_shell_of_a_solid if said(samples.part) == []

test_a_leftover_shell if {
	model := samples.add(samples.part, "#90=OPEN_SHELL('old',(#20));")
	said(model) == ["#90 nothing refers to this open_shell 'old', so importers skip it"]
}

test_an_unset_shell_is_reported_already if {
	model := samples.edit(samples.part, "('',#19)", "('',$)")
	said({"data": model, "skipped": 1}) == []
}
