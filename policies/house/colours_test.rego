package house.colours_test

import data.support.block

messages(snippet, parameters) := [finding.message |
	some finding in steptest.findings("house/colours", {"data": snippet, "parameters": parameters})
]

painted(item) := $`{block.at(0, 0, 0)}
#90=DRAUGHTING_PRE_DEFINED_COLOUR('red'); #91=FILL_AREA_STYLE_COLOUR('',#90); #92=FILL_AREA_STYLE('',(#91));
#93=SURFACE_STYLE_FILL_AREA(#92); #94=SURFACE_SIDE_STYLE('',(#93)); #95=SURFACE_STYLE_USAGE(.BOTH.,#94);
#96=PRESENTATION_STYLE_ASSIGNMENT((#95)); #97=STYLED_ITEM('',(#96),{item});`

test_none if messages(block.at(0, 0, 0), {}) == ["the model has no colours"]

test_one_face if messages(painted("#41"), {}) == ["this body has faces with no colour"]

test_all if messages(painted("#20"), {}) == []
