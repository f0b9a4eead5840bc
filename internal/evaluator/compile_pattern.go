package evaluator

import "github.com/steplint/steplint/internal/schema/express"

// The compiler, the plans and the explanations look for these forms in the text of a rule.

// argumentOf returns the argument of a call of a built-in function of one parameter, or nil.
func argumentOf(x express.Expr, function string) express.Expr {
	if call, ok := x.(*express.Call); ok && call.Name.Name == function && len(call.Args) == 1 {
		return call.Args[0]
	}
	return nil
}

// conjuncts returns the operands of a chain of ANDs.
func conjuncts(x express.Expr) []express.Expr {
	if and, ok := x.(*express.Infix); ok && and.Op == express.And {
		return append(conjuncts(and.X), conjuncts(and.Y)...)
	}
	return []express.Expr{x}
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
