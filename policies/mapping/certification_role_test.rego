package mapping.certification_role_test

import data.support.snippets

rule := "mapping/certification-role"

flagged(roles) := steptest.flagged(rule, snippets.file([
	snippets.version(10, "part", "PRODUCT_DEFINITION_FORMATION"),
	`#20=CERTIFICATION_TYPE('type test'); #21=CERTIFICATION('','',#20);
#22=APPLIED_CERTIFICATION_ASSIGNMENT(#21,(#11)); #23=OBJECT_ROLE('safety',$);`,
	roles,
]))

test_one_role if flagged("#30=ROLE_ASSOCIATION(#23,#22);") == set()

test_no_role if flagged("") == {"#22"}

test_two_roles if flagged("#30=ROLE_ASSOCIATION(#23,#22); #31=ROLE_ASSOCIATION(#23,#22);") == {"#22"}
