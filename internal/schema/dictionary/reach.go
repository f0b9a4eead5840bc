package dictionary

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/express"
)

// prune drops what the governing schema interfaces neither explicitly nor
// implicitly (clause 11.4). A declaration brings all that it names, except its
// subtypes and the entities that a select lists; a global rule comes once all
// of its entities have.
func (r *resolver) prune() {
	if len(r.scopes) == 1 {
		return
	}
	reach := reach{unreached: make(map[Declaration]bool, len(r.declarations))}
	for _, d := range r.declarations {
		reach.unreached[d] = true
	}
	governing := r.schema.Scope
	for index := range governing.visible.all() {
		reach.take(r.table.bindings[index].declaration)
	}
	waiting := map[*Rule]bool{}
	for _, rule := range r.rules {
		waiting[rule] = true
	}
	companions := slices.DeleteFunc(slices.Collect(declarationsOf[*DefinedType](r.declarations)), func(t *DefinedType) bool { return !isCompanion(t) })
	for more := true; more; more = len(reach.pending) > 0 {
		reach.drain()
		for _, t := range companions {
			choice := t.Syntax.Type.(*express.ChoiceType)
			has := func(name express.Ident) bool { return reach.hasAll(t.Scope, []express.Ident{name}) }
			if has(choice.BasedOn) && slices.ContainsFunc(choice.Items, has) {
				reach.take(t)
			}
		}
		for _, rule := range r.rules {
			if waiting[rule] && (rule.Scope == governing || reach.hasAll(rule.Scope, rule.Syntax.For)) {
				delete(waiting, rule)
				reach.follow(rule.Scope, rule.Syntax)
			}
		}
	}
	r.table.unreached = reach.unreached
	r.declarations = slices.DeleteFunc(r.declarations, func(d Declaration) bool { return reach.unreached[d] })
	r.rules = slices.DeleteFunc(r.rules, func(rule *Rule) bool { return waiting[rule] })
}

// isCompanion reports whether t is a select extension in one of ISO's resources.
// No module imports these, such as the one that lets a configuration_design have
// a name, but the modules' rules rely on them and ISO's long forms have them. So
// one comes once its base and one of its members have.
func isCompanion(t *DefinedType) bool {
	choice, ok := t.Syntax.Type.(*express.ChoiceType)
	return ok && choice.Kind == express.Select && choice.BasedOn.Name != "" &&
		t.Scope.File.Published && strings.HasSuffix(t.Scope.Name, "_schema")
}

type reach struct {
	unreached map[Declaration]bool
	// pending holds what is in reach but not yet followed.
	pending []Declaration
}

func (r *reach) take(d Declaration) {
	if r.unreached[d] {
		delete(r.unreached, d)
		r.pending = append(r.pending, d)
	}
}

func (r *reach) hasAll(s *Scope, names []express.Ident) bool {
	return !slices.ContainsFunc(names, func(name express.Ident) bool {
		d := s.declared(name.Name)
		return d == nil || r.unreached[d]
	})
}

func (r *reach) drain() {
	for ; len(r.pending) > 0; r.pending = r.pending[1:] {
		r.follow(source(r.pending[0]))
	}
}

// source returns the scope and the syntax of a declaration.
func source(d Declaration) (*Scope, express.Node) {
	switch d := d.(type) {
	case *Entity:
		return d.Scope, d.Syntax
	case *DefinedType:
		return d.Scope, d.Syntax
	case *Algorithm:
		return d.Scope, d.Syntax
	default:
		constant := d.(*Constant)
		return constant.Scope, constant.Syntax
	}
}

// follow takes all that a tree names.
func (r *reach) follow(s *Scope, tree express.Node) {
	take := func(names ...express.Ident) {
		for _, name := range names {
			r.take(s.declared(name.Name))
		}
	}
	express.Walk(tree, func(n express.Node) bool {
		switch n := n.(type) {
		case *express.Entity:
			take(n.SubtypeOf...)
		case *express.Attribute:
			take(n.For.Entity)
		case *express.NamedType:
			take(n.Ident)
		case *express.ChoiceType:
			take(n.BasedOn)
			for _, item := range n.Items {
				if n.Kind == express.Select && is[*DefinedType](s.declared(item.Name)) {
					take(item)
				}
			}
		case *express.Name:
			r.followName(s, n.Name)
		case *express.Call:
			take(n.Name)
		case *express.CallStmt:
			take(n.Name)
		case *express.Group:
			take(n.Entity)
		}
		return true
	})
}

// followName leaves entities alone: a bare name that matches one is a variable,
// an attribute, or an extent that its rule is already waiting for.
func (r *reach) followName(s *Scope, name string) {
	if d := s.declared(name); !is[*Entity](d) {
		r.take(d)
	}
	for _, enumeration := range s.table.items[name] {
		if s.declared(enumeration.Name) == enumeration {
			r.take(enumeration)
		}
	}
}
