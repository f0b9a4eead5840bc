package custom.one_name

aggregate contains {"instance": part.instance, "value": part.name} if {
	some part in step.bom()
	part.top
}

aggregate_report contains {"at": later, "message": $"{first.path} is called '{later.value}' too"} if {
	some later in input.aggregate
	first := [entry | some entry in input.aggregate; entry.value == later.value][0]
	first != later
}
