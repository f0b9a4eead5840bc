package mapping.functionality_direction_test

import data.support.snippets

rule := "mapping/functionality-direction"

test_forwards if steptest.flagged(rule, snippets.usage("functionality", "conceptual", "functional")) == set()

test_backwards if steptest.flagged(rule, snippets.usage("functionality", "functional", "conceptual")) == {"#30"}

test_arm if steptest.flagged(rule, snippets.arm(`
#10=BREAKDOWN_NODE_RELATIONSHIP($,#7,#4,'functionality'); #11=BREAKDOWN_NODE_RELATIONSHIP($,#4,#7,'functionality');
`)) == {"#11"}
