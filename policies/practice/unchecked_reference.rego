# METADATA
# title: Each file that is referred to lies in the tree being checked
# description: >-
#   The file refers to another file by a web address, or by a path that leads out of the folders being checked.
#   steplint does not look there, so it cannot say whether that file exists. The receiver may not find it either. The
#   same holds if the STEP file is not read from a folder at all.
# custom:
#   heading: A file that is referred to could not be looked for
#   level: note
#   help: name the file by a relative path, and check the folder that holds both files
#   source: CAx-IF, Recommended Practices for External References
#   entities: [document_file]
package practice.unchecked_reference

import data.support.files

_reasons := {
	"url": "it is a URL",
	"outside": "it is outside the tree being checked",
	"unknown": "there is no folder to look in",
}

deny contains object.union(file.place, {"message": $"'{file.name}' was not looked for: {reason}"}) if {
	some file in files.named
	reason := _reasons[file.status]
}
