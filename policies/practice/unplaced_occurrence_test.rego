package practice.unplaced_occurrence_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/unplaced-occurrence", snippet)
}

test_placed if said(samples.assembly) == []

test_not_placed if {
	model := samples.without(samples.assembly, "#42")
	said(model) == ["#40 the occurrence of 'bolt' in 'frame' has no placement"]
}

test_placed_by_a_mapped_item if {
	first := samples.without(samples.assembly, "#42")
	second := samples.edit(first, "(#38),#8", "(#90),#8")
	model := samples.add(second, "#90=MAPPED_ITEM('',#91,#38); #91=REPRESENTATION_MAP(#10,#17);")
	said(model) == []
}

test_a_bill_of_material if {
	first := samples.without(samples.assembly, "#42")
	model := samples.without(first, "#36")
	said(model) == []
}

test_a_cycle_is_reported_already if {
	model := samples.add(samples.assembly, "#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#14,#34,$);")
	said(model) == []
}

test_a_dangling_placement_is_reported_already if {
	model := samples.edit(samples.assembly, "(#43,#41)", "(#43,#99)")
	said({"data": model, "skipped": 1}) == []
}
