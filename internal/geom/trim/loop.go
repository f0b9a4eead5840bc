package trim

import (
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

// Loop is edges that run head to tail, or one vertex.
type Loop struct {
	// ID is for the caller.
	ID     int32
	Uses   []Use
	Vertex geom.Vector
}

// Use is an edge in a loop.
type Use struct {
	*Edge
	Forward bool
}

// Ends returns the vertices in the order of the loop.
func (u Use) Ends() (from, to geom.Vector) {
	if u.Forward {
		return u.Start, u.End
	}
	return u.End, u.Start
}

// Opening returns the greatest distance between the end of an edge and the start of the next.
func (l *Loop) Opening() (widest float64) {
	for k, use := range l.Uses {
		_, end := use.Ends()
		start, _ := l.Uses[(k+1)%len(l.Uses)].Ends()
		widest = max(widest, end.Distance(start))
	}
	return widest
}

// Box returns that of the samples of the loop's edges, once they are laid.
func (l *Loop) Box() geom.Box {
	if len(l.Uses) == 0 {
		return geom.Box{Low: l.Vertex, High: l.Vertex}
	}
	box := l.Uses[0].Box
	for _, use := range l.Uses[1:] {
		box = box.Union(use.Box)
	}
	return box
}

// Reverse makes the loop run the other way.
func (l *Loop) Reverse() {
	slices.Reverse(l.Uses)
	for k := range l.Uses {
		l.Uses[k].Forward = !l.Uses[k].Forward
	}
}

// Chain puts edges that are out of order, or the wrong way round, head to tail, and reports
// whether that closes the loop. It then runs the way that most of them did.
func (l *Loop) Chain() bool {
	at := map[geom.Vector][]int{}
	for k, use := range l.Uses {
		at[use.Start], at[use.End] = append(at[use.Start], k), append(at[use.End], k)
	}
	chained, taken, turned := make([]Use, 0, len(l.Uses)), make([]bool, len(l.Uses)), 0
	first, _ := l.Uses[0].Ends()
	for end := first; len(chained) < len(l.Uses); {
		for len(at[end]) > 0 && taken[at[end][0]] {
			at[end] = at[end][1:]
		}
		if len(at[end]) == 0 {
			return false
		}
		k := at[end][0]
		use := l.Uses[k]
		if start, _ := use.Ends(); start != end {
			use.Forward, turned = !use.Forward, turned+1
		}
		chained, taken[k] = append(chained, use), true
		_, end = use.Ends()
	}
	if l.Uses = chained; 2*turned > len(chained) {
		l.Reverse()
	}
	return l.Opening() == 0
}
