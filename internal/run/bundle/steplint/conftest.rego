# METADATA
# description: The findings as Conftest takes them. It has no level for notes, so those are left out.
package main

import data.steplint
import data.steplint.dump
import data.steplint.rules

deny_steplint contains _result(finding) if {
	some finding in steplint.findings
	finding.level == "error"
}

warn_steplint contains _result(finding) if {
	some finding in steplint.findings
	finding.level == "warning"
}

warn_steplint contains $"not evaluated in full: {concat(", ", ids)}: {reason}" if {
	some reason, ids in dump.grouped({[missed.reason, missed.rule] |
		some missed in steplint.not_evaluated
		not rules.described[missed.rule].stranded
	})
}

_result(finding) := object.union(object.remove(finding, {"message"}), {"msg": $"{place}: {finding.message}"}) if {
	place := concat(" at ", [part | some key in ["rule", "instance"]; part := finding[key]])
}
