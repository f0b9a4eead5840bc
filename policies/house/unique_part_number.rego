# METADATA
# title: No two files are of the same part number
# description: >-
#   Whoever looks a part up by its number cannot tell which file is meant. The components of an assembly do not count.
# custom:
#   heading: Another file has the same part number
#   help: renumber one of the parts, or remove the file that is out of date
#   source: a demand of your own team
#   entities: [product]
package house.unique_part_number

aggregate contains {"instance": line.instance, "attribute": "id", "identity": line.number, "value": line.number} if {
	some line in step.bom()
	line.top
	line.number != ""
}

_places[entry.value] contains entry.index if some entry in input.aggregate

# The first file keeps the number, and each later one has one finding.
aggregate_report contains {"at": entry, "message": message, "related": [{"at": first, "message": "has it too"}]} if {
	some number, places in _places
	first := input.aggregate[min(places)]
	some place in places
	entry := input.aggregate[place]
	entry.path != first.path
	not _repeats_in_its_file(entry, places)
	message := $"another file has the part number '{number}' too"
}

_repeats_in_its_file(entry, places) if {
	some place in places
	place < entry.index
	input.aggregate[place].path == entry.path
}
