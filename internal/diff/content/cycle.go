package content

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// mostRounds is far more than the longest chain of references in a real file. The middle of
// a longer one counts as a cycle, which bounds the depth to which digests recurse.
const mostRounds = 1000

// findCycles takes away, again and again, each instance that nothing refers to, and then each that refers to nothing.
// What is left does not depend on the order of the file. A reference of an instance to itself does not count.
func findCycles(p *population.Population) map[part21.Instance]bool {
	users := make([]int32, p.Len())
	for i := range part21.Instance(p.Len()) {
		for _, use := range p.Uses(i) {
			if use.User != i {
				users[i]++
			}
		}
	}
	if !peel(users, p.EachTarget) {
		return nil
	}
	targets := make([]int32, p.Len())
	for i := range part21.Instance(p.Len()) {
		p.EachTarget(i, func(target part21.Instance) {
			if target != i {
				targets[i]++
			}
		})
	}
	peel(targets, func(i part21.Instance, visit func(part21.Instance)) {
		for _, use := range p.Uses(i) {
			visit(use.User)
		}
	})
	cyclic := map[part21.Instance]bool{}
	for i := range part21.Instance(p.Len()) {
		if users[i] > 0 && targets[i] > 0 {
			cyclic[i] = true
		}
	}
	return cyclic
}

// peel takes the number of ways to each instance, and the ways on from one. It takes away
// the instances that no way leads to, with their ways on, and reports whether any is left.
func peel(ways []int32, next func(part21.Instance, func(part21.Instance))) bool {
	var free []part21.Instance
	for i, count := range ways {
		if count == 0 {
			free = append(free, part21.Instance(i))
		}
	}
	from, left := part21.None, len(ways)
	release := func(to part21.Instance) {
		if to != from {
			if ways[to]--; ways[to] == 0 {
				free = append(free, to)
			}
		}
	}
	var taken []part21.Instance
	for round := 0; round < mostRounds && len(free) > 0; round++ {
		taken, free, left = free, taken[:0], left-len(free)
		for _, from = range taken {
			next(from, release)
		}
	}
	return left > 0
}
