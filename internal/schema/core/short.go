package core

// ShortNames maps the short names that annex A of each module gives its
// entities to their full names. The caller may change the map.
func ShortNames() map[string]string {
	return map[string]string{
		"apcras": "applied_certification_assignment",
		"cueca":  "class_usage_effectivity_context_assignment",
		"iuca":   "instance_usage_context_assignment",
		"pdti":   "product_design_to_individual",
		"pdvti":  "product_design_version_to_individual",
		"pptr":   "product_planned_to_realized",
		"praspl": "product_as_planned",
	}
}
