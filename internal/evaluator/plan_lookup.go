package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/express"
)

// among narrows a source to the members that are in wanted, where that is quick.
func (e *Evaluator) among(source, wanted Value) Value {
	if source.form() != ascending || e.Len(wanted) > e.Len(source) {
		return source
	}
	e.spend(e.Len(wanted))
	all := source.instanceList()
	if e.Len(wanted) == 1 {
		at, found := slices.BinarySearch(all, e.member(wanted, 0).Instance())
		if !found {
			return empty(source.kind())
		}
		return instanceList(source.kind(), ascending, all[at:at+1])
	}
	kept := e.newInstances(e.Len(wanted))
	for member := range e.Members(wanted) {
		if _, found := slices.BinarySearch(all, member.Instance()); found {
			kept = append(kept, member.Instance())
		}
	}
	slices.Sort(kept)
	return instanceList(source.kind(), ascending, slices.Compact(kept))
}

// lookup finds the members of a source whose key may stand in a relation to an
// outer value: probe = key, probe :=: key or probe IN key.
type lookup struct {
	e     *Evaluator
	key   *routine
	probe expression
	op    express.Operator
	// several makes it key IN probe.
	several bool
	// indexed is the key's second argument.
	indexed expression

	// The table is built when one source comes a second time in an epoch.
	source, with Value
	epoch        int
	positions    map[uint64][]int32
	// always holds the members whose key is damaged or has no hash.
	always []int32
}

func (p *plan) lookup(key express.Expr, probe expression, op express.Operator) *lookup {
	c := p.inner.inner()
	c.frame = &layout{level: c.frame.level + 1}
	c.declare(p.syntax.Variable.Name, p.variable.typ)
	indexed, name, typ := constant(Value{}), "", declared{Type: anyType}
	if p.indexed != nil {
		indexed, name, typ = p.inner.loadShared(p.indexed), p.indexed.name, p.indexed.typ
	}
	c.declare(name, typ)
	evaluate := c.expression(key)
	return &lookup{e: p.e, key: &routine{e: p.e, evaluate: evaluate, size: c.frame.size}, probe: probe, op: op, indexed: indexed}
}

// hash returns that of a key or a probe, and whether it has one that can be relied on.
func (l *lookup) hash(v Value) (uint64, bool) {
	switch {
	case !isHashable(v) || v.buffer() != nil:
		return 0, false
	case l.op == express.Equal:
		return l.e.valueHash(v, valueHashDepth, true), true
	}
	return l.e.hash(v), true
}

func (l *lookup) narrow(source Value) Value {
	e, with := l.e, l.indexed()
	if l.source != source || l.with != with || l.epoch != e.epoch {
		l.source, l.with, l.epoch, l.positions, l.always = source, with, e.epoch, nil, nil
		e.retain(source)
		e.retain(with)
		return source
	}
	if l.positions == nil {
		l.build(source, with)
	}
	positions, candidates := l.positions, slices.Clone(l.always)
	probes := l.probe()
	if !l.several {
		probes = e.single(probes)
	}
	if e.Len(probes) > e.Len(source) {
		return source
	}
	e.spend(e.Len(probes))
	for probe := range e.Members(probes) {
		if hash, ok := l.hash(probe); ok {
			candidates = append(candidates, positions[hash]...)
		} else if probe.exists() {
			return source
		}
	}
	slices.Sort(candidates)
	return e.pick(source, slices.Compact(candidates))
}

func (l *lookup) build(source, with Value) {
	e := l.e
	positions, always := map[uint64][]int32{}, []int32(nil)
	before := e.taint
	for i := range int32(e.Len(source)) {
		e.taint = 0
		hashes, ok := l.hashesOf(l.key.applyAll(e.member(source, int(i)), with))
		if !ok || e.taint&^readPopulation != 0 {
			always = append(always, i)
			continue
		}
		for _, hash := range hashes {
			if bucket := positions[hash]; len(bucket) == 0 || bucket[len(bucket)-1] != i {
				positions[hash] = append(bucket, i)
			}
		}
	}
	e.taint = before | readPopulation
	// Evaluating keys may have come back to this query with another source.
	l.source, l.with, l.epoch, l.positions, l.always = source, with, e.epoch, positions, always
}

// hashesOf returns the hashes under which a member with some keys is to be found, if it has any to rely on.
func (l *lookup) hashesOf(keys Value) (hashes []uint64, ok bool) {
	if l.op != express.In {
		keys = l.e.single(keys)
	}
	l.e.spend(l.e.Len(keys))
	for key := range l.e.Members(keys) {
		hash, ok := l.hash(key)
		if ok {
			hashes = append(hashes, hash)
		} else if key.exists() {
			return nil, false
		}
	}
	return hashes, true
}

// pick returns the members of an aggregate at some positions, which ascend.
func (e *Evaluator) pick(source Value, positions []int32) Value {
	e.taint |= readPopulation
	if source.isInstanceList() {
		picked := make([]part21.Instance, len(positions))
		for i, position := range positions {
			picked[i] = source.instanceList()[position]
		}
		return instanceList(source.kind(), source.form(), picked)
	}
	b := e.reserve(len(positions))
	for _, position := range positions {
		b.add(e.member(source, int(position)))
	}
	return b.value(source.kind())
}
