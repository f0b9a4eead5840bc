package practice.foreign_placement_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/foreign-placement", snippet)
}

moved := samples.add(samples.edit(samples.assembly, "#10,#38)", "#10,#90)"), "#90=AXIS2_PLACEMENT_3D('',#39,$,$);")

test_listed if said(samples.assembly) == []

test_listed_and_shared_with_a_plane if said(samples.add(samples.assembly, "#91=PLANE('',#38);")) == []

test_not_listed_but_made_for_it if said(moved) == []

test_the_position_of_a_plane if {
	message := "#43 transform_item_2 is #90, which no shape lists: it is the position of a curve or a surface"
	said(samples.add(moved, "#91=PLANE('',#90);")) == [message]
}
