package content

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/loader/part21"
)

// noise is the share by which two numbers may differ: half a unit in the seventh digit.
const noise = 5e-7

// Close reports whether two numbers differ only in their last digits. Whole numbers have none.
func Close(x, y float64) bool {
	if x == math.Trunc(x) && y == math.Trunc(y) && math.Abs(x) < 1e15 {
		return x == y
	}
	return x == y || math.Abs(x-y) <= noise*min(math.Abs(x), math.Abs(y))+1e-14
}

// Comparer compares the instances of an old file with those of a new one. It is for one goroutine.
type Comparer struct {
	// Tolerance is the millimetres by which two lengths may differ.
	Tolerance float64
	// Found, if set, is told of each two instances that differ by noise alone.
	Found func(older, newer Node)

	// known holds the answers for instances that several others refer to.
	known map[pair.Of[Node]]bool
	// explained holds the instances whose differences have been visited.
	explained map[pair.Of[Node]]bool
}

// Alike reports whether two instances say the same.
func (c *Comparer) Alike(older, newer Node) bool {
	a, b := older.Digest(), newer.Digest()
	if a.Exact == b.Exact || a.Form != b.Form {
		return a.Exact == b.Exact
	}
	both, shared := pair.Of[Node]{Old: older, New: newer}, len(older.view.p.Uses(older.Instance)) > 1
	if alike, known := c.known[both]; shared && known {
		return alike
	}
	alike := slices.EqualFunc(older.values(), newer.values(), c.alikeValues)
	if shared {
		if c.known == nil {
			c.known = map[pair.Of[Node]]bool{}
		}
		c.known[both] = alike
	}
	if alike && c.Found != nil {
		c.Found(older, newer)
	}
	return alike
}

func (c *Comparer) alikeValues(a, b value) bool {
	switch a, b = a.bare(), b.bare(); {
	case a.isNumber() || b.isNumber():
		return a.isNumber() && b.isNumber() && c.alikeNumbers(a, b)
	case a.isLink() || b.isLink():
		return a.isLink() && b.isLink() && c.Alike(a.node(), b.node())
	case a.Kind() != part21.List || b.Kind() != part21.List:
		return a.Kind() != part21.List && b.Kind() != part21.List && a.word() == b.word()
	}
	olds, news := a.view.p.List(a.Value), b.view.p.List(b.Value)
	if !a.unordered {
		return slices.EqualFunc(olds, news, func(x, y part21.Value) bool { return c.alikeValues(a.member(x), b.member(y)) })
	}
	left := c.pairMembers(a, b)
	return len(left.Old)+len(left.New) == 0
}

func (c *Comparer) alikeNumbers(a, b value) bool {
	x, y := a.number(), b.number()
	near := func(x, y float64) bool { return Close(x, y) || math.Abs(x-y) <= noise }
	switch a.sort {
	case length:
		// Each of three coordinates may be out by this much.
		return x == y || math.Abs(x-y) <= c.Tolerance/2+1e-9*min(math.Abs(x), math.Abs(y))
	case angle, ratio:
		return near(x, y)
	case parameter:
		return near(x, y) || near(x*a.view.length, y*b.view.length) || near(x*a.view.angle, y*b.view.angle)
	}
	return Close(x, y)
}

// member is one of a set.
type member struct {
	value
	own Digest
}

func (v value) members() (members []member) {
	for _, each := range v.view.p.List(v.Value) {
		if d, counts := v.counted(each); counts {
			members = append(members, member{v.member(each), d})
		}
	}
	return members
}

func (c *Comparer) pairMembers(a, b value) *pair.Set[member] {
	s := &pair.Set[member]{Old: a.members(), New: b.members()}
	alike := func(x, y member) bool { return c.alikeValues(x.value, y.value) }
	if len(s.Old) == 1 && len(s.New) == 1 && alike(s.Old[0], s.New[0]) {
		return &pair.Set[member]{}
	}
	if len(s.Old) > 1 || len(s.New) > 1 {
		Pair(s, func(m member) Digest { return m.own }, alike)
	}
	return s
}

// Difference is a value that two instances do not share.
type Difference struct {
	// Trail leads from the instances that were compared down to those that hold the value.
	Trail []pair.Of[part21.Instance]
	// Attribute is empty where the schema does not name it.
	Attribute string
	// Values are unset where the two instances are not even written with the same entities.
	Values pair.Of[part21.Value]
	// Members holds, for a set, those that only one file has.
	Members pair.Of[[]part21.Value]
}

// Differences visits those of two instances, but none that it has visited before. The trail is only valid during a visit.
func (c *Comparer) Differences(older, newer Node, visit func(Difference)) {
	if c.explained == nil {
		c.explained = map[pair.Of[Node]]bool{}
	}
	older.Open, newer.Open = true, true
	if !c.Alike(older, newer) {
		(&explainer{Comparer: c, visit: visit}).instances(older, newer)
	}
}

type explainer struct {
	*Comparer
	trail []pair.Of[part21.Instance]
	visit func(Difference)
}

// sameEntities reports whether two instances can be compared value by value.
func sameEntities(a, b Node) bool {
	for _, n := range [...]Node{a, b} {
		if _, anchored := n.view.anchor(n.Instance); anchored && !n.Open || n.view.layoutOf(n.Instance).broken {
			return false
		}
	}
	return a.view.layoutOf(a.Instance).entities == b.view.layoutOf(b.Instance).entities && len(a.values()) == len(b.values())
}

func (e *explainer) instances(a, b Node) {
	both := pair.Of[Node]{Old: a, New: b}
	if e.explained[both] {
		return
	}
	e.explained[both], e.trail = true, append(e.trail, pair.Of[part21.Instance]{Old: a.Instance, New: b.Instance})
	if sameEntities(a, b) {
		news := b.values()
		for k, old := range a.values() {
			e.values(old, news[k])
		}
	} else {
		e.visit(Difference{Trail: e.trail})
	}
	e.trail = e.trail[:len(e.trail)-1]
}

func (e *explainer) values(a, b value) {
	if e.alikeValues(a, b) {
		return
	}
	a, b = a.bare(), b.bare()
	d := Difference{Trail: e.trail, Attribute: a.name, Values: pair.Of[part21.Value]{Old: a.Value, New: b.Value}}
	olds, news := a.view.p.List(a.Value), b.view.p.List(b.Value)
	switch {
	case a.isLink() && b.isLink() && sameEntities(a.node(), b.node()):
		e.instances(a.node(), b.node())
		return
	case a.unordered && a.Kind() == part21.List && b.Kind() == part21.List:
		if d.Members = e.sets(a, b); len(d.Members.Old)+len(d.Members.New) == 0 {
			return
		}
	case len(olds) > 0 && len(olds) == len(news) && olds[0].Kind() == part21.Reference:
		for k := range olds {
			e.values(a.member(olds[k]), b.member(news[k]))
		}
		return
	}
	e.visit(d)
}

// sets explains the members that have changed, and returns those that only one set has.
func (e *explainer) sets(a, b value) (left pair.Of[[]part21.Value]) {
	s := e.pairMembers(a, b)
	s.Pairs = nil
	Resembling(s, func(m member) (uint64, Node) {
		if !m.isLink() {
			return 0, Node{}
		}
		if _, anchored := m.view.anchor(m.Instance()); anchored {
			return 0, Node{}
		}
		return m.view.layoutOf(m.Instance()).entities, m.node()
	})
	for _, p := range s.Pairs {
		e.instances(p.Old.node(), p.New.node())
	}
	for _, m := range s.Old {
		left.Old = append(left.Old, m.Value)
	}
	for _, m := range s.New {
		left.New = append(left.New, m.Value)
	}
	return left
}

// Resembling pairs instances that differ, but are likely to be one that has changed. It takes each
// thing's group and instance, and pairs only within a group. The group 0 pairs nothing.
func Resembling[T any](s *pair.Set[T], of func(T) (group uint64, n Node)) {
	// First by a value that no other instance has, such as a name, and then by all but the numbers.
	const mostFields = 8
	type key struct{ group, hash uint64 }
	for k := range mostFields {
		pair.ByUnique(s, func(thing T) key {
			if group, n := of(thing); group != 0 {
				if fields := n.Fields(); k < len(fields) {
					return key{group, fields[k].Form}
				}
			}
			return key{}
		})
	}
	rank := func(thing T) pair.Rank {
		group, n := of(thing)
		if group == 0 {
			return pair.Rank{}
		}
		n.Open = false
		return pair.Rank{Class: Mix(group, n.Digest().Form), Place: n.Digest().Sketch}
	}
	s.Along(rank, func(older, _ T) bool { return rank(older).Class != 0 })
	pair.ByUnique(s, func(thing T) uint64 {
		group, _ := of(thing)
		return group
	})
}
