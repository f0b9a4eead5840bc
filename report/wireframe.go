package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/steplint/steplint/finding"
)

const (
	// wireframePoints and pagePoints keep a drawing quick to turn, and the page small enough to mail.
	wireframePoints = 20_000
	pagePoints      = 300_000
	// gridSize is half the longest side of a drawing, in its whole-number coordinates.
	gridSize = 9999
)

// wireframe is a drawing around the origin. Each line is x, y and z of its points in turn.
type wireframe struct {
	Sound   [][]int `json:"sound"`
	Faulty  [][]int `json:"faulty"`
	LeftOut int     `json:"leftOut"`
}

// wireframeOf draws edges with at most limit points, and returns how many it used.
func wireframeOf(edges []finding.Edge, limit int) (w wireframe, points int) {
	edges = slices.DeleteFunc(slices.Clone(edges), func(e finding.Edge) bool {
		return len(e.Points) == 0 || slices.ContainsFunc(e.Points, unplaceable)
	})
	w = wireframe{Sound: [][]int{}, Faulty: [][]int{}}
	sortByInterest(edges)
	for i, edge := range edges {
		if points+len(edge.Points) > limit {
			w.LeftOut, edges = len(edges)-i, edges[:i]
			break
		}
		points += len(edge.Points)
	}
	centre, radius := bounds(edges)
	for _, edge := range edges {
		line := make([]int, 0, 3*len(edge.Points))
		for _, point := range edge.Points {
			for axis, coordinate := range point {
				line = append(line, int(math.Round((coordinate-centre[axis])/radius*gridSize)))
			}
		}
		if edge.Faulty {
			w.Faulty = append(w.Faulty, line)
		} else {
			w.Sound = append(w.Sound, line)
		}
	}
	return w, points
}

// unplaceable reports whether a point is no number, or so far out that sums with it would overflow.
func unplaceable(point [3]float64) bool {
	const far = 1e150
	return slices.ContainsFunc(point[:], func(c float64) bool { return math.IsNaN(c) || math.Abs(c) > far })
}

// sortByInterest puts the faulty edges first, and then those nearest to the first of them.
func sortByInterest(edges []finding.Edge) {
	fault := slices.IndexFunc(edges, func(e finding.Edge) bool { return e.Faulty })
	if fault < 0 {
		return
	}
	focus := edges[fault].Points[0]
	distance := func(e finding.Edge) float64 {
		if e.Faulty {
			return -1
		}
		p := e.Points[0]
		return math.Abs(p[0]-focus[0]) + math.Abs(p[1]-focus[1]) + math.Abs(p[2]-focus[2])
	}
	slices.SortStableFunc(edges, func(a, b finding.Edge) int { return cmp.Compare(distance(a), distance(b)) })
}

// bounds returns the centre of the box around the edges, and half its longest side, which is never zero.
func bounds(edges []finding.Edge) (centre [3]float64, radius float64) {
	radius = math.SmallestNonzeroFloat64
	for axis := range centre {
		low, high := math.Inf(1), math.Inf(-1)
		for _, edge := range edges {
			for _, point := range edge.Points {
				low, high = min(low, point[axis]), max(high, point[axis])
			}
		}
		centre[axis], radius = (low+high)/2, max(radius, (high-low)/2)
	}
	return centre, radius
}
