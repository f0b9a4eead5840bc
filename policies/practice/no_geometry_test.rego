package practice.no_geometry_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/no-geometry", snippet)
}

emptied(model) := samples.without(samples.edit(model, "(#10,#18)", "(#10)"), "#18")

nothing := ["#14 the file holds no geometry at all, so importers show nothing of the part 'bolt'"]

test_a_solid if said(samples.part) == []

test_only_a_placement if said(emptied(samples.part)) == nothing

test_an_assembly_of_empty_parts if said(emptied(samples.assembly)) == nothing

test_a_point_is_geometry if said(samples.edit(emptied(samples.part), "(#10)", "(#10,#9)")) == []

test_the_shape_is_in_another_file if said(samples.add(emptied(samples.part), samples.document("bolt.stp", ""))) == []

test_no_shape_at_all if said(samples.without(emptied(samples.part), "#16")) == []
