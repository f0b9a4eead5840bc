# METADATA
# description: Reports what each built-in answers, so that steplint's answers can be set against those of the bundle.
package custom.probe

deny contains {"instance": x, "message": json.marshal([question, answers[question]])} if {
	some entity in [
		"product", "product_definition", "next_assembly_usage_occurrence", "shape_representation", "named_unit",
		"manifold_solid_brep", "representation_context", "uncertainty_measure_with_unit",
	]
	some x in array.slice(step.refs(entity), 0, 4)
	answers := about(x)
	some question, _ in answers
}

deny contains {"header": "file_name", "message": json.marshal([question, answer])} if {
	some question, answer in {
		"size": input.size,
		"count": step.count("curve"),
		"instances": step.instances("product_context"),
		"find": step.find("product_definition", "frame_of_reference.name", {"part definition", ""}),
		"rows": step.find("si_unit", ["prefix", "name"], [[null, {"enum": "radian"}]]),
		"distinct": step.distinct("product_definition", ["id", "formation.id"]),
		"index": [[row, own] | some row, own in step.index("product", "name")],
		"repeats": [[row, own] | some row, own in step.repeats("si_unit", ["name"])],
		"unreached": step.unreached("product", ["<*"], "product_definition_shape"),
		"cycles": step.cycles("product_definition_relationship", "relating_product_definition", "related_product_definition"),
		"units": step.assigned_units("length_unit"),
		"bom": step.bom(),
		"personal": step.personal(),
		"box": [box | box := step.box("model")],
		"measures": step.measures("model"),
		"bodies": [step.solids("model"), step.surfaces("model"), step.uncoloured("model"), step.colours("model")],
		"datums": step.pmi("datums"),
	}
}

about(x) := {
	"instance": step.instance(x),
	"is": [answer | answer := step.is(step.id(x), {"product", "si_unit"})],
	"get": [[path, step.get(x, path)] | some path in paths],
	"size": [step.size(x, path) | some path in paths],
	"users": [step.users(x, "product_definition_formation.of_product"), step.user_refs(x, "representation")],
	"all users": [step.user_refs(x, "*"), step.count_users([x, "product"], "*")],
	"reach": [step.reach(x, ["*", "!representation_item"], "named_unit"), step.reach_refs(x, "<product_definition", "product_definition")],
	"product": [step.is_part(x), step.categories(x), step.versions(x), step.definitions(x), [p | p := step.product(x)]],
	"assembly": [step.components(x), step.all_components(x), step.where_used(x), [[step.parent(x), step.child(x)] | true]],
	"unit": [[name | name := step.unit_name(x)], [size | size := step.unit_size(x)]],
	"shape": [[box | box := step.box(x)], step.measures(x), step.solids(x), step.colours(x), [name | name := step.material(x)]],
}

inverse_paths := [path | not input.schema.core; some path in ["representations_in_context", "representations_in_context.items"]]

paths := array.concat(inverse_paths, [
	"name", "product.id", "formation.of_product.frame_of_reference.frame_of_reference.application", "items", "items.name",
	"items.location.coordinates", "context_of_items.units.prefix.enum", "value_component.value", "dimensions.length_exponent",
	"conversion_factor.unit_component.name",
])
