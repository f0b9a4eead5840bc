# METADATA
# title: A plate with a hole, which the tests of the rules on PMI start from
package support.plate

import data.support.samples

# METADATA
# description: |
#   The plate is 5 mm thick. Its features are the bottom #111, the top #112, a side #113, a hole of 8 mm #114 whose
#   axis is 20 mm from that side, a chamfer at 45 degrees #115 and a free-form face #116. Datum A (#121) is on the
#   bottom, and datum B (#122) on the side. #60 is the inch, and #62 the degree.
base := concat("\n", [samples.part, samples.length_unit("INCH", "25.4"), `
#62=(CONVERSION_BASED_UNIT('DEGREE',#63)NAMED_UNIT(#64)PLANE_ANGLE_UNIT());
#63=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.01745329252),#5);
#64=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
#130=DIRECTION('',(1.,0.,0.)); #131=DIRECTION('',(1.,0.,1.)); #132=CARTESIAN_POINT('',(0.,0.,5.));
#133=CARTESIAN_POINT('',(20.,0.,0.)); #134=AXIS2_PLACEMENT_3D('',#132,$,$); #135=AXIS2_PLACEMENT_3D('',#9,#130,$);
#136=AXIS2_PLACEMENT_3D('',#133,$,$); #137=AXIS2_PLACEMENT_3D('',#132,#131,$);
#141=PLANE('',#10); #142=PLANE('',#134); #143=PLANE('',#135); #144=CYLINDRICAL_SURFACE('',#136,4.); #145=PLANE('',#137);
#146=BEZIER_SURFACE('',1,1,((#9,#132),(#133,#138)),.UNSPECIFIED.,.F.,.F.,.F.); #138=CARTESIAN_POINT('',(20.,1.,5.));
#101=ADVANCED_FACE('',(#21),#141,.F.); #102=ADVANCED_FACE('',(#21),#142,.T.); #103=ADVANCED_FACE('',(#21),#143,.F.);
#104=ADVANCED_FACE('',(#21),#144,.F.); #105=ADVANCED_FACE('',(#21),#145,.T.); #106=ADVANCED_FACE('',(#21),#146,.T.);
#107=OPEN_SHELL('',(#101,#102,#103,#104,#105,#106)); #108=SHELL_BASED_SURFACE_MODEL('',(#107));
#109=SHAPE_REPRESENTATION('',(#108),#8);
#111=DATUM_FEATURE('',$,#15,.T.); #112=SHAPE_ASPECT('',$,#15,.T.); #113=DATUM_FEATURE('',$,#15,.T.);
#114=SHAPE_ASPECT('',$,#15,.T.); #115=SHAPE_ASPECT('',$,#15,.T.); #116=SHAPE_ASPECT('',$,#15,.T.);
#151=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#111,#17,#101); #152=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#112,#17,#102);
#153=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#113,#17,#103); #154=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#114,#17,#104);
#155=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#115,#17,#105); #156=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#116,#17,#106);
#121=DATUM('',$,#15,.F.,'A'); #123=SHAPE_ASPECT_RELATIONSHIP('',$,#111,#121);
#122=DATUM('',$,#15,.F.,'B'); #124=SHAPE_ASPECT_RELATIONSHIP('',$,#113,#122);
#125=DATUM_REFERENCE_COMPARTMENT('',$,#15,.F.,#121,$); #126=DATUM_REFERENCE_COMPARTMENT('',$,#15,.F.,#122,$);`])

# METADATA
# description: The plate with an array of further instances.
model(instances) := concat("\n", array.concat([base], instances))

# METADATA
# description: Each of some findings as its instance and its message.
lines(findings) := [$"{finding.instance} {finding.message}" | some finding in findings]

# METADATA
# description: A size #200 of a feature, in millimetres. Its value is #201, in the representation #202.
size(name, feature, value) := $`#200=DIMENSIONAL_SIZE({feature},'{name}'); {nominal(value, "#4")}`

# METADATA
# description: A distance #200 between two features.
distance(from, to, value) := $`#200=DIMENSIONAL_LOCATION('linear distance',$,{from},{to}); {nominal(value, "#4")}`

# METADATA
# description: An angle #200 between two features, in degrees.
angle(from, to, value) := $`#200=ANGULAR_LOCATION('angle',$,{from},{to},.SMALL.); {nominal(value, "#62")}`

nominal(value, unit) := $`#201=MEASURE_REPRESENTATION_ITEM('nominal value',LENGTH_MEASURE({value}),{unit});
#202=SHAPE_DIMENSION_REPRESENTATION('',(#201),#8); #203=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#200,#202);`

# METADATA
# description: A dimension with a note #204 beside its value.
noted(dimension, note) := $`{replace(dimension, "(#201)", "(#201,#204)")}
#204=DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','{note}');`

# METADATA
# description: A dimension with limits beside its value.
limits(dimension, least, most) := $`{replace(dimension, "(#201)", "(#201,#205,#206)")}
#205=MEASURE_REPRESENTATION_ITEM('lower limit',LENGTH_MEASURE({least}),#4);
#206=MEASURE_REPRESENTATION_ITEM('upper limit',LENGTH_MEASURE({most}),#4);`

# METADATA
# description: A plus and minus tolerance #213 of the dimension, whose range is #212.
deviations(least, most) := $`#210=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({least}),#4);
#211=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({most}),#4);
#212=TOLERANCE_VALUE(#210,#211); #213=PLUS_MINUS_TOLERANCE(#212,#200);`

# METADATA
# description: |
#   A geometric tolerance #300 of a type on a feature, 0.1 mm wide. Its options are `datums`, the compartments of its
#   datum system #302, `modifiers`, `width`, and `more` for a further record.
tolerance(type, feature, options) := concat("", [
	"#300=(", concat("", sort({$"{upper(type)}_TOLERANCE()", _core(feature)} | _records(options))), ");",
	$`#301=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({object.get(options, "width", "0.1")}),#4);`,
	$`#302=DATUM_SYSTEM('',$,#15,.F.,({object.get(options, "datums", "#125")}));`,
])

_core(feature) := $"GEOMETRIC_TOLERANCE('',$,#301,{feature})"

_records(options) := {record |
	some key, value in options
	record := {
		"datums": "GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((#302))",
		"modifiers": $"GEOMETRIC_TOLERANCE_WITH_MODIFIERS(({value}))",
		"more": value,
	}[key]
}

# METADATA
# description: The modifier for the maximum material condition.
maximum := ".MAXIMUM_MATERIAL_REQUIREMENT."

# METADATA
# description: A zone #310 of the tolerance, whose form is #311.
zone(form) := $`#310=TOLERANCE_ZONE('',$,#15,.F.,(#300),#311); #311=TOLERANCE_ZONE_FORM('{form}');`

# METADATA
# description: A second tolerance #320, which the relationship #322 makes the row below the first.
row(type, feature, width) := $`#320={upper(type)}_TOLERANCE('',$,#321,{feature});
#321=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({width}),#4);
#322=GEOMETRIC_TOLERANCE_RELATIONSHIP('composite','',#300,#320);`

# METADATA
# description: The statement that the plate follows a standard.
standard(id) := $`#400=PRODUCT('standard','',$,(#2)); #401=PRODUCT_DEFINITION_FORMATION('{id}','',#400);`

# METADATA
# description: An annotation #503 of a type, in the plane #504 of the model #505 of all annotations.
picture(type) := $`#500=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.))); #501=GEOMETRIC_CURVE_SET('{type}',(#9));
#502=ANNOTATION_CURVE_OCCURRENCE('',(#500),#501); #503=DRAUGHTING_CALLOUT('Size.1',(#502));
#504=ANNOTATION_PLANE('',(#500),#141,(#503)); #505=DRAUGHTING_MODEL('',(#504),#8);`

# METADATA
# description: A link #506 from the dimension to an item that shows it.
link(item) := $`#506=DRAUGHTING_MODEL_ITEM_ASSOCIATION('PMI representation to presentation link',$,#200,#505,{item});`
