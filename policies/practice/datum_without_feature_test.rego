package practice.datum_without_feature_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/datum-without-feature", snippet)
}

test_established if said(samples.toleranced) == []

test_no_feature if {
	model := samples.without(samples.toleranced, "#54")
	said(model) == ["#53 datum 'A' has no datum feature or datum target"]
}

test_a_feature_on_nothing if {
	model := samples.without(samples.toleranced, "#58")
	said(model) == ["#53 datum 'A' rests on a feature that is attached to no geometry"]
}

test_a_common_datum if {
	model := samples.add(samples.toleranced, `
#90=COMMON_DATUM('',$,#15,.F.,'A-A'); #91=SHAPE_ASPECT_RELATIONSHIP('',$,#90,#53);`)
	said(model) == []
}
