package dictionary

import (
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// checkNames makes sure that each name in an expression, a statement or an
// algorithm's head means something (clause 10). A misspelt one would evaluate
// to ?, and so make its rule hold for every file.
func (r *resolver) checkNames() {
	r.checkNamesIn(func(s *Scope) bool { return !s.File.Published })
}

func (r *resolver) checkNamesIn(wanted func(*Scope) bool) {
	c := &nameChecker{resolver: r, locals: map[string][]express.Node{}}
	c.children = c.check
	for _, d := range r.declarations {
		var syntax express.Node
		if c.scope, syntax = source(d); wanted(c.scope) {
			c.self = d
			c.check(syntax)
		}
	}
	for _, rule := range r.rules {
		if c.scope, c.self = rule.Scope, nil; wanted(c.scope) {
			c.check(rule.Syntax)
		}
	}
}

type nameChecker struct {
	*resolver
	scope *Scope
	// self is the top-level declaration at hand, and nil in a global rule.
	self Declaration
	// locals holds the declarations of each name inside self, the innermost last.
	locals map[string][]express.Node
	// declared holds the names in locals, in the order of their declaration.
	declared []string
	// nested counts the entities and types, declared in an algorithm, around the node at hand.
	nested, loops int
	// attributes holds the name of every attribute of any entity, once it is needed.
	attributes map[string]bool
	// children is check, bound once.
	children func(express.Node)
}

func (c *nameChecker) check(n express.Node) {
	outer := len(c.declared)
	switch n := n.(type) {
	case *express.Name:
		c.name(n.Ident)
	case *express.NamedType:
		if c.local(n.Name) == nil {
			c.namedType(c.scope, n.Ident)
		}
	case *express.Call:
		c.call(n, false)
	case *express.CallStmt:
		c.call(&n.Call, true)
	case *express.Field:
		c.field(n)
	case *express.Group:
		c.check(n.X)
		c.group(n.Entity)
	case *express.Query:
		c.check(n.Source)
		c.declare(n.Variable.Name, n)
		c.check(n.Condition)
	case *express.Alias:
		c.check(n.Target)
		c.declare(n.Name.Name, n)
		for _, s := range n.Body {
			c.check(s)
		}
	case *express.Repeat:
		c.declare(n.Variable.Name, n)
		c.loops++
		express.Children(n, c.children)
		c.loops--
	case *express.Escape, *express.Skip:
		if c.loops == 0 {
			c.flaws(c.scope).add(c.scope, n, "ESCAPE and SKIP belong inside a REPEAT")
		}
	case *express.Algorithm:
		c.declareBlock(n.Block(), n.Parameters)
		express.Children(n, c.children)
	case *express.Rule:
		c.declareBlock(&n.Block, nil)
		express.Children(n, c.children)
	case *express.Entity, *express.TypeDecl:
		c.namedTypeBody(n)
	default:
		express.Children(n, c.children)
	}
	for _, name := range c.declared[outer:] {
		c.locals[name] = c.locals[name][:len(c.locals[name])-1]
	}
	c.declared = c.declared[:outer]
}

func (c *nameChecker) namedTypeBody(n express.Node) {
	if !isNamedType(c.self) {
		c.nested++
		defer func() { c.nested-- }()
	}
	express.Children(n, c.children)
}

func (c *nameChecker) declare(name string, n express.Node) {
	c.locals[name] = append(c.locals[name], n)
	c.declared = append(c.declared, name)
}

func (c *nameChecker) local(name string) express.Node {
	if all := c.locals[name]; len(all) > 0 {
		return all[len(all)-1]
	}
	return nil
}

func (c *nameChecker) declareBlock(b *express.Block, parameters []*express.Variable) {
	variables := map[string]bool{}
	for _, v := range slices.Concat(parameters, b.Constants, b.Locals) {
		if variables[v.Name.Name] {
			c.warnings.add(c.scope, v.Name, "%s is declared twice", v.Name.Name)
		}
		variables[v.Name.Name] = true
		c.declare(v.Name.Name, v)
	}
	for _, a := range b.Algorithms {
		c.declare(a.Name.Name, a)
	}
	for _, e := range b.Entities {
		c.declare(e.Name.Name, e)
		maps.Insert(c.anyAttributes(), attributesOf(e))
	}
	for _, t := range b.Types {
		c.declare(t.Name.Name, t)
		if choice, ok := t.Type.(*express.ChoiceType); ok && choice.Kind == express.Enumeration {
			for _, item := range choice.Items {
				c.declare(item.Name, choice)
			}
		}
	}
}

func (c *nameChecker) name(name express.Ident) {
	owner, _ := c.self.(*Entity)
	switch {
	case name.Name == "self":
		if !isNamedType(c.self) && c.nested == 0 {
			c.flaws(c.scope).add(c.scope, name, "SELF belongs inside an entity or a type")
		}
	case c.local(name.Name) != nil, slices.Contains(builtInConstants, name.Name):
	case owner != nil && owner.Attribute(name.Name) != nil:
	case c.scope.declared(name.Name) != nil, c.table.items[name.Name] != nil:
	case c.nested > 0 && c.anyAttributes()[name.Name]:
	default:
		c.flaws(c.scope).unknown(c.scope, name, "unknown name %s", c.visibleNames)
	}
}

// visibleNames yields what a bare name may stand for.
func (c *nameChecker) visibleNames(yield func(string) bool) {
	names := slices.Concat(c.declared, builtInConstants, []string{"self"})
	if owner, ok := c.self.(*Entity); ok {
		names = slices.AppendSeq(names, owner.attributeNames)
	}
	slices.Values(slices.AppendSeq(slices.AppendSeq(names, c.scope.Names()), maps.Keys(c.table.items)))(yield)
}
