# METADATA
# title: Sound models that the tests of the practices start from
package support.samples

# METADATA
# description: A bolt, whose definition is #14, whose shape is #17, and whose solid is #18, in the context #8.
part := `
#1=APPLICATION_CONTEXT(''); #2=PRODUCT_CONTEXT('',#1,''); #3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'');
#4=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.)); #5=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
#6=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.); #7=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-6),#4,'','');
#8=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#7))
GLOBAL_UNIT_ASSIGNED_CONTEXT((#4,#5))REPRESENTATION_CONTEXT('',''));
#9=CARTESIAN_POINT('',(0.,0.,0.)); #10=AXIS2_PLACEMENT_3D('',#9,$,$);
#12=PRODUCT('bolt','',$,(#2)); #13=PRODUCT_DEFINITION_FORMATION('',$,#12); #14=PRODUCT_DEFINITION('',$,#13,#3);
#15=PRODUCT_DEFINITION_SHAPE('',$,#14); #16=SHAPE_DEFINITION_REPRESENTATION(#15,#17);
#17=SHAPE_REPRESENTATION('',(#10,#18),#8); #18=MANIFOLD_SOLID_BREP('',#19); #19=CLOSED_SHELL('',(#20));
#20=FACE('',(#21)); #21=FACE_BOUND('',#22,.T.); #22=VERTEX_LOOP('',#23); #23=VERTEX_POINT('',#9);
`

# METADATA
# description: The bolt in a frame, whose definition is #34 and whose shape is #37, by the occurrence #40.
assembly := concat("", [part, `
#32=PRODUCT('frame','',$,(#2)); #33=PRODUCT_DEFINITION_FORMATION('',$,#32); #34=PRODUCT_DEFINITION('',$,#33,#3);
#35=PRODUCT_DEFINITION_SHAPE('',$,#34); #36=SHAPE_DEFINITION_REPRESENTATION(#35,#37);
#37=SHAPE_REPRESENTATION('',(#38),#8); #38=AXIS2_PLACEMENT_3D('',#39,$,$); #39=CARTESIAN_POINT('',(5.,0.,0.));
#40=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#34,#14,$); #41=PRODUCT_DEFINITION_SHAPE('',$,#40);
#42=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#43,#41); #44=ITEM_DEFINED_TRANSFORMATION('',$,#10,#38);
#43=(REPRESENTATION_RELATIONSHIP('',$,#17,#37)
REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#44)SHAPE_REPRESENTATION_RELATIONSHIP());
`])

# METADATA
# description: The bolt with a tolerance #57 on the feature #50, which refers to the datum #53 on the feature #52.
toleranced := concat("", [part, `
#50=SHAPE_ASPECT('',$,#15,.T.); #51=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#50,#17,#20);
#52=DATUM_FEATURE('',$,#15,.T.); #58=GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,#52,#17,#20);
#53=DATUM('',$,#15,.F.,'A'); #54=SHAPE_ASPECT_RELATIONSHIP('',$,#52,#53);
#55=DATUM_REFERENCE_COMPARTMENT('',$,#15,.F.,#53,$); #56=DATUM_SYSTEM('',$,#15,.F.,(#55));
#57=PARALLELISM_TOLERANCE('',$,$,#50,(#56));
`])

# METADATA
# description: A unit #60 of a name, that is so many millimetres.
length_unit(name, mm) := $`
#60=(CONVERSION_BASED_UNIT('{name}',#61)LENGTH_UNIT()NAMED_UNIT(#6));
#61=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({mm}),#4);
`

# METADATA
# description: A file #70 that the bolt refers to, with its name and its source in #74.
document(name, source) := $`
#70=DOCUMENT_FILE('','',$,#71,'',$); #71=DOCUMENT_TYPE(''); #72=IDENTIFICATION_ROLE('',$);
#73=EXTERNAL_SOURCE(IDENTIFIER('{source}')); #74=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('{name}',#72,#73,(#70));
#75=APPLIED_DOCUMENT_REFERENCE(#70,'',(#14));
`

# METADATA
# description: A validation property of a subject, which states a count in #80.
property(subject, name, number) := $`
#80=VALUE_REPRESENTATION_ITEM('{name}',COUNT_MEASURE({number}.)); #81=REPRESENTATION('',(#80),#8);
#82=PROPERTY_DEFINITION('validation property',$,{subject}); #83=PROPERTY_DEFINITION_REPRESENTATION(#82,#81);
`

# METADATA
# description: A model with further instances.
add(model, instances) := concat("\n", [model, instances])

# METADATA
# description: A model with a piece of its text replaced. It is undefined where the model lacks that piece.
edit(model, old, new) := replace(model, old, new) if contains(model, old)

# METADATA
# description: A model without one of its instances.
without(model, id) := edit(model, regex.find_n($`{id}=[^;]*;`, model, 1)[0], "")
