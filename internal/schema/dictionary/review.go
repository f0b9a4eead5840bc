package dictionary

import (
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/express"
)

// Review returns the schema's warnings, with those that loading does not spend
// time on: strings that name no type, and the names in a published text.
func (s *Schema) Review() []Diagnostic {
	r := &resolver{schema: s, table: s.Scope.table, scopes: s.scopes, declarations: s.declarations, rules: s.Rules}
	r.warnings = slices.Clone(s.Warnings)
	r.checkNamesIn(func(scope *Scope) bool { return scope.File.Published })
	// A short form's strings often name types that only its importers will have.
	if len(s.scopes) == 1 {
		r.checkTypeStrings()
	}
	return r.warnings.sorted()
}

// typeString matches 'SCHEMA.TYPE' and 'SCHEMA.ENTITY.ATTRIBUTE'.
var typeString = regexp.MustCompile(`^([A-Z][A-Z0-9_]*)\.([A-Z][A-Z0-9_]*)(?:\.([A-Z][A-Z0-9_]*))?$`)

// checkTypeStrings reports, once each, the strings for TYPEOF and USEDIN that can match nothing.
func (r *resolver) checkTypeStrings() {
	s, seen := r.schema.Scope, map[string]bool{}
	express.Walk(s.Syntax, func(n express.Node) bool {
		text, constant := express.ConstantString(n)
		if !constant {
			// What is joined to a computed string is only a part of a name.
			infix, ok := n.(*express.Infix)
			return !ok || infix.Op != express.Plus || !isString(infix.X) && !isString(infix.Y)
		}
		if match := typeString.FindStringSubmatch(text); match != nil && strings.EqualFold(match[1], s.Name) && !seen[text] {
			seen[text] = true
			r.checkTypeString(s, n, strings.ToLower(match[2]), strings.ToLower(match[3]))
		}
		return false
	})
}

func isString(x express.Expr) bool {
	if infix, ok := x.(*express.Infix); ok {
		x = infix.Y
	}
	_, ok := x.(*express.StringLit)
	return ok
}

func (r *resolver) checkTypeString(s *Scope, at express.Node, name, attribute string) {
	switch d := s.declared(name); {
	case !isNamedType(d):
		r.warnings.unknown(s, express.Ident{Span: at.Extent(), Name: name},
			"this string can match nothing, for there is no type %s", s.names(s.visible, isNamedType))
	case attribute != "" && is[*Entity](d) && d.(*Entity).Attribute(attribute) == nil:
		r.warnings.unknown(s, express.Ident{Span: at.Extent(), Name: attribute},
			"this string can match nothing, for "+name+" has no attribute %s", d.(*Entity).attributeNames)
	}
}
