package custom.material

deny contains {"instance": part.instance, "message": message} if {
	some part in step.bom()
	not part.assembly
	not part.material in data.approved.materials
	message := $"{part.number} needs one of the materials {concat(", ", data.approved.materials)}"
}
