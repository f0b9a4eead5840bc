# METADATA
# title: The file follows a schema that the team accepts
# description: >-
#   The older schemas cannot hold colours or tolerances, and some programs cannot read the newer ones.
# custom:
#   heading: The file follows a schema that is not allowed
#   help: choose an allowed schema in the export settings, and export again
#   source: a demand of your own team
#   parameters: {allowed: [AP214, AP242]}
#   ready_made: {required: [allowed]}
package house.schema

deny contains {"header": "file_schema", "attribute": "schema_identifiers", "message": message} if {
	declared := [regex.replace(lower(trim_space(text)), `\W.*`, "") | some text in input.schema.declared]
	{name | some schema in declared; some name in [schema, _protocol(schema)]} & _allowed == set()
	message := $"the file declares {_words(declared)}, not {concat(" or ", input.parameters.allowed)}"
}

_allowed contains lower(name) if some name in input.parameters.allowed

_protocol(schema) := "ap203" if {
	regex.match(`^config(uration)?_control(led)?_(3d_)?design`, schema)
} else := "ap214" if {
	startswith(schema, "automotive_design")
} else := substring(schema, 0, 5) if {
	regex.match(`^ap\d{3}`, schema)
} else := schema

_words(declared) := concat(" and ", [upper(_protocol(schema)) | some schema in declared]) if {
	concat("", declared) != ""
} else := "no schema"
