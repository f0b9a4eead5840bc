package rulebook

import "github.com/steplint/steplint/finding"

var (
	slight   = Grade{finding.Note, "the fault measures 0.01 mm or less", "Importers close a gap of this size."}
	moderate = Grade{
		finding.Warning, "the fault measures up to 0.1 mm, and is no large share of its face",
		"Importers must loosen their tolerance to take it, and later work on the solid may fail.",
	}
	large = Grade{Level: finding.Error, Reason: "A program that imports the file will lose or distort part of the shape."}
	small = []Grade{
		{finding.Note, "it is larger than 0.001 mm, or than the file's uncertainty", "Only a system that works to a coarser accuracy will drop it."},
		{Level: finding.Warning, Reason: "By the file's own accuracy it has no size, so importers may drop it."},
	}
)

// bySize holds the grades of the rules whose checks go by the size of the fault, with their usual limits.
var bySize = map[string][]Grade{
	"topology/vertex-off-curve":  {slight, moderate, large},
	"geometry/edge-off-face":     {slight, moderate, large},
	"geometry/face-against-loop": {{finding.Warning, "the face is under 0.1 mm across, or is part of no solid", "Importers turn the face round."}, large},
	"geometry/misplaced-loop":    {moderate, large},
	"geometry/crossing-loops":    {moderate, large},
	"geometry/self-intersection": {moderate, large},
	"geometry/open-mesh":         {moderate, large},
	"geometry/tiny-edge":         small,
	"geometry/narrow-face":       small,
	"geometry/validation-property": {
		{finding.Note, "the stated value is 0", "The exporter did not compute it."},
		{finding.Warning, "the shape is a mesh", "The value may be that of the exact shape which the mesh was made from."},
		{Level: finding.Error, Reason: "The shape in the file is not the one that its sender measured."},
	},
}
