package policy

import (
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
)

// stepBuiltins fetch data, and decide nothing. docs/reference/policies.md describes each.
var stepBuiltins = []builtin[*reading]{
	fetch("step.instances", []operand{anEntity}, anyObjects, func(r *reading, a arguments) *ast.Term {
		return r.list("instances", a.text(0), r.document)
	}),
	fetch("step.refs", []operand{anEntity}, anyObjects, func(r *reading, a arguments) *ast.Term {
		return r.list("refs", a.text(0), r.documents.Reference)
	}),
	fetch("step.count", []operand{anEntity}, types.N, func(r *reading, a arguments) *ast.Term {
		return number(r.kind(a.text(0)).count)
	}),
	fetch("step.find", []operand{anEntity, somePaths, someValues}, anyObjects, func(r *reading, a arguments) *ast.Term {
		if _, one := a.terms[1].Value.(ast.String); !one {
			return array(r.findRows(a.text(0), a.names(), members(a.terms[2])), r.documents.Reference)
		}
		return array(r.find(a.text(0), a.text(1), members(a.terms[2])), r.documents.Reference)
	}),
	fetch("step.index", []operand{anEntity, somePaths}, anIndex, func(r *reading, a arguments) *ast.Term {
		return r.index(a.text(0), a.names(), 1)
	}),
	fetch("step.repeats", []operand{anEntity, somePaths}, anIndex, func(r *reading, a arguments) *ast.Term {
		return r.index(a.text(0), a.names(), 2)
	}),
	fetch("step.distinct", []operand{anEntity, somePaths}, types.NewSet(aRow), func(r *reading, a arguments) *ast.Term {
		return r.distinct(a.text(0), a.names())
	}),
	fetch("step.instance", []operand{anInstance}, anyObject, func(r *reading, a arguments) *ast.Term {
		return r.document(a.instance)
	}),
	fetch("step.id", []operand{anInstance}, types.S, func(r *reading, a arguments) *ast.Term {
		return ast.StringTerm(r.p.Label(a.instance))
	}),
	fetch("step.is", []operand{anInstance, someEntities}, types.B, func(r *reading, a arguments) *ast.Term {
		return r.is(a.instance, a.names())
	}),
	fetch("step.get", []operand{anInstance, aPath}, types.A, func(r *reading, a arguments) *ast.Term {
		return r.get(a.instance, a.text(1))
	}),
	fetch("step.size", []operand{anInstance, aPath}, types.N, func(r *reading, a arguments) *ast.Term {
		return r.size(a.instance, a.text(1))
	}),
	fetch("step.users", []operand{anInstance, aRole}, anyObjects, func(r *reading, a arguments) *ast.Term {
		return r.users("users", a.instance, a.text(1), r.document)
	}),
	fetch("step.user_refs", []operand{anInstance, aRole}, anyObjects, func(r *reading, a arguments) *ast.Term {
		return r.users("user_refs", a.instance, a.text(1), r.documents.Reference)
	}),
	fetch("step.count_users", []operand{someInstances, aRole}, types.N, func(r *reading, a arguments) *ast.Term {
		return r.countUsers(a.instances, a.text(1))
	}),
	fetch("step.reach", []operand{someInstances, someMoves, anEntity}, anyObjects, func(r *reading, a arguments) *ast.Term {
		return array(r.reach(a.instances, a.names(), r.kind(a.text(2))), r.document)
	}),
	fetch("step.reach_refs", []operand{someInstances, someMoves, anEntity}, anyObjects, func(r *reading, a arguments) *ast.Term {
		return array(r.reach(a.instances, a.names(), r.kind(a.text(2))), r.documents.Reference)
	}),
	fetch("step.unreached", []operand{someInstances, someMoves, anEntity}, anyObjects, func(r *reading, a arguments) *ast.Term {
		return array(without(r.search(a.text(2)), r.reach(a.instances, a.names(), r.kind(a.text(2)))), r.documents.Reference)
	}),
	fetch("step.cycles", []operand{anEntity, aPath, aPath}, types.NewArray(nil, anyObjects), func(r *reading, a arguments) *ast.Term {
		return r.cycles(a.text(0), a.text(1), a.text(2))
	}),
	fetch("step.file", []operand{aString}, anyObject, func(r *reading, a arguments) *ast.Term {
		found := r.locator().Look(a.text(0))
		return ast.ObjectTerm(textItem("status", string(found.Status)), textItem("path", found.Path))
	}),
}

func fetch(name string, operands []operand, result types.Type, call func(*reading, arguments) *ast.Term) builtin[*reading] {
	return builtin[*reading]{name, operands, result, func(r *reading, a arguments) (*ast.Term, error) { return call(r, a), nil }}
}

func textItem(key, text string) [2]*ast.Term {
	return ast.Item(ast.StringTerm(key), ast.StringTerm(text))
}

// admit finds the instance that a call is about. For a house rule it also
// checks the names, which may have been computed.
func (r *reading) admit(operands []operand, a arguments) (arguments, bool, error) {
	if r.doubts.dashed() {
		return a, false, errDashed
	}
	if a.location != nil && r.house[a.location.File] {
		for n, o := range operands {
			if err := r.names.checkOperand(o, a.terms[n], r.custom.OtherEntities); err != nil {
				return a, false, err
			}
		}
	}
	found := true
	switch operands[0] {
	case anInstance:
		a.instance = r.documents.Resolve(a.terms[0].Value)
		found = a.instance != part21.None
	case someInstances:
		a.instances, found = r.resolveAll(a.terms[0])
	}
	return a, found, nil
}

// resolveAll takes instances, and the names of entities for all of theirs. It reports false for anything else.
func (r *reading) resolveAll(term *ast.Term) (instances []part21.Instance, found bool) {
	for _, member := range members(term) {
		if name, ok := member.Value.(ast.String); ok && namesEntity(string(name)) {
			instances = append(instances, r.kind(string(name)).extent()...)
			continue
		}
		i := r.documents.Resolve(member.Value)
		if i == part21.None {
			return nil, false
		}
		instances = append(instances, i)
	}
	return instances, true
}

func namesEntity(text string) bool { return !strings.HasPrefix(text, "#") }
