package practice.semantic_pmi_count_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/semantic-pmi-count", snippet)
}

test_agrees if {
	model := samples.add(samples.toleranced, samples.property("#15", "number of geometric tolerances", 1))
	said(model) == []
}

test_differs if {
	model := samples.add(samples.toleranced, samples.property("#15", "number of dimensional sizes", 1))
	said(model) == ["#80 the validation property gives the number of dimensional sizes as 1, but the part has 0"]
}
