package express

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// Digest returns a short hash of what a tree says. It is blind to case, layout,
// remarks, redundant parentheses, where a string is split by +, and the schema
// prefix of type and role strings: all that differs between copies of one
// function in several long forms.
func Digest(n Node) string {
	hash := sha256.New()
	describe(hash, n)
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// describe writes a tree in a form that no different tree shares.
func describe(w io.Writer, n Node) {
	if text, ok := ConstantString(n); ok {
		fmt.Fprintf(w, "%q", withoutSchema(text))
		return
	}
	fmt.Fprintf(w, "(%T %v", n, traits(n))
	Children(n, func(child Node) { describe(w, child) })
	fmt.Fprint(w, ")")
}

// ConstantString returns the value of string literals joined by +.
func ConstantString(n Node) (string, bool) {
	switch n := n.(type) {
	case *StringLit:
		return n.Value, true
	case *Infix:
		if n.Op != Plus {
			break
		}
		if tail, ok := ConstantString(n.Y); ok {
			head, ok := ConstantString(n.X)
			return head + tail, ok
		}
	}
	return "", false
}

var qualifiedName = regexp.MustCompile(`^[A-Za-z]\w*\.([A-Za-z][\w.]*)?$`)

func withoutSchema(text string) string {
	if match := qualifiedName.FindStringSubmatch(text); match != nil {
		return "." + strings.ToUpper(match[1])
	}
	return text
}

// traits returns what a node says beyond its children, with enough to tell
// which part each child plays.
func traits(n Node) []any {
	switch n := n.(type) {
	case *Name:
		return []any{n.Name}
	case *IntegerLit:
		return []any{n.Value}
	case *RealLit:
		return []any{n.Value}
	case *BinaryLit:
		return []any{n.Bits}
	case *Unary:
		return []any{n.Op}
	case *Infix:
		return []any{n.Op}
	case *Interval:
		return []any{n.LowOp, n.HighOp}
	case *Call:
		return []any{n.Name.Name}
	case *Field:
		return []any{n.Name.Name}
	case *Group:
		return []any{n.Entity.Name}
	case *Query:
		return []any{n.Variable.Name}
	case *AggregateLit:
		return collect(n.Elements, func(e Element) any { return e.Repeat != nil })
	case *CallStmt:
		return []any{n.Name.Name}
	case *If:
		return []any{len(n.Then)}
	case *Case:
		return collect(n.Actions, func(a CaseAction) any { return len(a.Labels) })
	case *Repeat:
		return []any{n.Variable.Name, n.By != nil, n.While != nil, n.Until != nil}
	case *Alias:
		return []any{n.Name.Name}
	}
	return declarationTraits(n)
}

func declarationTraits(n Node) []any {
	switch n := n.(type) {
	case *NamedType:
		return []any{n.Name}
	case *SimpleType:
		return []any{n.Kind, n.Fixed}
	case *AggregateType:
		return []any{n.Kind, n.Optional, n.Unique}
	case *ChoiceType:
		return []any{n.Kind, n.Extensible, n.GenericEntity, n.BasedOn.Name, names(n.Items)}
	case *Schema:
		return []any{n.Name.Name, n.Version}
	case *Import:
		return []any{n.Use, n.Schema.Name, collect(n.Items, func(i ImportItem) any { return i.Name.Name + ">" + i.As.Name })}
	case *TypeDecl:
		return []any{n.Name.Name}
	case *Entity:
		return []any{n.Name.Name, n.Abstract, names(n.SubtypeOf)}
	case *Attribute:
		return []any{n.path(), n.Renamed.Name, n.Optional, n.For.path()}
	case *Unique:
		return []any{n.Label, collect(n.Attributes, func(a AttributeRef) any { return a.path() })}
	case *Where:
		return []any{n.Label}
	case *SupertypeExpr:
		return []any{n.Op, n.Name.Name}
	case *SubtypeConstraint:
		return []any{n.Name.Name, n.Entity.Name, n.Abstract, names(n.TotalOver)}
	case *Variable:
		return []any{n.Name.Name, n.Var}
	case *Algorithm:
		return []any{n.Name.Name, len(n.Parameters), len(n.Block().Constants)}
	case *Rule:
		return []any{n.Name.Name, names(n.For), len(n.Constants)}
	}
	return nil
}

func (a AttributeRef) path() string { return a.Entity.Name + "." + a.Name.Name }

func names(idents []Ident) []any { return collect(idents, func(i Ident) any { return i.Name }) }

func collect[T any](items []T, trait func(T) any) []any {
	traits := make([]any, len(items))
	for i, item := range items {
		traits[i] = trait(item)
	}
	return traits
}
