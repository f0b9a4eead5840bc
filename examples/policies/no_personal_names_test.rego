package custom.no_personal_names_test

attributes(author, authorization) := [finding.attribute |
	some finding in steptest.findings("custom/no-personal-names", {"header": $`FILE_DESCRIPTION((''),'2;1');
FILE_NAME('disc.stp','2026-01-01T00:00:00',('{author}'),(''),'','','{authorization}');`})
]

test_blank if attributes("", " ") == []

test_team if attributes("Engineering", "none") == []

test_author if attributes("user17", "") == ["author"]

test_authorization if attributes("", "user17") == ["authorization"]
