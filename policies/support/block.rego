# METADATA
# description: A sample for tests. It is the part B-1, whose solid #20 is a corner that measures 10 by 20 by 30 mm.
package support.block

at(x, y, z) := $`#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design'); #4=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#5=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#4))REPRESENTATION_CONTEXT('',''));
#10=PRODUCT('B-1','',$,(#2)); #11=PRODUCT_DEFINITION_FORMATION('A',$,#10); #12=PRODUCT_DEFINITION('',$,#11,#3);
#13=PRODUCT_DEFINITION_SHAPE('',$,#12); #14=SHAPE_DEFINITION_REPRESENTATION(#13,#15);
#15=SHAPE_REPRESENTATION('',(#20),#5); #20=FACETED_BREP('',#21); #21=CLOSED_SHELL('',(#41,#42,#43,#44));
{_point(31, [x, y, z])} {_point(32, [x + 10, y, z])} {_point(33, [x, y + 20, z])} {_point(34, [x, y, z + 30])}
{_face(1, "#31,#33,#32")} {_face(2, "#31,#32,#34")} {_face(3, "#31,#34,#33")} {_face(4, "#32,#33,#34")}`

_point(n, coordinates) := $`#{n}=CARTESIAN_POINT('',({concat(",", [_real(x) | some x in coordinates])}));`

_real(x) := $"{x}" if {
	contains($"{x}", ".")
} else := $"{x}."

_face(n, points) := $`#4{n}=FACE('',(#5{n})); #5{n}=FACE_OUTER_BOUND('',#6{n},.T.); #6{n}=POLY_LOOP('',({points}));`
