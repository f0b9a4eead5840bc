# METADATA
# title: The model consists of solids
# description: >-
#   A surface that is part of no solid has no volume or mass, and many programs cannot cut or join it.
# custom:
#   heading: The model is not all solids
#   help: sew the surfaces into a solid in the CAD system, or leave them out of the export
#   source: a demand of your own team
package house.solids_only

deny contains {"instance": loose[0], "message": _message(count(loose)), "related": related, "identity": "surfaces"} if {
	loose := step.surfaces("model")
	related := [{"instance": body, "message": "is another"} | some body in array.slice(loose, 1, 6)]
}

# The solids of an assembly may all be in other files.
deny contains "the model has no solid" if {
	[step.solids("model"), step.surfaces("model")] == [[], []]
	step.count("document_file") == 0
}

_message(surfaces) := "this surface is part of no solid" if {
	surfaces == 1
} else := $"{surfaces} surfaces are part of no solid"
