package custom.largest_size

deny contains $"the model is {longest} mm long" if {
	longest := max(step.box("model").size)
	longest > 100
}
