package practice.repeated_datum_label_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/repeated-datum-label", snippet)
}

test_different if {
	model := samples.add(samples.toleranced, "#94=DATUM('',$,#15,.F.,'B');")
	said(model) == []
}

test_the_same if {
	model := samples.add(samples.toleranced, "#94=DATUM('',$,#15,.F.,'A');")
	said(model) == ["#94 2 datums of 'bolt' have the label 'A'"]
}

test_on_different_parts if {
	first := samples.add(samples.toleranced, `
#90=PRODUCT('nut','',$,(#2)); #91=PRODUCT_DEFINITION_FORMATION('',$,#90); #92=PRODUCT_DEFINITION('',$,#91,#3);
#93=PRODUCT_DEFINITION_SHAPE('',$,#92);`)
	model := samples.add(first, "#94=DATUM('',$,#93,.F.,'A');")
	said(model) == []
}
