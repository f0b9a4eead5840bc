package mapping.individual_category_test

import data.support.snippets

rule := "mapping/individual-category"

flagged(category) := steptest.flagged(rule, snippets.file([
	snippets.version(10, "part", "PRODUCT_DEFINITION_FORMATION"),
	snippets.version(20, category, "PRODUCT_AS_PLANNED"),
	`#30=PRODUCT_DEFINITION_FORMATION('built',$,#22); #31=PRODUCT_DESIGN_TO_INDIVIDUAL('','',$,#12,#22);
#32=PRODUCT_DESIGN_VERSION_TO_INDIVIDUAL('','',$,#11,#30); #33=PRODUCT_PLANNED_TO_REALIZED('','',$,#21,#30);`,
]))

test_individual if flagged("physically realized product") == set()

test_part if flagged("part") == {"#21", "#31", "#32", "#33"}

test_instance_basis if steptest.flagged(rule, snippets.design("physical instance basis", "", "#4")) == {"#20"}

test_arm if steptest.flagged(rule, snippets.arm(`
#10=PRODUCT_AS_INDIVIDUAL('SN-1','',$); #11=PRODUCT_AS_PLANNED('A',$,#10);
`)) == set()
