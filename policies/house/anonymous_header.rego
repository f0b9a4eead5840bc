# METADATA
# title: The header names no person and no local folder
# description: >-
#   CAD systems fill the header with the name of whoever is logged in, and with the folder that the file was saved in.
# custom:
#   heading: The header gives away a name or a folder
#   help: clear it in the export settings, or remove it with steplint fix --anonymise
#   source: a demand of your own team
#   parameters: {allowed: []}
package house.anonymous_header

deny contains object.union(_place(mention), {"message": message, "key": mention.text}) if {
	some mention in step.personal()
	not mention.instance
	not lower(trim_space(mention.text)) in {lower(text) | some text in input.parameters.allowed}
	message := $"'{mention.text}' {_faults[mention.kind]}"
}

_faults := {"name": "may name a person", "path": "holds the path of a local folder"}

_place(mention) := {"header": mention.entity, "attribute": mention.attribute} if {
	mention.attribute != ""
} else := {"header": "file_name"}
