// Package term reads and makes the values that pass between Go and Rego.
package term

import "github.com/open-policy-agent/opa/v1/ast"

// Members returns those of an array or a set, or else the term itself.
func Members(t *ast.Term) []*ast.Term {
	switch v := t.Value.(type) {
	case ast.Set:
		return v.Slice()
	case *ast.Array:
		terms := make([]*ast.Term, v.Len())
		for n := range terms {
			terms[n] = v.Elem(n)
		}
		return terms
	}
	return []*ast.Term{t}
}

// Strings returns the members that are strings, and whether all are.
func Strings(t *ast.Term) (texts []string, all bool) {
	terms := Members(t)
	for _, member := range terms {
		if text, ok := member.Value.(ast.String); ok {
			texts = append(texts, string(text))
		}
	}
	return texts, len(texts) == len(terms)
}

// TextItem returns a key with a string, for an object.
func TextItem(key, text string) [2]*ast.Term {
	return ast.Item(ast.StringTerm(key), ast.StringTerm(text))
}

// Array returns that of some values, each as form gives it.
func Array[T any](values []T, form func(T) *ast.Term) *ast.Term {
	terms := make([]*ast.Term, len(values))
	for n, v := range values {
		terms[n] = form(v)
	}
	return ast.ArrayTerm(terms...)
}

// ConstantPath returns the strings that a reference starts with.
func ConstantPath(ref ast.Ref) []string {
	var names []string
	for _, term := range ref {
		name, ok := term.Value.(ast.String)
		if !ok {
			break
		}
		names = append(names, string(name))
	}
	return names
}
