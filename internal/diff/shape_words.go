package diff

// This file puts a change of shape into words.

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/diff/face"
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/text/phrase"
)

// shapeChange is what became of the bodies of one part.
type shapeChange struct {
	face.Result
	// triangles holds the face of each one that only one file has.
	triangles pair.Of[[]part21.Instance]
	sizes     pair.Of[size]
	faults    pair.Of[string]
}

func (s *shapeChange) concernsFaces() bool {
	return len(s.Added)+len(s.Removed)+len(s.Moved)+len(s.Reshaped)+len(s.triangles.Old)+len(s.triangles.New) > 0
}

func (s *shapeChange) concernsWhole(tolerance float64) bool {
	return s.faults.Old != s.faults.New || !s.sizes.Old.like(s.sizes.New, tolerance)
}

func (s *shapeChange) faces() *Faces {
	ids := func(faces []*trim.Face) (instances []part21.Instance) {
		for _, f := range faces {
			instances = append(instances, part21.Instance(f.ID))
		}
		return instances
	}
	both := func(matches []face.Match) (all pair.Of[[]part21.Instance]) {
		for _, m := range matches {
			all.Old, all.New = append(all.Old, ids(m.Faces.Old)...), append(all.New, ids(m.Faces.New)...)
		}
		return all
	}
	distinct := func(faces []part21.Instance) []part21.Instance {
		return slices.Compact(slices.Sorted(slices.Values(faces)))
	}
	return &Faces{
		Added: append(ids(s.Added), distinct(s.triangles.New)...), Removed: append(ids(s.Removed), distinct(s.triangles.Old)...),
		Moved: both(s.Moved), Reshaped: both(s.Reshaped),
	}
}

func (s *shapeChange) sentence(tolerance float64) string {
	var clauses []string
	was := func(n int, what, done string) {
		if n > 0 {
			clauses = append(clauses, what+" "+phrase.Agree(n, "was", "were")+" "+done)
		}
	}
	was(len(s.Added), facesWords(s.Added), "added")
	was(len(s.Removed), facesWords(s.Removed), "removed")
	was(len(s.triangles.New), phrase.Count(len(s.triangles.New), "triangle"), "added")
	was(len(s.triangles.Old), phrase.Count(len(s.triangles.Old), "triangle"), "removed")
	if len(s.Moved) > 0 {
		clauses = append(clauses, movedWords(s.Moved, tolerance))
	}
	clauses = append(clauses, reshapedWords(s.Reshaped, tolerance)...)
	if factor := s.sizes.Old.scaleTo(s.sizes.New); factor > 0 && len(s.Same) == 0 {
		clauses = []string{"the shape was scaled by " + phrase.Rounded(factor, 5)}
	}
	if s.faults.Old != s.faults.New {
		clauses = append(clauses, fmt.Sprintf("the old shape has %s and the new one has %s", cmp.Or(s.faults.Old, "no fault"), cmp.Or(s.faults.New, "no fault")))
	}
	if clauses == nil {
		clauses = []string{"the faces are in the same places but are put together differently"}
	}
	sentence := phrase.List(clauses, "and", len(clauses))
	if measures := s.sizes.Old.changeTo(s.sizes.New, tolerance); measures != nil {
		sentence += "; " + phrase.List(measures, "and", len(measures))
	}
	return sentence
}

var adjectives = map[string]string{"plane": "flat ", "cylinder": "cylindrical ", "cone": "conical ", "sphere": "spherical ", "torus": "toroidal "}

// facesWords counts faces, and names their kind if they have one: "2 flat faces".
func facesWords(faces []*trim.Face) string {
	adjective := ""
	if len(faces) > 0 && !slices.ContainsFunc(faces, func(f *trim.Face) bool { return geom.Name(f.Surface) != geom.Name(faces[0].Surface) }) {
		adjective = adjectives[geom.Name(faces[0].Surface)]
	}
	return phrase.Count(len(faces), adjective+"face")
}

func newFaces(matches []face.Match) (faces []*trim.Face) {
	for _, m := range matches {
		faces = append(faces, m.Faces.New...)
	}
	return faces
}

func movedWords(moved []face.Match, tolerance float64) string {
	what, first := facesWords(newFaces(moved)), moved[0].Centres
	shift, together, turned, furthest := first.New.Sub(first.Old), true, false, 0.0
	for _, m := range moved {
		own := m.Centres.New.Sub(m.Centres.Old)
		together, turned, furthest = together && own.Distance(shift) <= 4*tolerance, turned || m.Turned, max(furthest, own.Length())
	}
	distance := phrase.Rounded(furthest, 4)
	switch {
	case turned:
		return what + " moved or turned"
	case len(moved) == 1:
		return fmt.Sprintf("%s moved by %s mm from %s to %s", what, distance, point(first.Old), point(first.New))
	case together:
		return fmt.Sprintf("%s moved by %s", what, point(shift))
	}
	return fmt.Sprintf("%s moved by up to %s mm", what, distance)
}

// reshapedWords gives the diameters of cylinders, which is how an engineer knows a hole.
func reshapedWords(reshaped []face.Match, tolerance float64) (clauses []string) {
	var others []face.Match
	resized := map[string][]face.Match{}
	for _, m := range reshaped {
		before, after := diameter(m.Faces.Old[0]), diameter(m.Faces.New[0])
		if math.Abs(before-after) > tolerance {
			words := fmt.Sprintf("from %s mm to %s mm", phrase.Rounded(before, 6), phrase.Rounded(after, 6))
			resized[words] = append(resized[words], m)
		} else {
			others = append(others, m)
		}
	}
	const mostDiameters = 3
	if len(resized) > mostDiameters {
		resized, others = nil, reshaped
	}
	for words, matches := range resized {
		clauses = append(clauses, "the diameter of "+facesWords(newFaces(matches))+" went "+words)
	}
	slices.SortFunc(clauses, strings.Compare)
	if faces := newFaces(others); faces != nil {
		clauses = append(clauses, facesWords(faces)+" "+phrase.Agree(len(faces), "was", "were")+" reshaped")
	}
	return clauses
}

// diameter is NaN for a face that is no cylinder.
func diameter(f *trim.Face) float64 {
	if cone, is := f.Surface.(*geom.Cone); is && cone.Slope == 0 {
		return 2 * cone.Radius
	}
	return math.NaN()
}
