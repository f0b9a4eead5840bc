package content

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// findCycles takes away, again and again, each instance that nothing refers to, and then each that refers to nothing.
// What is left does not depend on the order of the file.
func findCycles(p *population.Population) map[part21.Instance]bool {
	targets := p.EachTarget
	users := func(i part21.Instance, visit func(part21.Instance)) {
		for _, use := range p.Uses(i) {
			visit(use.User)
		}
	}
	left := make([]part21.Instance, p.Len())
	for i := range left {
		left[i] = part21.Instance(i)
	}
	cyclic := map[part21.Instance]bool{}
	for _, i := range peel(p.Len(), peel(p.Len(), left, targets), users) {
		cyclic[i] = true
	}
	return cyclic
}

// peel returns those of some instances that a cycle among them leads to.
func peel(all int, among []part21.Instance, next func(part21.Instance, func(part21.Instance))) (left []part21.Instance) {
	if len(among) == 0 {
		return nil
	}
	waiting, from := make([]int32, all), part21.None
	count := func(to part21.Instance) {
		if to != from && waiting[to] > 0 {
			waiting[to]++
		}
	}
	// A count of 1 is that of an instance among them which nothing leads to.
	for _, i := range among {
		waiting[i] = 1
	}
	for _, from = range among {
		next(from, count)
	}
	var free []part21.Instance
	release := func(to part21.Instance) {
		if to != from && waiting[to] > 1 {
			if waiting[to]--; waiting[to] == 1 {
				free = append(free, to)
			}
		}
	}
	for _, i := range among {
		if waiting[i] == 1 {
			free = append(free, i)
		}
	}
	for len(free) > 0 {
		from, free = free[len(free)-1], free[:len(free)-1]
		next(from, release)
	}
	for _, i := range among {
		if waiting[i] > 1 {
			left = append(left, i)
		}
	}
	return left
}
