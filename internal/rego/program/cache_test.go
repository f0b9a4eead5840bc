package program

import (
	"testing"

	"github.com/open-policy-agent/opa/v1/ast"
)

func call(function string, argument *ast.Term) ast.Ref {
	return ast.Ref{ast.NewTerm(ast.MustParseRef(function)), argument}
}

func TestOnlySupportValuesOutlastAnEvaluation(t *testing.T) {
	for name, test := range map[string]struct {
		key  ast.Ref
		kept bool
	}{
		"a support rule":           {ast.MustParseRef("data.support.parts.all"), true},
		"a support function":       {call("data.support.parts.named", ast.StringTerm("bolt")), true},
		"a call about an instance": {call("data.support.parts.name", ast.MustParseTerm(`{"ref": "#1"}`)), false},
		"a policy's own rule":      {ast.MustParseRef("data.practice.child_count.deny"), false},
	} {
		shared := Values{}
		first := newMemo(shared)
		first.Put(test.key, ast.BooleanTerm(true))
		if value, _ := first.Get(test.key); value == nil {
			t.Errorf("%s is not kept during its evaluation", name)
		}
		if value, _ := newMemo(shared).Get(test.key); (value != nil) != test.kept {
			t.Errorf("%s in the next evaluation: got %v", name, value)
		}
	}
}

func TestAValueUnderWithIsNeitherSeenNorShared(t *testing.T) {
	key, m := ast.MustParseRef("data.support.parts.all"), newMemo(Values{})
	m.Put(key, ast.StringTerm("outside"))
	m.Push()
	if value, undefined := m.Get(key); value != nil || undefined {
		t.Errorf("under with: got %v, %v", value, undefined)
	}
	m.Put(key, ast.StringTerm("inside"))
	m.Pop()
	if value, _ := m.Get(key); !value.Equal(ast.StringTerm("outside")) {
		t.Errorf("after with: got %v", value)
	}
}

func TestAnUndefinedRuleIsRemembered(t *testing.T) {
	key, m := ast.MustParseRef("data.lib.units.length"), newMemo(nil)
	m.Put(key, nil)
	if value, undefined := m.Get(key); value != nil || !undefined {
		t.Errorf("got %v, %v", value, undefined)
	}
}
