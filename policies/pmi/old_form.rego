# METADATA
# title: An AP242 file writes datums and modifiers in the form of AP242
# description: >-
#   AP242 keeps datum_reference, common_datum and modified_geometric_tolerance only so that older files stay legal.
#   Importers that were written for AP242 may not look for them.
# custom:
#   heading: Datums or modifiers are written in an older form than that of AP242
#   level: note
#   help: export with a newer version of the exporter
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [datum_reference, common_datum, modified_geometric_tolerance]
package pmi.old_form

deny contains {"instance": tolerance.instance, "message": message} if {
	some schema in input.schema.declared
	startswith(upper(schema), "AP242")
	some tolerance in step.pmi("tolerances")
	forms := concat(" and ", tolerance.old_forms)
	message := $"{tolerance.title} is written with the older {forms}"
}
