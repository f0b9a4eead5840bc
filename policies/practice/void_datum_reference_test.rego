package practice.void_datum_reference_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/void-datum-reference", snippet)
}

test_to_a_datum if said(samples.toleranced) == []

test_no_label if {
	model := samples.edit(samples.toleranced, "'A'", "''")
	said(model) == ["#55 this datum reference leads to #53, which has no label; it is in the parallelism ∥ | ? | ?"]
}

test_of_another_part if {
	first := samples.edit(samples.toleranced, "#15,.F.,'A'", "#93,.F.,'A'")
	model := samples.add(first, `
#90=PRODUCT('nut','',$,(#2)); #91=PRODUCT_DEFINITION_FORMATION('',$,#90); #92=PRODUCT_DEFINITION('',$,#91,#3);
#93=PRODUCT_DEFINITION_SHAPE('',$,#92);`)
	said(model) == ["#55 this datum reference of 'bolt' leads to a datum of 'nut'; it is in the parallelism ∥ | ? | A"]
}

test_of_a_component if {
	first := samples.edit(samples.toleranced, "#15,.F.,'A'", "#93,.F.,'A'")
	second := samples.add(first, `
#90=PRODUCT('nut','',$,(#2)); #91=PRODUCT_DEFINITION_FORMATION('',$,#90); #92=PRODUCT_DEFINITION('',$,#91,#3);
#93=PRODUCT_DEFINITION_SHAPE('',$,#92);`)
	model := samples.add(second, "#94=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#14,#92,$);")
	said(model) == []
}

test_in_a_circle if {
	first := samples.edit(samples.toleranced, ".F.,#53,$", ".F.,COMMON_DATUM_LIST((#90,#90)),$")
	model := samples.add(first, "#90=DATUM_REFERENCE_ELEMENT('',$,#15,.F.,COMMON_DATUM_LIST((#90,#90)),$);")
	said(model) == ["#55 this datum reference leads to no datum; it is in the parallelism ∥ | ? | ?"]
}
