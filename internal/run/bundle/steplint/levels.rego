# METADATA
# description: The exceptions by which the recommended profile lowers a finding.
package steplint.levels

import data.steplint.dump
import data.steplint.step

rank := {"note": 1, "warning": 2, "error": 3}

of(rule, level, finding) := lowered if {
	lowered := [exception.level |
		some exception in rule.exceptions
		rank[exception.level] <= rank[level]
		holds(exception.predicate, finding)
	][0]
} else := level

holds("", _)

holds("has a name", finding) if _name(finding.instance) != ""

holds("have one name", finding) if {
	every other in finding.related {
		_name(other.instance) == _name(finding.instance)
	}
}

holds("is next to zero", finding) if abs(step.get(finding.instance, "value_component.value")) < 1e-9

holds("is an untoleranced dimension", finding) if {
	some dimension in step.pmi("dimensions")
	dimension.instance == dump.id(finding.instance)
	not dimension.toleranced
}

holds("is an unused datum", finding) if {
	some datum in step.pmi("datums")
	datum.instance == dump.id(finding.instance)
	not datum.used
}

_name(product) := trim_space(name) if {
	name := step.get(product, "product.name")
	is_string(name)
} else := ""
