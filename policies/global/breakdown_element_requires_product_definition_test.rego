package global.breakdown_element_requires_product_definition_test

wr1 := "global/breakdown_element_requires_product_definition.wr1"

wr2 := "global/breakdown_element_requires_product_definition.wr2"

version(category, context) := $`#1=APPLICATION_CONTEXT('design'); #2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('brake','',$,(#2)); #4=PRODUCT_RELATED_PRODUCT_CATEGORY('{category}',$,(#3));
#5=PRODUCT_DEFINITION_FORMATION('A',$,#3);
#6=PRODUCT_DEFINITION_CONTEXT('{context}',#1,'design'); #7=PRODUCT_DEFINITION('',$,#5,#6);`

undefined := version("functionality", "part definition")

test_defined_function if steptest.flagged(wr1, version("functionality", "functional definition")) == set()

test_undefined_function if {
	[finding] := steptest.findings(wr1, undefined)
	finding.instance == "#5"
	finding.message == "product 'brake' is a 'functionality', but this version of it has no 'functional definition'"
	finding.related == ["#4"]
}

test_each_version_needs_its_own if {
	second := "#8=PRODUCT_AS_PLANNED('B',$,#3);"
	steptest.flagged(wr1, $`{version("functionality", "functional definition")} {second}`) == {"#8"}
}

test_two_categories_of_the_name_do_not_bind if {
	steptest.flagged(wr1, $`{undefined} #8=PRODUCT_RELATED_PRODUCT_CATEGORY('functionality',$,(#3));`) == set()
}

test_case_matters if steptest.flagged(wr1, version("Functionality", "part definition")) == set()

test_ap214_lacks_the_rule if steptest.flagged(wr1, {"schema": "AUTOMOTIVE_DESIGN", "data": undefined}) == set()

test_the_module_holds_the_rule if {
	steptest.flagged(wr1, {"schema": "SPECIFICATION_CONTROL_MIM", "data": undefined}) == {"#5"}
}

test_a_damaged_context_is_no_breach if {
	steptest.flagged(wr1, {"data": $`{undefined} #8=PRODUCT_DEFINITION('',$,#5,#99);`, "skipped": 1}) == set()
}

test_an_unknown_entity_may_be_the_definition if {
	steptest.flagged(wr1, {"data": $`{undefined} #8=ACME_DEFINITION('',$,#5,#6,3);`, "skipped": 1}) == set()
}

test_defined_concept if steptest.flagged(wr2, version("conceptual design", "conceptual definition")) == set()

test_undefined_concept if steptest.flagged(wr2, version("conceptual design", "functional definition")) == {"#5"}
