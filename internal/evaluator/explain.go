package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// explainer evaluates the parts of an expression again, and notes those that
// decided its value. It is compiled apart, so rules that hold pay nothing for it.
type explainer func(*Evidence)

func both(first, second explainer) explainer {
	return func(ev *Evidence) {
		first(ev)
		second(ev)
	}
}

func nothing(*Evidence) {}

// explainFalse explains a rule that is FALSE by the first of its conjuncts that is.
func (c *compiler) explainFalse(x express.Expr) explainer {
	parts := conjuncts(x)
	tests, reasons := make([]condition, len(parts)), make([]explainer, len(parts))
	attributes := make([]*dictionary.Attribute, len(parts))
	for i, part := range parts {
		tests[i], reasons[i], attributes[i] = c.condition(part), c.explainTruth(part, False), c.soleAttribute(part, "self")
	}
	return func(ev *Evidence) {
		for i, test := range tests {
			if i == len(tests)-1 || test() == False {
				ev.Part, ev.Attribute = parts[i], attributes[i]
				reasons[i](ev)
				return
			}
		}
	}
}

// soleAttribute returns the attribute of a variable that x reads, if it reads just one.
func (c *compiler) soleAttribute(x express.Expr, variable string) *dictionary.Attribute {
	var read []*dictionary.Attribute
	express.Walk(x, func(n express.Node) bool {
		var a *dictionary.Attribute
		switch n := n.(type) {
		case *express.Name:
			a = c.attribute(n.Name)
		case *express.Field:
			if isName(ungrouped(n.X), variable) {
				a = c.attributeOf(n)
			}
		}
		if a != nil && !slices.Contains(read, a.Origin) {
			read = append(read, a.Origin)
		}
		return true
	})
	if len(read) != 1 {
		return nil
	}
	return read[0]
}

// explainTruth explains why a logical expression has the value that it is known to have.
func (c *compiler) explainTruth(x express.Expr, value Truth) explainer {
	switch x := x.(type) {
	case *express.Unary:
		return c.explainTruth(x.X, value.not())
	case *express.Interval:
		return both(c.operand(x.X), both(c.operand(x.Low), c.operand(x.High)))
	case *express.Call:
		return both(c.arguments(x), c.explainCall(x, value))
	case *express.Infix:
		switch {
		case x.Op == express.And && value == True, x.Op == express.Or && value == False:
			return both(c.explainTruth(x.X, value), c.explainTruth(x.Y, value))
		case x.Op == express.And, x.Op == express.Or:
			return c.either(x.X, value, c.explainTruth(x.X, value), c.explainTruth(x.Y, value))
		}
		if query, empty := emptinessTest(x); query != nil && empty != value {
			return c.witness(query)
		}
		return both(c.operand(x.X), c.operand(x.Y))
	}
	return c.operand(x)
}

// either explains by then where x has a value, and by otherwise where it has not.
func (c *compiler) either(x express.Expr, value Truth, then, otherwise explainer) explainer {
	test := c.condition(x)
	return func(ev *Evidence) {
		if test() == value {
			then(ev)
		} else {
			otherwise(ev)
		}
	}
}

// witness notes the first member that a query selects, and why it does.
func (c *compiler) witness(x *express.Query) explainer {
	s := c.selection(x)
	reason := s.inner.explainTruth(x.Condition, True)
	return func(ev *Evidence) {
		for member := range c.e.Members(s.source()) {
			if s.keeps(member) {
				ev.note(Fact{Source: x.Variable.Name, Value: member, Role: Witness})
				reason(ev)
				return
			}
		}
	}
}

// operand notes what a reader needs in order to see the value of an expression.
func (c *compiler) operand(x express.Expr) explainer {
	if _, ok := c.literal(x); ok {
		return nothing
	}
	if _, subject := c.typeIntersection(x); subject != nil {
		return c.fact(subject)
	}
	if subject := argumentOf(x, "typeof"); subject != nil {
		return c.fact(subject)
	}
	switch x := x.(type) {
	case *express.Call:
		switch x.Name.Name {
		case "sizeof", "hiindex", "exists":
			return c.arguments(x)
		}
		if c.entity(x.Name.Name) != nil {
			return c.arguments(x)
		}
		return both(c.fact(x), c.arguments(x))
	case *express.Query:
		return both(c.labelled(x, Fact{Source: c.scope.File.Source(x.Condition), Among: c.scope.File.Source(x.Source)}), c.operand(x.Source))
	case *express.Field:
		if _, ok := c.qualifiedItem(x); ok {
			return nothing
		}
	case *express.Name:
		if x.Name == "self" && c.owners != nil || c.lookup(x.Name) == nil && c.attribute(x.Name) == nil && c.entity(x.Name) == nil {
			return nothing
		}
	case *express.Unary:
		return c.operand(x.X)
	case *express.Infix:
		return both(c.operand(x.X), c.operand(x.Y))
	}
	return c.fact(x)
}

func (c *compiler) arguments(x *express.Call) explainer {
	all := nothing
	for _, argument := range x.Args {
		all = both(all, c.operand(argument))
	}
	return all
}

func (c *compiler) fact(x express.Expr) explainer {
	return c.labelled(x, Fact{Source: c.scope.File.Source(x)})
}

func (c *compiler) labelled(x express.Expr, fact Fact) explainer {
	value := c.expression(x)
	return func(ev *Evidence) {
		found := fact
		found.Value = value()
		ev.note(found)
	}
}
