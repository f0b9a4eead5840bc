package practice.repeated_occurrence_id_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/repeated-occurrence-id", snippet)
}

test_different if {
	model := samples.add(samples.assembly, "#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#34,#14,$);")
	said(model) == []
}

test_the_same if {
	model := samples.add(samples.assembly, "#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#34,#14,$);")
	said(model) == ["#90 2 occurrences in 'frame' have the id '1'"]
}

test_in_different_assemblies if {
	model := samples.add(samples.assembly, "#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#14,#34,$);")
	said(model) == []
}

test_empty if {
	first := samples.add(samples.assembly, "#90=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#34,#14,$);")
	model := samples.edit(first, "('1',", "('',")
	said(model) == []
}
