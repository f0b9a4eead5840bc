package mapping.class_breakdown_element_test

import data.support.snippets

rule := "mapping/class-breakdown-element"

test_each_pairing if steptest.flagged(rule, snippets.arm(`
#10=CLASS_BREAKDOWN_ASSOCIATION($,#8,#4,'functionality'); #11=CLASS_BREAKDOWN_ASSOCIATION($,#8,#7,'realization');
#12=CLASS_BREAKDOWN_ASSOCIATION($,#8,#7,'functionality'); #13=CLASS_BREAKDOWN_ASSOCIATION($,#8,#4,'realization');
`)) == {"#12", "#13"}
