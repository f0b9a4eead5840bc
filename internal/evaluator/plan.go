package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// A rule that pairs two extents asks one QUERY over and over, and would take
// quadratic time. A plan remembers the answers, and where the condition joins the
// query's variable to an outer value, it looks up the few members that can match.

// minPlannedSize is the size of source from which a plan pays.
const minPlannedSize = 12

// plan is the way to run one QUERY.
type plan struct {
	*selection
	syntax *express.Query
	// extent is the entity whose extent the source is, or nil.
	extent *dictionary.Entity
	// indexed is the aggregate that a loop's variable indexes, which counts as part of the member. It may be nil.
	indexed *variable
	// free reads the outer variables of the condition. Unless keyed, they are too many to be a key.
	free  []expression
	keyed bool
	memo  memoTable
	last  latestEntry
	// prefilter returns the members of a source that the condition may keep, in order.
	prefilter func(source Value) Value
}

// planned compiles a query whose result is over(source).
func (s *selection) planned(x *express.Query, over func(Value) Value) expression {
	e := s.e
	var p *plan
	return func() Value {
		source := s.source()
		// Items that are alike share their list of representations, however short it is.
		large := e.Len(source) >= minPlannedSize
		if !large && source.form() != listed || e.unoptimised {
			return over(source)
		}
		if p == nil {
			p = s.newPlan(x)
		}
		compute := func() Value {
			if large && p.prefilter != nil {
				return over(p.prefilter(source))
			}
			return over(source)
		}
		if !p.keyed {
			return compute()
		}
		key := memoKey{source}
		for i, variable := range p.free {
			key[i+1] = variable()
		}
		return e.memoisedLatest(&p.last, &p.memo, key, compute)
	}
}

func (s *selection) newPlan(x *express.Query) *plan {
	p := &plan{selection: s, syntax: x, extent: s.inner.extentOf(x.Source)}
	uses := s.inner.dependencies(x.Condition)
	for _, v := range uses.variables {
		if v != s.variable {
			p.free = append(p.free, s.inner.loadShared(v))
		}
	}
	p.keyed = !uses.hidden && len(p.free) < len(memoKey{})
	p.prefilter = p.choosePrefilter()
	return p
}

// choosePrefilter picks the conjunct that rules out most.
func (p *plan) choosePrefilter() func(Value) Value {
	parts := conjuncts(p.syntax.Condition)
	for _, part := range parts {
		if narrow := p.byJoin(part); narrow != nil {
			return narrow
		}
	}
	// With nothing to look up, a conjunct about the member alone can still be settled once.
	if i := slices.IndexFunc(parts, p.readsOnlyMember); i >= 0 && len(p.free) > 0 {
		return p.lookup(parts[i], constant(logical(True)), express.SameAs).narrow
	}
	return nil
}

// byJoin narrows by a conjunct that joins the member to an outer value, or returns nil.
func (p *plan) byJoin(part express.Expr) func(Value) Value {
	c, variable := p.inner, p.syntax.Variable.Name
	if c.nativeKindOfCall(part) == itemInContext {
		args := part.(*express.Call).Args
		if f := p.e.contextFinder(); f != nil && p.readsOnlyOuter(args[0]) && isName(args[1], variable) {
			item := c.expression(args[0])
			return func(source Value) Value { return p.among(source, f.contexts(item())) }
		}
	}
	join, ok := part.(*express.Infix)
	if !ok {
		return nil
	}
	own, outer := join.Y, join.X
	switch join.Op {
	case express.Equal, express.SameAs:
		if !p.readsOnlyMember(own) {
			own, outer = outer, own
		}
	case express.In:
		if isName(join.X, variable) && p.readsOnlyOuter(join.Y) {
			wanted := c.expression(join.Y)
			return func(source Value) Value { return p.among(source, wanted()) }
		}
		if p.readsOnlyMember(join.X) && p.readsOnlyOuter(join.Y) {
			l := p.lookup(join.X, c.expression(join.Y), express.SameAs)
			l.several = true
			return l.narrow
		}
	default:
		return nil
	}
	if !p.readsOnlyMember(own) || !p.readsOnlyOuter(outer) {
		return nil
	}
	return p.lookup(own, c.expression(outer), join.Op).narrow
}

// among is Evaluator.among, with no search where the source is an extent that holds all that is wanted.
func (p *plan) among(source, wanted Value) Value {
	outside := func(i part21.Instance) bool { return !p.e.p.Is(i, p.extent) }
	if p.extent != nil && wanted.form() == ascending && p.e.Len(wanted) < minPlannedSize && !slices.ContainsFunc(wanted.instanceList(), outside) {
		return wanted.as(Set)
	}
	return p.e.among(source, wanted)
}

// readsOnlyMember reports whether x depends on the query's variable, and on no other.
func (p *plan) readsOnlyMember(x express.Expr) bool {
	uses := p.inner.dependencies(x)
	uses.variables = slices.DeleteFunc(uses.variables, func(v *variable) bool { return v == p.indexed })
	return len(uses.variables) > 0 && uses.atMost(p.variable)
}

// readsOnlyOuter reports whether x depends on outer variables, and not on the query's.
// It must hold no query: a plan is made too late to add slots to the frame.
func (p *plan) readsOnlyOuter(x express.Expr) bool {
	uses := p.inner.dependencies(x)
	return !uses.hidden && !uses.queries && len(uses.variables) > 0 && !slices.Contains(uses.variables, p.variable)
}
