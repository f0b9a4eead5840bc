package outline

import (
	"slices"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/schema/dictionary"
)

func (p *page) entity(e *dictionary.Entity) {
	kind := "entity"
	if e.Abstract {
		kind = "abstract entity"
	}
	p.title(kind, e.Name, e.Scope, e.Syntax)
	p.list("Supertypes", entityNames(e.Lineage[:len(e.Lineage)-1]))
	p.list("Subtypes", slices.Sorted(slices.Values(entityNames(e.Subtypes))))

	var record [][]string
	for i, origin := range e.Record() {
		a := latest(e, origin)
		record = append(record, append([]string{strconv.Itoa(i + 1)}, columns(a)...))
	}
	p.table("Attributes, in file order", record)
	p.table("Derived, and not in the file", unwritten(e, dictionary.Derived))
	p.table("Inverse", unwritten(e, dictionary.Inverse))
	p.rules(p.entityRules(e))
}

func entityNames(entities []*dictionary.Entity) []string {
	names := make([]string, len(entities))
	for i, e := range entities {
		names[i] = e.Name
	}
	return names
}

// latest returns the redeclaration of an attribute that holds for an entity.
// One that derives it outweighs any on another line of ancestors.
func latest(e *dictionary.Entity, origin *dictionary.Attribute) *dictionary.Attribute {
	holds := origin
	for _, ancestor := range e.Lineage {
		for _, a := range ancestor.Attributes {
			if a.Origin == origin && (holds.Kind != dictionary.Derived || a.Kind == dictionary.Derived) {
				holds = a
			}
		}
	}
	return holds
}

// columns returns an attribute's name, its type and where it comes from.
func columns(a *dictionary.Attribute) []string {
	dataType, from := oneLine(a.Entity.Scope, a.Syntax.Type), "from "+a.Origin.Entity.Name
	switch {
	case a.Kind == dictionary.Inverse:
		dataType += " FOR " + a.Syntax.For.Name.Name
	case a.Optional:
		dataType = "OPTIONAL " + dataType
	}
	switch {
	case a.Kind == dictionary.Derived && a.Origin.Kind == dictionary.Explicit:
		from += ", derived in " + a.Entity.Name + ": write *"
	case a.Name != a.Origin.Name:
		from += ", where it is " + a.Origin.Name
	case a != a.Origin:
		from += ", redeclared in " + a.Entity.Name
	}
	return []string{a.Name, dataType, from}
}

func unwritten(e *dictionary.Entity, kind dictionary.AttributeKind) [][]string {
	var rows [][]string
	for _, ancestor := range e.Lineage {
		for _, a := range ancestor.Attributes {
			if a.Kind == kind && a.Origin == a {
				rows = append(rows, columns(latest(e, a)))
			}
		}
	}
	return rows
}

func (p *page) entityRules(e *dictionary.Entity) []rule {
	var rules []rule
	for _, ancestor := range e.Lineage {
		for _, u := range ancestor.Unique {
			text := oneLine(ancestor.Scope, u.Syntax)
			if u.Syntax.Label != "" {
				_, text, _ = strings.Cut(text, ":")
			}
			rules = append(rules, rule{u.ID, strings.TrimSpace(text)})
		}
		rules = append(rules, whereRules(ancestor.Where)...)
	}
	for _, global := range p.schema.Rules {
		if slices.ContainsFunc(global.For, e.Is) {
			for _, clause := range global.Where {
				rules = append(rules, rule{id: clause.ID})
			}
		}
	}
	return rules
}
