package global.design_constraint_requires_product_definition_test

wr1 := "global/design_constraint_requires_product_definition.wr1"

none := `#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('max-mass','',$,(#2)); #4=PRODUCT_RELATED_PRODUCT_CATEGORY('requirement',$,(#3));
#5=PRODUCT_DEFINITION_FORMATION('A',$,#3); #6=PRODUCT_DEFINITION_CONTEXT('design constraint definition',#1,'design');`

one := $`{none} #7=PRODUCT_DEFINITION('a',$,#5,#6);`

two := $`{one} #8=PRODUCT_DEFINITION('b',$,#5,#6);`

test_none if steptest.flagged(wr1, none) == {"#5"}

test_one if steptest.flagged(wr1, one) == set()

test_two if steptest.flagged(wr1, two) == set()

test_two_categories_give_one_finding if {
	count(steptest.findings(wr1, $`{none} #7=PRODUCT_RELATED_PRODUCT_CATEGORY('requirement',$,(#3));`)) == 1
}

test_ap214_demands_exactly_one if {
	steptest.flagged(wr1, {"schema": "AUTOMOTIVE_DESIGN", "data": none}) == {"#5"}
	steptest.flagged(wr1, {"schema": "AUTOMOTIVE_DESIGN", "data": one}) == set()
	steptest.flagged(wr1, {"schema": "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", "data": two}) == {"#5"}
}

test_ap203_lacks_the_rule if steptest.flagged(wr1, {"schema": "CONFIG_CONTROL_DESIGN", "data": none}) == set()
