package practice.empty_part_number_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/empty-part-number", snippet)
}

test_numbered if said(samples.part) == []

test_blank if {
	model := samples.edit(samples.part, "'bolt',''", "' ','M6 bolt'")
	said(model) == ["#12 the product 'M6 bolt' has no part number"]
}

test_nameless_too if {
	model := samples.edit(samples.part, "'bolt'", "''")
	said(model) == ["#12 this product has no part number"]
}
