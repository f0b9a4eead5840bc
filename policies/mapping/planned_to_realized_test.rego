package mapping.planned_to_realized_test

import data.support.snippets

rule := "mapping/planned-to-realized"

faults(from, to) := count(steptest.findings(rule, snippets.file([
	snippets.version(10, "physically realized product", "PRODUCT_AS_PLANNED"),
	$`#20=PRODUCT_DEFINITION_FORMATION('built',$,#12); #30=PRODUCT_PLANNED_TO_REALIZED('','',$,{from},{to});`,
])))

test_plan_to_build if faults("#11", "#20") == 0

test_plan_to_plan if faults("#11", "#11") == 1

test_build_to_build if faults("#20", "#20") == 1

test_reversed if faults("#20", "#11") == 2
