package builtin

import (
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/rego/term"
)

var graphBuiltins = []Builtin[*Reader]{{
	Name: "step.reach", Operands: takes(someInstances, someMoves, anEntity), Result: documentsOf(anEntity),
	Doc: "The documents of the instances of an entity that you can get to from `xs` by any number of the moves. That " +
		"includes those among `xs` themselves.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return term.Array(r.reach(a.instances, a.names(), r.kind(a.Text(2))), r.document)
	}),
}, {
	Name: "step.reach_refs", Operands: takes(someInstances, someMoves, anEntity), Result: referencesOf(anEntity),
	Doc: "References to the instances that `step.reach` finds.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return term.Array(r.reach(a.instances, a.names(), r.kind(a.Text(2))), r.Documents.Reference)
	}),
}, {
	Name: "step.unreached", Operands: takes(someInstances, someMoves, anEntity), Result: referencesOf(anEntity),
	Doc: "References to the instances of the entity that `step.reach` does not find.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return term.Array(without(r.search(a.Text(2)), r.reach(a.instances, a.names(), r.kind(a.Text(2)))), r.Documents.Reference)
	}),
}, {
	Name: "step.cycles", Operands: takes(anEntity, Operand{"from", Path}, Operand{"to", Path}), Result: Result{Type: types.NewArray(nil, Objects)},
	Doc: "The circles that the instances of an entity form, if each is taken as an arrow from the instance at one path to " +
		"the instance at the other. For each group of instances that all lead to each other it gives one circle, as an " +
		"array of the arrows' documents.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.cycles(a.Text(0), a.Text(1), a.Text(2)) }),
}}

// reach returns, in file order, the instances of a kind that moves lead to from the starts.
func (r *Reader) reach(starts []part21.Instance, moves []string, wanted *kind) []part21.Instance {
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
		r.dependencies.step(at, next)
		add(next)
	}
	for n := 0; n < len(queue); n++ {
		if at = queue[n]; r.has(wanted, at) {
			found = append(found, at)
		} else if r.untyped(at) {
			r.dependencies.distrust(at)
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
