// Package outline describes a schema, or one of its declarations, to a person.
package outline

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/mitchellh/go-wordwrap"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/inert"
)

const width = 100

// Write describes the declaration of that name, which the schema has.
// The schema is called label.
func Write(w io.Writer, s *dictionary.Schema, label, name string) error {
	p := &page{schema: s, label: label}
	switch {
	case s.Entity(name) != nil:
		p.entity(s.Entity(name))
	case s.Type(name) != nil:
		p.definedType(s.Type(name))
	default:
		p.other(name)
	}
	_, err := io.WriteString(w, inert.Lines(p.String()))
	return err
}

type page struct {
	strings.Builder
	schema *dictionary.Schema
	label  string
}

func (p *page) title(kind, name string, s *dictionary.Scope, n express.Node) {
	fmt.Fprintf(p, "%s %s, in %s", kind, name, p.label)
	if s.File.Path == p.label {
		line, _ := s.File.Position(n)
		fmt.Fprintf(p, " at line %d", line)
	} else if !p.schema.Open {
		fmt.Fprintf(p, " from %s", s.Name)
	}
	p.WriteString("\n")
}

// table writes a heading and its rows, unless there are none.
func (p *page) table(heading string, rows [][]string) {
	if len(rows) == 0 {
		return
	}
	fmt.Fprintf(p, "\n%s:\n", heading)
	table := tabwriter.NewWriter(p, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(table, "  "+strings.Join(row, "\t"))
	}
	_ = table.Flush()
}

// list writes a heading and its names, unless there are none.
func (p *page) list(heading string, names []string) {
	if len(names) > 0 {
		fmt.Fprintf(p, "\n%s:\n%s\n", heading, indented(strings.Join(names, ", "), "  "))
	}
}

// rule is a rule's id and its text, which is empty where that is too long to show.
type rule struct{ id, text string }

func (p *page) rules(rules []rule) {
	if len(rules) > 0 {
		p.WriteString("\nRules:\n")
	}
	for _, r := range rules {
		fmt.Fprintf(p, "  %s\n", r.id)
		if r.text != "" {
			fmt.Fprintln(p, indented(r.text, "      "))
		}
	}
}

func whereRules(clauses []*dictionary.Where) []rule {
	var rules []rule
	for _, w := range clauses {
		rules = append(rules, rule{w.ID, oneLine(w.Scope, w.Syntax.Expr())})
	}
	return rules
}

func indented(text, indent string) string {
	return indent + strings.ReplaceAll(wordwrap.WrapString(text, uint(width-len(indent))), "\n", "\n"+indent)
}

func oneLine(s *dictionary.Scope, n express.Node) string { return express.OneLine(s.File.Source(n)) }

func (p *page) definedType(t *dictionary.DefinedType) {
	p.title("type", t.Name, t.Scope, t.Syntax)
	switch choice := t.Type.Choice; {
	case choice == nil || t.Underlying != nil:
		p.table("Values", [][]string{{oneLine(t.Scope, t.Syntax.Type)}})
	case t.Type.Kind == express.Enumeration:
		p.list("Enumeration of", choice.Items)
	case len(choice.Members) == 0:
		p.WriteString("\nAn extensible select to which nothing is added.\n")
	default:
		var names []string
		for _, member := range choice.Members {
			names = append(names, dictionary.NameOf(member))
		}
		p.list("Select of", slices.Sorted(slices.Values(names)))
	}
	var rules []rule
	for ; t != nil; t = t.Underlying {
		rules = append(rules, whereRules(t.Where)...)
	}
	p.rules(rules)
}

// other writes a constant, an algorithm or a global rule as the schema does.
func (p *page) other(name string) {
	quote := func(kind string, s *dictionary.Scope, n express.Node) {
		p.title(kind, name, s, n)
		fmt.Fprintf(p, "\n%s\n", strings.ReplaceAll(s.File.Source(n), "\t", "    "))
	}
	switch d := p.schema.Scope.Lookup(name).(type) {
	case *dictionary.Algorithm:
		quote("algorithm", d.Scope, d.Syntax)
	case *dictionary.Constant:
		quote("constant", d.Scope, d.Syntax)
	}
	for _, r := range p.schema.Rules {
		if r.Name == name {
			quote("global rule", r.Scope, r.Syntax)
		}
	}
}
