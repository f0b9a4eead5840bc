# METADATA
# title: PMI is described in the words that the practice lists
# description: >-
#   An importer knows a diameter, a modifier or the shape of a zone by a fixed word in the file. It drops what it does
#   not know, or imports it as something else.
# custom:
#   heading: PMI is described by a name that importers do not know
#   level: warning
#   help: report this to the maker of the exporter, or correct the word in the file
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [dimensional_size, dimensional_location, geometric_tolerance]
package pmi.unknown_name

deny contains _finding(dimension.instance, "name", dimension.type, $"the kind of {dimension.kind}", dimension) if {
	some dimension in step.pmi("dimensions")
	dimension.type != "angle"
	not _is_known(dimension.kind, dimension.type)
}

deny contains _finding(dimension.representation, "items", modifier, "a note or a modifier", dimension) if {
	some dimension in step.pmi("dimensions")
	some modifier in dimension.modifiers
	not modifier in _modifiers
}

deny contains _finding(zone.form_instance, "name", zone.form, "the form of the zone", tolerance) if {
	some tolerance in step.pmi("tolerances")
	zone := tolerance.zone
	not zone.form in _forms
}

deny contains _finding(relation.instance, "name", relation.name, "the tie to another tolerance", tolerance) if {
	some tolerance in step.pmi("tolerances")
	some relation in tolerance.relations
	not relation.name in {"composite", "composite tolerance", "precedence", "simultaneity"}
}

deny contains {"instance": tolerance.instance, "message": $"{tolerance.title} does not say what it controls"} if {
	some tolerance in step.pmi("tolerances")
	tolerance.type == "unknown"
}

_finding(instance, attribute, name, use, requirement) := {
	"instance": instance,
	"attribute": attribute,
	"key": name,
	"message": $"{requirement.title} has '{name}' as {use}, which is not a word that importers know",
}

_is_known(kind, type) if regex.match(_types[kind], type)

_types := {
	"size": `^(curve length|thickness|(spherical |toroidal (high |low )?(major|minor) )?(diameter|radius))$`,
	"location": `^(curved distance|linear distance( (centre|inner|outer) (centre|inner|outer))?)$`,
}

_modifiers := {
	"any cross section", "any part of the feature", "area diameter calculated size", "average rank order size",
	"circumference diameter calculated size", "common tolerance", "continuous feature", "controlled radius",
	"envelope requirement", "free state condition", "independency", "least squares association criteria",
	"local size defined by a sphere", "maximum inscribed association criteria", "maximum rank order size",
	"median rank order size", "mid range rank order size", "minimum circumscribed association criteria",
	"minimum rank order size", "range rank order size", "specific fixed cross section", "square", "statistical",
	"two point size", "united feature of size", "volume diameter calculated size",
}

_forms := {
	"between two coaxial cylinders", "between two concentric circles", "between two equidistant curves",
	"between two equidistant complex lines or two parallel straight lines", "between two equidistant surfaces",
	"between two equidistant complex surfaces or two parallel planes", "between two parallel circles of the same diameter",
	"between two non-equidistant complex lines or two non-parallel straight lines", "cylindrical or circular",
	"between two non-equidistant complex surfaces or two non-parallel planes", "non uniform", "spherical", "unknown",
	"between two parallel circles on a conical surface", "within a circle", "within a cone", "within a cylinder",
	"within a single complex surface", "within a sphere",
}
