package house.file_size_test

import data.support.samples

messages(snippet, parameters) := [finding.message |
	some finding in steptest.findings("house/file-size", {"data": snippet, "parameters": parameters})
]

test_small if messages(samples.part, {"megabytes": 2}) == []

test_large if messages("", {"megabytes": 0.0001}) == ["the file has 0.001 MB, and the limit is 0.0001 MB"]
