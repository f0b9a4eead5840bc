# METADATA
# title: The file is no larger than the team allows
# description: >-
#   A large model slows down every assembly that uses it, and every copy of the repository.
# custom:
#   heading: The file is too large
#   help: leave out inner parts and small details such as threads and lettering, or pack the file as .stpz
#   source: a demand of your own team
#   parameters: {megabytes: 2}
#   ready_made: {required: [megabytes]}
package house.file_size

import data.support.units

deny contains $"the file has {units.figure(size)} MB, and the limit is {input.parameters.megabytes} MB" if {
	input.size > input.parameters.megabytes * 1000000
	size := ceil(input.size / 1000) / 1000
}
