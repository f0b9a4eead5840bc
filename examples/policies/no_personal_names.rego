# METADATA
# title: The header names no person
# description: Files go to suppliers, and CAD systems fill the header with the name of whoever is logged in.
# custom:
#   help: clear the author and the authorization in the export's settings, or name a team that is allowed
#   parameters:
#     allowed: [engineering, none, unknown, unspecified]
package custom.no_personal_names

deny contains {"header": "file_name", "attribute": attribute, "message": message, "key": name} if {
	some [attribute, name] in names
	is_string(name)
	not lower(trim_space(name)) in allowed
	message := $"'{name}' may name a person"
}

names contains ["author", name] if some name in input.header.file_name.author

names contains ["authorization", input.header.file_name.authorization]

allowed := {lower(name) | some name in input.parameters.allowed} | {""}
