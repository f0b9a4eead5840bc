package evaluator

import (
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/express"
)

// decideDimensions takes check_geometric_dimension(points, directions, contexts),
// which judges each point and direction alone. So the function itself can be
// asked about them one at a time.
func (g *Global) decideDimensions(x *express.Call, result *GlobalResult) {
	e, r, args := g.c.e, g.c.callee(x.Name.Name), g.c.expressions(x.Args)
	g.begin()
	items, contexts := [2]Value{args[0](), args[1]()}, args[2]()
	broken := func(points, directions Value) bool {
		e.taint = g.taint
		return r.applyAll(points, directions, contexts).Truth() == False
	}
	if !broken(items[0], items[1]) && !e.isUnreliable(false) {
		return
	}
	if broken(empty(Set), empty(Set)) {
		if g.isViolation(true, result) {
			facts := []Fact{{Source: g.c.scope.File.Source(x.Args[2]), Value: contexts}}
			result.Violations = append(result.Violations, explained(part21.None, Evidence{Part: x, Facts: facts}))
		}
		return
	}
	for n, name := range []string{"coordinates", "direction_ratios"} {
		f, alone := e.field(name, nil), [2]Value{empty(Set), empty(Set)}
		for member := range e.Members(items[n]) {
			if alone[n] = e.single(member); g.isViolation(broken(alone[0], alone[1]), result) {
				evidence := Evidence{Part: x, Attribute: f.in(e.classOf(member)), Facts: []Fact{{Source: name, Value: f.read(member)}}}
				result.Violations = append(result.Violations, explained(member.Instance(), evidence))
			}
		}
	}
}
