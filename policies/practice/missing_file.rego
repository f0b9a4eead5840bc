# METADATA
# title: Each STEP file that an assembly refers to is there
# description: The geometry of the component is in that file. Without it the component imports empty.
# custom:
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
