package custom.millimetres_test

geometry_in(unit) := $`#1=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));
#2=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT($,.METRE.));
#3=(CONVERSION_BASED_UNIT('INCH',#4) LENGTH_UNIT() NAMED_UNIT(#5));
#4=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1); #5=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
#6=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT(({unit})) REPRESENTATION_CONTEXT('',''));`

test_millimetres if steptest.flagged("custom/millimetres", geometry_in("#1")) == set()

test_metres if steptest.flagged("custom/millimetres", geometry_in("#2")) == {"#2"}

test_inches if {
	[finding] := steptest.findings("custom/millimetres", geometry_in("#3"))
	finding.message == "the length unit is the inch, not the millimetre"
}

test_one_finding if steptest.flagged("custom/millimetres", geometry_in("#2,#3")) == {"#2"}
