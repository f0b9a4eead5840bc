package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Scores of global rules go through one large extent for the few instances with
// some name, or in some role. They share an index, and so one pass over the file.

// candidates returns the members of a query's source, less some for which its
// first conjunct is FALSE.
func (s *selection) candidates(x *express.Query, members Value) Value {
	c, e, first := s.inner, s.e, conjuncts(x.Condition)[0]
	if members.form() != ascending || e.Len(members) < minPlannedSize || e.unoptimised {
		return members
	}
	if r := c.requiredRole(first, x.Variable.Name); r != nil {
		return e.among(members, instanceList(Set, ascending, sharedIndex(e.shared, targetsOf{r.entity, r.attribute}, r.targets)))
	}
	a, texts := c.requiredText(first, x.Variable.Name)
	entity := c.extentOf(x.Source)
	if a == nil || entity == nil {
		return members
	}
	var kept []part21.Instance
	for n, hash := range sharedIndex(e.shared, textsOf{entity, a}, func() []uint32 { return e.textHashes(entity, a) }) {
		if hash == 0 || slices.Contains(texts, hash) {
			kept = append(kept, members.instanceList()[n])
		}
	}
	return instanceList(Set, ascending, kept)
}

// The keys of the indexes.
type (
	targetsOf struct {
		entity    *dictionary.Entity
		attribute *dictionary.Attribute
	}
	textsOf targetsOf
)

// requiredRole takes apart SIZEOF(QUERY(… <* USEDIN(variable, role) | …)) > 0.
func (c *compiler) requiredRole(x express.Expr, variable string) *role {
	query, empty := emptinessTest(x)
	if query == nil || empty != False {
		return nil
	}
	if call, ok := query.Source.(*express.Call); ok && call.Name.Name == "usedin" && isName(call.Args[0], variable) {
		if name, ok := c.constantText(call.Args[1]); ok && c.e.role(name).entity != nil {
			return c.e.role(name)
		}
	}
	return nil
}

// targets returns the instances that are used in a role, in file order.
func (r *role) targets() (targets []part21.Instance) {
	p := r.e.p
	for _, user := range p.Extent(r.entity) {
		p.EachReference(p.Value(user, r.attribute), func(i part21.Instance) { targets = append(targets, i) })
	}
	slices.Sort(targets)
	return slices.Compact(targets)
}

// requiredText takes apart variable.attribute = 'text' and variable.attribute IN ['text', …].
func (c *compiler) requiredText(x express.Expr, variable string) (a *dictionary.Attribute, hashes []uint32) {
	test, ok := x.(*express.Infix)
	if !ok {
		return nil, nil
	}
	field, isField := test.X.(*express.Field)
	wanted, isLiteral := c.literal(test.Y)
	if !isField || !isLiteral || !isName(field.X, variable) {
		return nil, nil
	}
	if test.Op == express.Equal {
		wanted = c.e.single(wanted)
	} else if test.Op != express.In || !wanted.isAggregate() {
		return nil, nil
	}
	for member := range c.e.Members(wanted) {
		if member.kind() != String {
			return nil, nil
		}
		hashes = append(hashes, shortHash(member.Text()))
	}
	return c.attributeOf(field), hashes
}

func shortHash(s string) uint32 { return uint32(hashText(s)) | 1 }

// textHashes returns a hash of an attribute for each member of an extent, and 0
// where it is not a string that stands in the file undamaged.
func (e *Evaluator) textHashes(entity *dictionary.Entity, a *dictionary.Attribute) []uint32 {
	extent := e.p.Extent(entity)
	hashes := make([]uint32, len(extent))
	for n, i := range extent {
		shape := e.p.Shape(i)
		slot := shape.Slot(a)
		if slot < 0 || shape.Slots[slot].Derived || e.damage != nil && e.damage.Has(i, slot) {
			continue
		}
		if v := e.p.Parameters(i)[slot]; v.Kind() == part21.String {
			hashes[n] = shortHash(e.p.Text(v))
		}
	}
	return hashes
}
