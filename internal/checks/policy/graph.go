package policy

import (
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
)

// reach returns, in file order, the instances of a kind that moves lead to from the starts.
func (r *reading) reach(starts []part21.Instance, moves []string, wanted *kind) []part21.Instance {
	var forward, backward []*role
	var ends []*kind
	for _, move := range moves {
		switch {
		case strings.HasPrefix(move, "<"):
			backward = append(backward, r.role(move[1:]))
		case strings.HasPrefix(move, "!"):
			ends = append(ends, r.kind(move[1:]))
		default:
			forward = append(forward, r.role(move))
		}
	}
	var queue, found []part21.Instance
	seen := r.marks()
	add := func(i part21.Instance) {
		if !seen[i] {
			seen[i], queue = true, append(queue, i)
		}
	}
	for _, start := range starts {
		add(start)
	}
	var at part21.Instance
	visit := func(next part21.Instance) {
		r.doubts.step(at, next)
		add(next)
	}
	for n := 0; n < len(queue); n++ {
		if at = queue[n]; r.has(wanted, at) {
			found = append(found, at)
		} else if r.untyped(at) {
			r.doubts.doubt(at)
		}
		if slices.ContainsFunc(ends, func(k *kind) bool { return r.has(k, at) }) {
			continue
		}
		for _, o := range forward {
			r.eachTarget(at, o, visit)
		}
		for _, o := range backward {
			r.eachUser(at, o, visit)
		}
	}
	for _, i := range queue {
		seen[i] = false
	}
	slices.Sort(found)
	return found
}

// without returns all but some of the instances, where both are in file order.
func without(all, some []part21.Instance) (rest []part21.Instance) {
	for _, i := range all {
		if len(some) > 0 && some[0] == i {
			some = some[1:]
		} else {
			rest = append(rest, i)
		}
	}
	return rest
}

// arrow is an instance taken as leading from one node of a graph to another.
type arrow struct {
	instance part21.Instance
	from, to int
}

// graph holds the arrows that leave and that enter each node.
type graph struct{ out, in [][]arrow }

// cycles returns a shortest cycle through the first arrow of each strongly
// connected component that has one.
func (r *reading) cycles(entity, from, to string) *ast.Term {
	var g graph
	var arrows []arrow
	nodes := map[part21.Instance]int{}
	node := func(i part21.Instance, path string) (int, bool) {
		target := r.target(i, path)
		if target == part21.None {
			return 0, false
		}
		if _, known := nodes[target]; !known {
			nodes[target], g.out, g.in = len(g.out), append(g.out, nil), append(g.in, nil)
		}
		return nodes[target], true
	}
	for _, i := range r.kind(entity).extent() {
		tail, hasTail := node(i, from)
		if head, hasHead := node(i, to); hasTail && hasHead {
			a := arrow{i, tail, head}
			arrows, g.out[tail], g.in[head] = append(arrows, a), append(g.out[tail], a), append(g.in[head], a)
		}
	}
	var cycles []*ast.Term
	component, done := g.components(), map[int]bool{}
	for _, a := range arrows {
		if c := component[a.from]; c == component[a.to] && !done[c] {
			done[c] = true
			cycles = append(cycles, array(g.cycleThrough(a, component), r.document))
		}
	}
	return ast.ArrayTerm(cycles...)
}

// components labels each node with its strongly connected component, by
// Kosaraju's algorithm and without recursion.
func (g graph) components() []int {
	component := make([]int, len(g.out))
	for _, root := range slices.Backward(g.postorder()) {
		if component[root] != 0 {
			continue
		}
		component[root] = root + 1
		for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
			for _, a := range g.in[queue[0]] {
				if component[a.from] == 0 {
					component[a.from], queue = root+1, append(queue, a.from)
				}
			}
		}
	}
	return component
}

func (g graph) postorder() (order []int) {
	seen, taken := make([]bool, len(g.out)), make([]int, len(g.out))
	for root := range g.out {
		if seen[root] {
			continue
		}
		seen[root] = true
		for stack := []int{root}; len(stack) > 0; {
			n := stack[len(stack)-1]
			if taken[n] == len(g.out[n]) {
				order, stack = append(order, n), stack[:len(stack)-1]
				continue
			}
			next := g.out[n][taken[n]].to
			if taken[n]++; !seen[next] {
				seen[next], stack = true, append(stack, next)
			}
		}
	}
	return order
}

// cycleThrough searches breadth first, within the arrow's component, for the way back to its tail.
func (g graph) cycleThrough(first arrow, component []int) []part21.Instance {
	arrival := map[int]arrow{first.to: first}
	for queue := []int{first.to}; queue[0] != first.from; queue = queue[1:] {
		for _, a := range g.out[queue[0]] {
			if _, seen := arrival[a.to]; !seen && component[a.to] == component[a.from] {
				arrival[a.to], queue = a, append(queue, a.to)
			}
		}
	}
	var cycle []part21.Instance
	for a := arrival[first.from]; a != first; a = arrival[a.from] {
		cycle = append(cycle, a.instance)
	}
	cycle = append(cycle, first.instance)
	slices.Reverse(cycle)
	return cycle
}
