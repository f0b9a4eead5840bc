package custom.anonymous

deny contains {"header": "file_name", "message": $"the header gives away {concat(" and ", texts)}"} if {
	texts := [mention.text | some mention in step.personal(); not mention.instance]
	texts != []
}
