# METADATA
# title: The files that an exchange file names
package support.files

# METADATA
# description: |
#   Each digital document_file as a `place` for a finding, with the `name` that it goes by and the `status` and
#   `path` that step.file gives for it. Of several possible names the one that fares best counts.
named contains object.union(best, step.file(best.name)) if {
	some file in step.refs("document_file")
	not _is_physical(file)
	ranked := [[_ranks[step.file(option.name).status], n, option] | some n, option in _options(file); option.name != ""]
	best := min(ranked)[2]
}

_ranks := {"found": 0, "case-differs": 1, "url": 2, "outside": 2, "unknown": 2, "missing": 3}

_is_physical(file) if {
	some kind in step.user_refs(file, "document_representation_type.represented_document")
	lower(step.get(kind, "name")) == "physical"
}

# The practice has the name in an external identification and the folder in its source.
# Older writers put the name in the source, or in the document's id.
_options(file) := array.concat(
	[{"name": name, "place": {"instance": assignment, "attribute": "assigned_id"}} |
		some assignment in step.user_refs(file, "applied_external_identification_assignment.items")
		some name in _names(
			trim_space(step.get(assignment, "assigned_id")),
			trim_space(step.get(assignment, "source.source_id.value")),
		)
	],
	[{"name": trim_space(step.get(file, "id")), "place": {"instance": file, "attribute": "id"}}],
)

_names(name, source) := [$"{trim_right(source, `/\`)}/{name}", name, source] if {
	not "" in {name, source}
	not endswith(source, name)
} else := [source, name]

# METADATA
# description: True where a name is that of an exchange file.
is_step(name) if regex.match(`(?i)\.(stp|step|p21|210|stpz)$`, name)
