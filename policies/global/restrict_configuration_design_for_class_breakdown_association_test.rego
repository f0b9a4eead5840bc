package global.restrict_configuration_design_for_class_breakdown_association_test

rule := "global/restrict_configuration_design_for_class_breakdown_association"

# #5 is a formation, #7 a functional and #9 a conceptual definition. #12 configures a class, and #14 a plain concept.
population := `#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('brake','',$,(#2)); #5=PRODUCT_DEFINITION_FORMATION('A',$,#3);
#6=PRODUCT_DEFINITION_CONTEXT('functional definition',#1,'design'); #7=PRODUCT_DEFINITION('',$,#5,#6);
#8=PRODUCT_DEFINITION_CONTEXT('conceptual definition',#1,'design'); #9=PRODUCT_DEFINITION('',$,#5,#8);
#10=PRODUCT_CONCEPT_CONTEXT('',#1,'cars');
#11=PRODUCT_CLASS('car','',$,#10,'',$); #12=CONFIGURATION_ITEM('','',$,#11,$);
#13=PRODUCT_CONCEPT('van','',$,#10); #14=CONFIGURATION_ITEM('','',$,#13,$);`

flagged(label, configuration, design, names) := steptest.flagged($"{rule}.{label}", concat("\n", array.concat(
	[population, $"#20=CONFIGURATION_DESIGN({configuration},{design});"],
	[$"#3{n}=NAME_ATTRIBUTE('{name}',#20);" | some n, name in names],
)))

test_functionality if flagged("wr1", "#12", "#7", ["functionality"]) == set()

test_functionality_of_a_concept if flagged("wr1", "#12", "#9", ["functionality"]) == {"#20"}

test_functionality_of_a_formation if flagged("wr1", "#12", "#5", ["functionality"]) == {"#20"}

test_realization if flagged("wr2", "#12", "#9", ["realization"]) == set()

test_realization_of_a_function if flagged("wr2", "#12", "#7", ["realization"]) == {"#20"}

test_class if flagged("wr3", "#12", "#7", ["functionality"]) == set()

test_plain_concept if {
	every name in ["functionality", "realization"] {
		flagged("wr3", "#14", "#7", [name]) == {"#20"}
	}
}

test_other_name if flagged("wr3", "#14", "#7", ["option"]) == set()

test_no_name_or_several_is_unknown if {
	every label in ["wr1", "wr2", "wr3"] {
		flagged(label, "#14", "#5", []) == set()
		flagged(label, "#14", "#5", ["functionality", "realization"]) == set()
	}
}
