package practice.invisible_body_test

import data.support.samples

said(snippet) := [$"{f.instance} {f.message}" | some f in findings] if {
	findings := steptest.findings("practice/invisible-body", snippet)
}

styled(item, transparency) := samples.add(samples.part, $`
#90=STYLED_ITEM('',(#91),{item}); #91=PRESENTATION_STYLE_ASSIGNMENT((#92)); #92=SURFACE_STYLE_USAGE(.BOTH.,#93);
#93=SURFACE_SIDE_STYLE('',(#94)); #94=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#95,(#96));
#95=COLOUR_RGB('',1.,0.,0.); #96=SURFACE_STYLE_TRANSPARENT({transparency});`)

invisible := ["#18 a transparency of 1 makes this manifold_solid_brep invisible"]

test_glass if said(styled("#18", "0.9")) == []

test_the_solid if said(styled("#18", "1.")) == invisible

test_all_its_faces if said(styled("#20", "1.")) == invisible

test_one_face_of_two if {
	model := samples.edit(styled("#20", "1."), "(#20));", "(#20,#24)); #24=FACE('',(#21));")
	said(model) == []
}

test_a_face_has_its_own_style if {
	model := samples.add(styled("#18", "1."), `
#97=STYLED_ITEM('',(#98),#20); #98=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)));`)
	said(model) == []
}
