package practice.assembly_cycle_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/assembly-cycle", snippet)
}

test_a_part_used_twice if {
	model := samples.add(samples.assembly, "#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#34,#14,$);")
	said(model) == []
}

test_two_products if {
	model := samples.add(samples.assembly, "#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#14,#34,$);")
	said(model) == ["#90 an assembly contains itself: bolt contains frame contains bolt"]
}

test_one_product if {
	model := samples.edit(samples.assembly, "#34,#14,$", "#34,#34,$")
	said(model) == ["#40 an assembly contains itself: frame contains frame"]
}
