package rules

import (
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// attributePath matches an operand that only reads attributes, such as "x.ends[1].name", with its first and last names.
var attributePath = regexp.MustCompile(`^(\w+)(?:\[[^\]]*\])?(?:(?:\.\w+(?:\[[^\]]*\])?)*\.(\w+(?:\[\d+\])?))?$`)

// readings words the facts that a user can find in the file, in the order in which the rule
// read them. The variables of a rule and the results of its functions are not among them.
func (w *messageWriter) readings(r *rule, i part21.Instance, facts []evaluator.Fact) (lines []string) {
	var shown []evaluator.Value
	for _, f := range facts {
		line := w.reading(r, i, f)
		if line != "" && !slices.Contains(lines, line) && (f.Value.Kind() != evaluator.Instance || !slices.Contains(shown, f.Value)) {
			lines, shown = append(lines, line), append(shown, f.Value)
		}
	}
	return lines
}

func (w *messageWriter) reading(r *rule, i part21.Instance, f evaluator.Fact) string {
	if f.Among != "" || f.Role == evaluator.Decisive || !w.isWritten(f.Value) {
		return ""
	}
	source := w.operand(f.Source)
	match := attributePath.FindStringSubmatch(source)
	var first, last string
	if match != nil {
		first, last = strings.ToLower(match[1]), match[2]
	}
	other := f.Value.Instance() != part21.None && f.Value.Instance() != i
	switch {
	case f.Role == evaluator.Witness && other:
		return "it fails at " + w.e.Show(f.Value)
	case f.Role == evaluator.Witness && f.Value.Instance() == part21.None:
		return "it fails at the value " + w.e.Show(f.Value)
	case f.Role == evaluator.Witness:
		return ""
	case f.Function == "" && isInFile(r.entity, first):
		return source + w.is(f.Value)
	case last != "":
		return last + w.holder(i, first, source, f) + w.is(f.Value)
	case other:
		return "it concerns " + w.e.Show(f.Value)
	}
	return ""
}

// isWritten reports whether a value could stand in a file. A rule may also build entities of its own.
func (w *messageWriter) isWritten(v evaluator.Value) bool {
	if v.Kind() >= evaluator.Array {
		for member := range w.e.Members(v) {
			return w.isWritten(member)
		}
	}
	return v.Kind() != evaluator.Constructed
}

// holder names the instance whose attribute a fact reads, where a query has picked it.
func (w *messageWriter) holder(self part21.Instance, variable, source string, f evaluator.Fact) string {
	for _, witness := range w.witnesses {
		if i := witness.Value.Instance(); i != part21.None && i != self && strings.EqualFold(witness.Source, variable) && witness.Function == f.Function {
			if strings.Count(source, ".") == 1 {
				return " of " + w.p.Label(i)
			}
			return ", by way of " + w.p.Label(i) + ","
		}
	}
	return ""
}

func (w *messageWriter) is(v evaluator.Value) string {
	switch {
	case v.Kind() == evaluator.Indeterminate:
		return " has no value"
	case v.Kind() >= evaluator.Array && w.e.Len(v) == 0:
		return " is empty"
	}
	return " is " + w.e.Show(v)
}

// isInFile reports whether an entity has an attribute of some name that is written, or that lists its users.
func isInFile(e *dictionary.Entity, name string) bool {
	return e != nil && e.Attribute(name) != nil && e.Attribute(name).Kind != dictionary.Derived
}

// written words the values of an instance that a rule rests on, by way of any derived attributes.
func (w *messageWriter) written(r *rule, i part21.Instance) (lines []string) {
	if r.entity == nil {
		return w.users(r, i)
	}
	for _, a := range restsOn(r.entity, r.where.Syntax.Expr(), nil) {
		if a.Kind == dictionary.Derived {
			continue
		}
		if v, verdict := w.e.Read(evaluator.InstanceValue(i), a.Origin, w.e.Budget()); verdict.Outcome == evaluator.Holds {
			lines = append(lines, a.Name+w.is(v))
		}
	}
	if lines == nil {
		return w.users(r, i)
	}
	return lines
}

// users says what refers to an instance, for a rule that asks for its users.
func (w *messageWriter) users(r *rule, i part21.Instance) []string {
	const shown = 3
	if !strings.Contains(strings.ToLower(r.where.Scope.File.Source(r.where.Syntax.Expr())), "usedin") {
		return nil
	}
	uses := w.p.Uses(i)
	if len(uses) == 0 {
		return []string{"nothing refers to it"}
	}
	var users []string
	for _, use := range uses[:min(len(uses), shown)] {
		users = append(users, w.e.Show(evaluator.InstanceValue(use.User)))
	}
	if users = slices.Compact(users); len(uses) > shown {
		users = append(users, "others")
	}
	return []string{"it is used by " + phrase.List(users, "and", len(users))}
}

// restsOn appends the attributes of an entity that an expression names, and those from which they are derived.
func restsOn(e *dictionary.Entity, x express.Expr, found []*dictionary.Attribute) []*dictionary.Attribute {
	express.Walk(x, func(n express.Node) bool {
		var a *dictionary.Attribute
		switch n := n.(type) {
		case *express.Name:
			a = e.Attribute(n.Name)
		case *express.Field:
			a = e.Attribute(n.Name.Name)
		}
		if a != nil && !slices.Contains(found, a) {
			if found = append(found, a); a.Kind == dictionary.Derived {
				found = restsOn(e, a.Syntax.Value, found)
			}
		}
		return true
	})
	return found
}

// usesVariables reports whether an expression names something that only the rule's author knows:
// a local variable of a global rule, or a derived attribute.
func usesVariables(r *rule, x express.Expr) (uses bool) {
	express.Walk(x, func(n express.Node) bool {
		if name, ok := n.(*express.Name); ok {
			uses = uses || r.entity != nil && r.entity.Attribute(name.Name) != nil && r.entity.Attribute(name.Name).Kind == dictionary.Derived ||
				r.global != nil && slices.ContainsFunc(r.global.Syntax.Locals, func(v *express.Variable) bool { return v.Name.Name == name.Name })
		}
		return !uses
	})
	return uses
}

// isSimple reports whether an expression reads as a sentence: it calls no function, and has no query.
func isSimple(x express.Expr) bool {
	simple := true
	express.Walk(x, func(n express.Node) bool {
		switch n.(type) {
		case *express.Call, *express.Query:
			simple = false
		}
		return simple
	})
	return simple
}
