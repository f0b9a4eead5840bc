package builtin

import (
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/rego/term"
)

// arrow is an instance taken as leading from one node of a graph to another.
type arrow struct {
	instance part21.Instance
	from, to int
}

// graph holds the arrows that leave and that enter each node.
type graph struct{ out, in [][]arrow }

// cycles returns a shortest cycle through the first arrow of each strongly
// connected component that has one.
func (r *Reader) cycles(entity, from, to string) *ast.Term {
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
			cycles = append(cycles, term.Array(g.cycleThrough(a, component), r.document))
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
