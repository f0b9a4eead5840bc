package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Evidence says why a rule is FALSE.
type Evidence struct {
	// Part is the operand of the rule's outermost ANDs that is FALSE.
	Part express.Expr
	// Query is set where Part forbids all that a QUERY selects, and the instance at fault is among it.
	Query *express.Query
	// Attribute is the one attribute of the instance at fault that Part reads, or nil.
	Attribute *dictionary.Attribute
	Facts     []Fact
}

// Fact is the value of one expression of a rule.
type Fact struct {
	// Source is the expression as it is written.
	Source string
	Value  Value
	Role   Role
	// Among is the source of a QUERY, as it is written. Source is then its condition.
	Among string
	// Function names the function that holds the expression, where the rule itself does not.
	Function string
}

// Role says how a fact bears on a rule.
type Role uint8

// The roles of a fact.
const (
	// Operand is a value that was compared or passed on.
	Operand Role = iota
	// Witness is a member that a QUERY selects where none may be, or at which a loop gave up.
	Witness
	// Decisive is the condition that settled the result of a function.
	Decisive
)

const maxFacts = 10

func (ev *Evidence) note(f Fact) {
	repeats := func(known Fact) bool {
		return known.Source == f.Source && known.Value == f.Value && (known.Role == f.Role || f.Value.isEntity())
	}
	if len(ev.Facts) < maxFacts && !slices.ContainsFunc(ev.Facts, repeats) {
		ev.Facts = append(ev.Facts, f)
	}
}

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

func isName(x express.Expr, name string) bool {
	n, ok := x.(*express.Name)
	return ok && n.Name == name
}

func ungrouped(x express.Expr) express.Expr {
	if group, ok := x.(*express.Group); ok {
		return ungrouped(group.X)
	}
	return x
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

// emptinessTest recognises a test of whether a QUERY selects anything. It
// returns the query, and the value that the test has where it selects nothing.
func emptinessTest(x express.Expr) (*express.Query, Truth) {
	if not, ok := x.(*express.Unary); ok && not.Op == express.Not {
		query, empty := emptinessTest(not.X)
		return query, empty.not()
	}
	test, ok := x.(*express.Infix)
	if !ok {
		return nil, Unknown
	}
	if list, ok := test.Y.(*express.AggregateLit); ok && len(list.Elements) == 0 && test.Op == express.Equal {
		query, _ := test.X.(*express.Query)
		return query, True
	}
	size, limit := test.X, test.Y
	if _, ok := size.(*express.IntegerLit); ok && test.Op == express.Equal {
		size, limit = limit, size
	}
	query, _ := argumentOf(size, "sizeof").(*express.Query)
	if n, ok := limit.(*express.IntegerLit); ok {
		if empty, ok := emptinessTests[sizeTest{test.Op, n.Value}]; ok {
			return query, empty
		}
	}
	return nil, Unknown
}

type sizeTest struct {
	op    express.Operator
	limit int64
}

var emptinessTests = map[sizeTest]Truth{
	{express.Equal, 0}: True, {express.LessEqual, 0}: True, {express.Less, 1}: True,
	{express.NotEqual, 0}: False, {express.Greater, 0}: False, {express.GreaterEqual, 1}: False,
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
