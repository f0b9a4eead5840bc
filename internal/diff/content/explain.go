package content

import (
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/loader/part21"
)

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
	x, y := a.record(), b.record()
	return x.entities == y.entities && len(x.fields) == len(y.fields)
}

func (e *explainer) instances(a, b Node) {
	both := pair.Of[Node]{Old: a, New: b}
	if e.explained[both] {
		return
	}
	e.explained[both], e.trail = true, append(e.trail, pair.Of[part21.Instance]{Old: a.Instance, New: b.Instance})
	if sameEntities(a, b) {
		x, y := a.record(), b.record()
		for k, attribute := range x.names {
			e.values(attribute, x.value(k), y.value(k))
		}
	} else {
		e.visit(Difference{Trail: e.trail})
	}
	e.trail = e.trail[:len(e.trail)-1]
}

func (e *explainer) values(attribute string, a, b value) {
	if e.alikeValues(a, b) {
		return
	}
	a, b = a.bare(), b.bare()
	d := Difference{Trail: e.trail, Attribute: attribute, Values: pair.Of[part21.Value]{Old: a.Value, New: b.Value}}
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
			e.values(attribute, a.member(olds[k]), b.member(news[k]))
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
