# METADATA
# title: The name of a file that is referred to has the case that it has on disk
# description: >-
#   The name differs from that of the real file in upper and lower case, as Wheel.stp does from wheel.stp. Windows and
#   macOS find the file anyway. Linux, and many archives and data management systems, report it as missing.
# custom:
#   heading: A file is named with other capitals than it has on disk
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
