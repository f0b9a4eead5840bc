# METADATA
# title: Each STEP file that an assembly refers to is there
# description: >-
#   An assembly may keep the geometry of each component in a STEP file of its own. If that file is missing, the
#   component is empty after import.
# custom:
#   heading: The file of a component is missing
#   help: put the file beside the one that names it, or correct the name
#   source: CAx-IF, Recommended Practices for External References
#   entities: [document_file]
package practice.missing_file

import data.support.files

deny contains object.union(file.place, {"message": $"the file '{file.name}' is not there"}) if {
	some file in files.named
	file.status == "missing"
	files.is_step(file.name)
}
