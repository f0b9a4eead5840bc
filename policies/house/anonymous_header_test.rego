package house.anonymous_header_test

messages(name, author, allowed) := [finding.message | some finding in steptest.findings("house/anonymous-header", {
	"header": $`FILE_DESCRIPTION((''),'2;1'); FILE_NAME('{name}','',('{author}'),(''),'','','');`,
	"parameters": {"allowed": allowed},
})]

test_placeholder if messages("part.stp", "Unknown", []) == []

test_name if messages("part.stp", "qwerty", []) == ["'qwerty' may name a person"]

test_allowed if messages("part.stp", "Library Team", ["library team"]) == []

test_path if messages("C:/Users/x/part.stp", "", []) == ["'C:/Users/x/part.stp' holds the path of a local folder"]
