# METADATA
# title: Every face has a colour
# description: >-
#   A viewer shows a face that has none in its own default, so the part looks different in each program.
# custom:
#   heading: Some faces have no colour
#   help: give the bodies a colour in the CAD system, and switch colours on in the export settings
#   source: a demand of your own team
package house.colours

deny contains {"instance": bare[0], "message": _message(count(bare)), "related": related, "identity": "colours"} if {
	bare := step.uncoloured("model")
	related := [{"instance": body, "message": "has such faces too"} | some body in array.slice(bare, 1, 6)]
}

_message(bodies) := "the model has no colours" if {
	step.colours("model") == []
} else := "this body has faces with no colour" if {
	bodies == 1
} else := $"{bodies} bodies have faces with no colour"
