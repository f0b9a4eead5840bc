package global.constraint_definition_requires_constraint_category_test

wr1 := "global/constraint_definition_requires_constraint_category.wr1"

definition(category, context) := $`#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('max-mass','',$,(#2)); #4=PRODUCT_RELATED_PRODUCT_CATEGORY('{category}',$,(#3));
#5=PRODUCT_DEFINITION_FORMATION('A',$,#3);
#6=PRODUCT_DEFINITION_CONTEXT('{context}',#1,'design'); #7=PRODUCT_DEFINITION('',$,#5,#6);`

test_requirement if steptest.flagged(wr1, definition("requirement", "design constraint definition")) == set()

test_other_context if steptest.flagged(wr1, definition("part", "part definition")) == set()

test_other_category if {
	[finding] := steptest.findings(wr1, definition("part", "design constraint definition"))
	finding.instance == "#7"
	contains(finding.message, "'max-mass' is not in category 'requirement'")
}

test_ap214_lacks_the_rule if {
	data_section := definition("part", "design constraint definition")
	steptest.flagged(wr1, {"schema": "AUTOMOTIVE_DESIGN", "data": data_section}) == set()
}
