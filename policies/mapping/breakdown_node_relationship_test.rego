package mapping.breakdown_node_relationship_test

import data.support.snippets

rule := "mapping/breakdown-node-relationship"

broken(name, from, to) := {finding.key | some finding in steptest.findings(rule, snippets.usage(name, from, to))}

test_functionality if broken("functionality", "conceptual", "functional") == set()

test_decomposition if broken("decomposition", "functional", "functional") == set()

test_occurrence if broken("occurrence", "conceptual", "conceptual") == set()

test_realization_within_a_kind if broken("realization", "conceptual", "conceptual") == {"wr1"}

test_specialization_across_kinds if broken("specialization", "alternative", "conceptual") == {"wr2"}

test_occurrence_of_a_function if broken("occurrence", "functional", "functional") == {"wr3"}

test_occurrence_across_kinds if broken("occurrence", "functional", "conceptual") == {"wr2", "wr3"}

test_parts_are_no_nodes if broken("occurrence", "part", "part") == set()
