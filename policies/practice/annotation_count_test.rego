package practice.annotation_count_test

import data.support.samples

annotated := samples.add(samples.part, `
#90=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.))); #91=GEOMETRIC_CURVE_SET('',(#9));
#92=ANNOTATION_CURVE_OCCURRENCE('',(#90),#91); #93=DRAUGHTING_CALLOUT('a',(#92)); #94=DRAUGHTING_CALLOUT('b',(#92));
#95=PLANE('',#10); #96=ANNOTATION_PLANE('',(#90),#95,(#93,#94)); #97=DRAUGHTING_MODEL('',(#96),#8);`)

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/annotation-count", snippet)
}

test_of_the_part if {
	model := samples.add(annotated, samples.property("#15", "number of annotations", 2))
	said(model) == []
}

test_one_is_lost if {
	model := samples.add(annotated, samples.property("#15", "number of annotations", 3))
	said(model) == ["#80 the validation property gives the number of annotations as 3, but the part has 2"]
}

test_one_is_added if {
	model := samples.add(annotated, samples.property("#15", "number of annotations", 1))
	said(model) == ["#80 the validation property gives the number of annotations as 1, but the part has 2"]
}

test_related_callouts_may_count_as_one if {
	first := samples.add(annotated, samples.property("#15", "number of annotations", 1))
	model := samples.add(first, "#98=DRAUGHTING_CALLOUT_RELATIONSHIP('','',#93,#94);")
	said(model) == []
}

test_of_a_view if {
	first := samples.add(annotated, samples.property("#98", "number of annotations", 2))
	model := samples.add(first, `
#98=(CHARACTERIZED_OBJECT(*,*)CHARACTERIZED_REPRESENTATION()DRAUGHTING_MODEL()REPRESENTATION('',(#93),#8));`)
	said(model) == ["#80 the validation property gives the number of annotations as 2, but the saved view has 1"]
}
