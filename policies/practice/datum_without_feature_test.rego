package practice.datum_without_feature_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/datum-without-feature", snippet)
}

loss := "so the parallelism ∥ | ? | A cannot be inspected"

test_established if said(samples.toleranced) == []

test_no_feature if {
	model := samples.without(samples.toleranced, "#54")
	said(model) == [$"#53 datum 'A' has no datum feature or datum target, {loss}"]
}

test_a_feature_on_nothing if {
	model := samples.without(samples.toleranced, "#58")
	said(model) == [$"#53 datum 'A' rests on a feature that is attached to no geometry, {loss}"]
}

test_one_that_no_tolerance_uses if {
	model := samples.add(samples.toleranced, "#90=DATUM('',$,#15,.F.,'B');")
	said(model) == ["#90 datum 'B' has no datum feature or datum target"]
}

test_a_common_datum if {
	model := samples.add(samples.toleranced, `
#90=COMMON_DATUM('',$,#15,.F.,'A-A'); #91=SHAPE_ASPECT_RELATIONSHIP('',$,#90,#53);`)
	said(model) == []
}

test_a_feature_of_unknown_type if {
	said({"data": samples.edit(samples.toleranced, "#52=DATUM_FEATURE(", "#52=GIZMO("), "skipped": 1}) == []
}

# Each rung doubles the ways from the first aspect to the last.
test_a_ladder_of_composite_features if {
	rungs := [rung(n) | some n in numbers.range_step(100, 700, 10)]
	ends := "#710=SHAPE_ASPECT('',$,#15,.T.); #91=SHAPE_ASPECT_RELATIONSHIP('',$,#52,#100);"
	model := samples.edit(samples.toleranced, "#52,#53", "#710,#53")
	said(samples.add(model, concat("\n", array.concat(rungs, [ends])))) == []
}

rung(n) := $`#{n}=SHAPE_ASPECT('',$,#15,.T.);
#{n + 1}=SHAPE_ASPECT('',$,#15,.T.); #{n + 2}=SHAPE_ASPECT('',$,#15,.T.);
#{n + 3}=SHAPE_ASPECT_RELATIONSHIP('',$,#{n},#{n + 1}); #{n + 4}=SHAPE_ASPECT_RELATIONSHIP('',$,#{n + 1},#{n + 10});
#{n + 5}=SHAPE_ASPECT_RELATIONSHIP('',$,#{n},#{n + 2}); #{n + 6}=SHAPE_ASPECT_RELATIONSHIP('',$,#{n + 2},#{n + 10});`
