# METADATA
# title: Each other file that is referred to is there
# description: >-
#   The file refers to a document that is not a STEP file, such as a drawing or the original CAD model, and steplint
#   did not find it. That is fine if the document is sent separately or is meant to stay with the sender. Otherwise
#   the delivery is incomplete.
# custom:
#   heading: A document that the file refers to is missing
#   level: note
#   help: put the file beside the one that names it, if the receiver needs it
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, external files
#   entities: [document_file]
package practice.missing_document

import data.support.files

deny contains object.union(file.place, {"message": $"the document '{file.name}' is not there"}) if {
	some file in files.named
	file.status == "missing"
	not files.is_step(file.name)
}
