package term

import (
	"encoding/json"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/util"
)

// Encoder makes terms of Go values as JSON would write them. It makes each
// scalar once, since most keys and values recur in every record of a list.
type Encoder map[any]*ast.Term

// Of returns the term of a value.
func (e Encoder) Of(value any) (*ast.Term, error) {
	text, err := json.Marshal(value)
	if err != nil {
		return nil, err
	}
	return e.Decode(text)
}

// Decode returns the term of a JSON text.
func (e Encoder) Decode(text []byte) (*ast.Term, error) {
	var decoded any
	if err := util.UnmarshalJSON(text, &decoded); err != nil {
		return nil, err
	}
	return e.term(decoded), nil
}

var noMembers = ast.ArrayTerm()

func (e Encoder) term(decoded any) *ast.Term {
	switch v := decoded.(type) {
	case []any:
		if len(v) == 0 {
			return noMembers
		}
		return Array(v, e.term)
	case map[string]any:
		items := make([][2]*ast.Term, 0, len(v))
		for key, member := range v {
			items = append(items, ast.Item(e.term(key), e.term(member)))
		}
		return ast.ObjectTerm(items...)
	}
	if e[decoded] == nil {
		e[decoded] = ast.NewTerm(ast.MustInterfaceToValue(decoded))
	}
	return e[decoded]
}

// JSON returns the text of a term.
func JSON(t *ast.Term) (json.RawMessage, error) {
	value, err := ast.JSON(t.Value)
	if err != nil {
		return nil, err
	}
	return json.Marshal(value)
}
