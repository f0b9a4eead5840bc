package lib.units_test

population := `#1=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));
#2=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
#3=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1);
#4=(CONVERSION_BASED_UNIT('INCH',#3) LENGTH_UNIT() NAMED_UNIT(#2));
#5=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(12.),#4);
#6=(CONVERSION_BASED_UNIT('FOOT',#5) LENGTH_UNIT() NAMED_UNIT(#2));
#11=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(3.),#6);
#12=(CONVERSION_BASED_UNIT('YARD',#11) LENGTH_UNIT() NAMED_UNIT(#2));
#7=(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.));
#8=DERIVED_UNIT_ELEMENT(#1,3.); #9=DERIVED_UNIT((#8));
#10=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#4,#7)) REPRESENTATION_CONTEXT('',''));`

ask(query) := steptest.query(query, population)

test_only_assigned_units_count if {
	ask(`data.lib.units.lengths[_].id`) == ["#4"]
	ask(`data.lib.units.angles[_].id`) == ["#7"]
}

test_names if {
	ask(`some x in ["#1", "#4", "#7", "#9"]; data.lib.units.name(x)`) == ["millimetre", "inch", "radian", "millimetre^3"]
}

test_sizes if {
	every unit, size in {"#1": 0.001, "#4": 0.0254, "#6": 0.3048, "#7": 1} {
		ask($`data.lib.units.has_size("{unit}", {size})`)
	}
	not ask(`data.lib.units.has_size("#4", 0.001)`)
}

test_a_chain_of_conversions_is_exact if {
	ask(`data.lib.units.size("#12")`) == 0.9144
	ask(`data.support.units.size("#12")`) == {"base": "metre", "times": 0.9144}
}
