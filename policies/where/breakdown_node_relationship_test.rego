package where.breakdown_node_relationship_test

# #4 is a function, #7 a physical element and #8 a solution.
nodes := `#1=INITIAL_VIEW_DEFINITION_CONTEXT(LIFE_CYCLE_STAGE_STRING('design'),$,APPLICATION_DOMAIN_STRING('cars'));
#2=FUNCTIONAL_ELEMENT('stop',$,$); #3=FUNCTIONAL_ELEMENT_VERSION('1',$,#2);
#4=FUNCTIONAL_ELEMENT_DEFINITION('',$,$,#1,(),#3,$,$,$);
#5=PHYSICAL_ELEMENT('brake',$,$); #6=PHYSICAL_ELEMENT_VERSION('1',$,#5);
#7=PHYSICAL_ELEMENT_DEFINITION('',$,$,#1,(),#6,$,$,$);
#8=ALTERNATIVE_SOLUTION('disc',$,#7);`

broken(relating, related, type) := {label |
	some label in ["wr1", "wr2", "wr3"]
	steptest.flagged($"where/breakdown_node_relationship.{label}", {
		"schema": "SPECIFICATION_CONTROL_ARM",
		"data": $"{nodes} #10=BREAKDOWN_NODE_RELATIONSHIP($,{relating},{related},'{type}');",
	}) == {"#10"}
}

test_realization_of_another_type if broken("#7", "#4", "realization") == set()

test_realization_of_the_same_type if broken("#4", "#4", "realization") == {"wr1"}

test_functionality_of_the_same_type if broken("#7", "#7", "functionality") == {"wr1"}

test_decomposition_into_the_same_type if broken("#4", "#4", "decomposition") == set()

test_decomposition_into_another_type if broken("#4", "#7", "decomposition") == {"wr2"}

test_specialization_of_a_solution if broken("#8", "#7", "specialization") == {"wr2"}

test_occurrence_of_a_physical_element if broken("#7", "#7", "occurrence") == set()

test_occurrence_of_a_function if broken("#4", "#4", "occurrence") == {"wr3"}

test_other_relation_types_are_free if broken("#4", "#7", "Occurrence") == set()
