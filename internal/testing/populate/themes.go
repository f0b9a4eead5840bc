package populate

import "slices"

var contexts = []string{"functional definition", "conceptual definition", "design constraint definition", "alternative definition"}

var mimTheme = theme{
	entities: []weighted{
		{"product", 4}, {"product_related_product_category", 6}, {"product_definition_formation", 4}, {"product_as_planned", 1},
		{"product_definition_context", 6}, {"product_definition", 8}, {"product_definition_with_associated_documents", 1},
		{"product_definition_reference", 1}, {"product_definition_occurrence", 1},
		{"product_definition_relationship", 4}, {"product_definition_usage", 2}, {"next_assembly_usage_occurrence", 1},
		{"product_concept", 1}, {"product_class", 2}, {"configuration_item", 3}, {"configuration_design", 8}, {"name_attribute", 12},
		{"effectivity", 3}, {"serial_numbered_effectivity", 1}, {"product_concept_feature_category_usage", 2},
		{"applied_effectivity_assignment", 3}, {"configured_effectivity_assignment", 1}, {"effectivity_context_role", 2},
		{"class_usage_effectivity_context_assignment", 4},
	},
	words: map[string][]string{
		"product_category.name":                     {"functionality", "conceptual design", "requirement", "Requirement"},
		"product_related_product_category.products": {"product"},
		"application_context_element.name":          contexts,
		"product_definition_relationship.name":      {"design constraint association", "design constraint association"},
		"name_attribute.attribute_value":            {"functionality", "realization", "design constraint usage"},
		"name_attribute.named_item":                 slices.Repeat([]string{"configuration_design"}, 5),
		"effectivity.id":                            slices.Repeat([]string{"class usage"}, 3),
		"effectivity_context_role.name":             {"class usage influence"},
		"applied_effectivity_assignment.items":      slices.Repeat([]string{"product_concept_feature_category_usage"}, 3),
	},
}

var armTheme = theme{
	entities: []weighted{
		{"functional_element_definition", 2}, {"physical_element_definition", 2},
		{"alternative_solution", 1}, {"technical_solution", 1}, {"final_solution", 1},
		{"breakdown_node_relationship", 12}, {"complex_node_relationship", 6},
		{"package", 1}, {"altered_package", 2}, {"functional_unit_usage_view", 2}, {"packaged_part", 3}, {"altered_packaged_part", 8},
		{"product_as_individual_assembly", 3},
	},
	words: map[string][]string{
		"breakdown_node_relationship.relation_type": {"functionality", "realization", "decomposition", "specialization", "occurrence"},
		"product_view_definition.name":              {""},
		"packaged_part.used_package":                {"package"},
		"packaged_part.implemented_function":        nil,
		"assembly_component_relationship.quantity":  nil,
	},
}
