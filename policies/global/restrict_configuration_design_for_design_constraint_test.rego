package global.restrict_configuration_design_for_design_constraint_test

wr1 := "global/restrict_configuration_design_for_design_constraint.wr1"

unnamed(design, context) := $`#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('max-mass','',$,(#2)); #5=PRODUCT_DEFINITION_FORMATION('A',$,#3);
#6=PRODUCT_DEFINITION_CONTEXT('{context}',#1,'design'); #7=PRODUCT_DEFINITION('',$,#5,#6);
#10=PRODUCT_CONCEPT_CONTEXT('',#1,'cars'); #11=PRODUCT_CLASS('car','',$,#10,'',$);
#12=CONFIGURATION_ITEM('','',$,#11,$); #20=CONFIGURATION_DESIGN(#12,{design});`

usage(design, context) := $`{unnamed(design, context)} #21=NAME_ATTRIBUTE('design constraint usage',#20);`

test_constraint if steptest.flagged(wr1, usage("#7", "design constraint definition")) == set()

test_part if {
	[finding] := steptest.findings(wr1, usage("#7", "part definition"))
	[finding.instance, finding.attribute, finding.related] == ["#20", "design", ["#21"]]
	endswith(finding.message, "but #7 is a 'part definition'")
}

test_formation if {
	[finding] := steptest.findings(wr1, usage("#5", "design constraint definition"))
	endswith(finding.message, "but #5 is of type product_definition_formation")
}

test_no_name_is_unknown if steptest.flagged(wr1, unnamed("#7", "part definition")) == set()

test_two_names_are_unknown if {
	steptest.flagged(wr1, $`{usage("#7", "part definition")} #22=NAME_ATTRIBUTE('design constraint usage',#20);`) == set()
}

test_a_dangling_design_is_reported_elsewhere if {
	steptest.flagged(wr1, {"data": usage("#99", "part definition"), "skipped": 1}) == set()
}
