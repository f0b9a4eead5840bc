package builtin

import (
	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
)

var userBuiltins = []Builtin[*Reader]{{
	Name: "step.users", Operands: takes(anInstance, aRole), Result: documentsOf(aRole),
	Doc: "The documents of the instances that refer to `x` in a role. These are its *users*.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return r.users("users", a.instance, a.Text(1), r.document)
	}),
}, {
	Name: "step.user_refs", Operands: takes(anInstance, aRole), Result: referencesOf(aRole),
	Doc: "References to the users of `x` in a role.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term {
		return r.users("user_refs", a.instance, a.Text(1), r.Documents.Reference)
	}),
}, {
	Name: "step.count_users", Operands: takes(someInstances, aRole), Result: Result{Type: types.N},
	Doc:  "The number of users in a role, added up over `xs`.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.countUsers(a.instances, a.Text(1)) }),
}}

// users returns the users of an instance in a role, each as form gives it.
func (r *Reader) users(builtin string, i part21.Instance, name string, form func(part21.Instance) *ast.Term) *ast.Term {
	return r.recall(question{builtin, i, name}, func() (*ast.Term, int) {
		var users []*ast.Term
		r.eachUser(i, r.role(name), func(user part21.Instance) {
			r.dependencies.step(i, user)
			users = append(users, form(user))
		})
		return ast.ArrayTerm(users...), len(r.p.Uses(i))
	})
}

// countUsers adds up the number of users that each of some instances has in a role.
func (r *Reader) countUsers(instances []part21.Instance, name string) *ast.Term {
	o := r.role(name)
	count := func() (*ast.Term, int) {
		users, cost := 0, 0
		for _, i := range instances {
			r.eachUser(i, o, func(part21.Instance) { users++ })
			cost += len(r.p.Uses(i))
		}
		return number(users), cost
	}
	if len(instances) == 1 {
		return r.recall(question{"count_users", instances[0], name}, count)
	}
	sum, _ := count()
	return sum
}
