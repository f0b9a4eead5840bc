package custom.on_the_board

deny contains $"the model must rest on Z = 0 near the origin, but runs from {box.low} to {box.high}" if {
	box := step.box("model")
	true in {abs(box.low[2]) > 0.01, max(box.low) > 5, min(box.high) < -5}
}
