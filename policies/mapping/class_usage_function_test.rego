package mapping.class_usage_function_test

import data.support.snippets

rule := "mapping/class-usage-function"

flagged(context) := steptest.flagged(rule, snippets.file([
	snippets.definition(10, context),
	`#20=CLASS_USAGE_EFFECTIVITY_CONTEXT_ASSIGNMENT(#21,#22,(#10)); #21=APPLIED_EFFECTIVITY_ASSIGNMENT(#23,(#24));
#22=EFFECTIVITY_CONTEXT_ROLE('class usage influence',$); #23=EFFECTIVITY('class usage');
#24=PRODUCT_CONCEPT_FEATURE_CATEGORY_USAGE(#25,(#4)); #25=PRODUCT_CONCEPT_FEATURE_CATEGORY('brakes',$);`,
]))

test_physical_element if flagged("conceptual definition") == set()

test_functional_element if flagged("functional definition") == {"#20"}

test_a_part_is_left_to_the_warning if flagged("part definition") == set()
