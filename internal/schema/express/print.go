package express

import (
	"fmt"
	"strings"
)

// NormalForm returns a tree as one line of EXPRESS, which is the same for all
// copies of a declaration in several long forms:
//
//   - Reserved words are in upper case and names in lower case. There are no remarks.
//   - Parentheses stand only where the grammar needs them.
//   - Strings that + joins are one, and one that names a type or a role has lost
//     its schema: 'SHOP.' + 'Bolt' becomes '.BOLT'.
//   - Each name has a declaration of its own, and a generic type has no label.
//
// The normal form of a schema parses to a tree with the same normal form.
func NormalForm(n Node) string {
	var p printer
	p.node(n)
	return p.text.String()
}

type printer struct{ text strings.Builder }

func (p *printer) node(n Node) {
	switch n := n.(type) {
	case Stmt: // It comes first because a CallStmt is an Expr too.
		p.statement(n)
	case Expr:
		p.expression(n)
	case Type:
		p.dataType(n)
	default:
		p.declaration(n)
	}
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.text.WriteString(text)
	}
}

func (p *printer) writeIf(wanted bool, texts ...string) {
	if wanted {
		p.write(texts...)
	}
}

// between writes a node between two texts, and nothing where the node is nil.
func (p *printer) between(before string, n Node, after string) {
	if n != nil {
		p.write(before)
		p.node(n)
		p.write(after)
	}
}

// printList writes items between two texts, and nothing where there are none.
func printList[T any](p *printer, before string, items []T, separator, after string, item func(T)) {
	for _, it := range items {
		p.write(before)
		item(it)
		before = separator
	}
	p.writeIf(len(items) > 0, after)
}

func printNodes[N Node](p *printer, before string, nodes []N, separator, after string) {
	printList(p, before, nodes, separator, after, func(n N) { p.node(n) })
}

// printEach writes declarations or statements, with a space before each.
func printEach[N Node](p *printer, nodes []N) { printNodes(p, " ", nodes, " ", "") }

func (p *printer) names(before string, names []Ident, after string) {
	printList(p, before, names, ", ", after, func(name Ident) { p.write(name.Name) })
}

// unprintable stops at a kind of node that the printer lacks, which would otherwise be left out of digests.
func unprintable(n Node) { panic(fmt.Sprintf("express: %T has no normal form", n)) }
