# METADATA
# title: The name of a file that is referred to has the case that it has on disk
# description: >-
#   Windows and macOS find the file whatever the case. On Linux, and in many archives and vaults, it is missing.
# custom:
#   level: warning
#   help: rename the file, or correct the name
#   source: CAx-IF, Recommended Practices for External References
#   entities: [document_file]
package practice.file_name_case

import data.support.files

deny contains object.union(file.place, {"message": $"the file '{file.name}' is spelt '{file.path}' on disk"}) if {
	some file in files.named
	file.status == "case-differs"
}
