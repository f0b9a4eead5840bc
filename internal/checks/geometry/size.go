package geometry

import (
	"fmt"
	"math"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/model/brep"
)

// checkSizes finds the edges and faces that are too small to survive an import.
func (b *bodyChecker) checkSizes(shell brep.Shell, skin brep.Skin) {
	var edges, faces []fault
	shortest := max(b.limits[tinyEdge]["note_mm"], b.g.Uncertainty())
	narrowest := max(b.limits[narrowFace]["note_mm"], b.g.Uncertainty())
	for n := shell.First; n < shell.End; n++ {
		f := b.g.Faces[n]
		if !f.Trimmed() || f.Flaw.Kind != trim.Sound {
			continue
		}
		// The rough area may be out by a share of the face's size, so it only tells where to look.
		if rough := 2 * math.Abs(skin.Faces[n].Area) / f.Perimeter; rough < 4*narrowest {
			if width := f.Width(new(f.Budget())); width < narrowest*(1-1e-3) {
				faces = append(faces, fault{f.ID, n, b.levelOfSmall(narrowFace, width), -width, f.Somewhere()})
			}
		}
		for use := range f.Uses {
			if size := use.Size(); size > 0 && size < shortest*(1-1e-3) && use.Faces[0] == f && (use.Faces[1] != nil || use.Start != use.End) && (use.Forward || use.Faces[1] != f) {
				edges = append(edges, fault{use.ID, n, b.levelOfSmall(tinyEdge, size), -size, use.Start})
			}
		}
	}
	if b.Run(tinyEdge) {
		faces = b.withoutTinyEdges(faces, edges)
	}
	b.reportWorst(tinyEdge, "edge", edges, func(f fault) breach.Breach { return b.describeSmall(f, "the edge is only %s long") })
	b.reportWorst(narrowFace, "face", faces, func(f fault) breach.Breach { return b.describeSmall(f, "the face is only %s wide") })
}

// withoutTinyEdges leaves out the narrow faces that a tiny edge at their end accounts for.
func (b *bodyChecker) withoutTinyEdges(faces, edges []fault) []fault {
	levels := map[int32]finding.Level{}
	for _, e := range edges {
		levels[e.id] = e.level
	}
	return slices.DeleteFunc(faces, func(f fault) bool {
		return b.g.Faces[f.index].HasEdge(func(e *trim.Edge) bool { return levels[e.ID] >= f.level })
	})
}

// levelOfSmall does not take a coarse uncertainty at its word. Some exporters state one of
// 0.01 mm for every model, and importers keep much smaller things.
func (b *bodyChecker) levelOfSmall(rule string, size float64) finding.Level {
	if size < min(b.g.Uncertainty(), b.limits[rule]["warning_mm"])*(1-1e-3) {
		return finding.Warning
	}
	return finding.Note
}

func (b *bodyChecker) describeSmall(f fault, format string) (found breach.Breach) {
	found.Message = fmt.Sprintf(format+", at %s", length(-f.size), place(f.point))
	if f.level == finding.Warning {
		found.Message += fmt.Sprintf("; that is under the file's uncertainty of %s, so importers may drop it", length(b.g.Uncertainty()))
	} else {
		found.Help = "nothing needs mending, unless the receiver's system works to a coarser accuracy than this"
	}
	return found
}
