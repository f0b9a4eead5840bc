package evaluator

import "math"

// hashIndex finds the members of a large aggregate by their hash.
type hashIndex struct {
	// first holds the position of the first member with each hash.
	first map[uint64]int32
	// covered is the number of members that the index has seen.
	covered int
	// partial reports a member that has no hash, so that only a search will do.
	partial bool
}

// isHashable reports whether all that is the same as v has v's hash.
func isHashable(v Value) bool { return v.exists() && v.form() != typeName }

// indexOf returns an index that covers an aggregate.
func (e *Evaluator) indexOf(aggregate Value) *hashIndex {
	var x *hashIndex
	n := e.Len(aggregate)
	if b := aggregate.buffer(); b != nil {
		if b.index == nil {
			b.index = &hashIndex{first: make(map[uint64]int32, n)}
		}
		x = b.index
	} else if x = e.indexes[aggregate]; x == nil {
		e.reserveMemo(n)
		e.retain(aggregate)
		e.spend(n)
		if e.indexes == nil {
			e.indexes = map[Value]*hashIndex{}
		}
		x = &hashIndex{first: make(map[uint64]int32, n)}
		e.indexes[aggregate] = x
	}
	for ; x.covered < n && !x.partial; x.covered++ {
		member := e.member(aggregate, x.covered)
		x.partial = !isHashable(member)
		hash := e.hash(member)
		if _, taken := x.first[hash]; !taken {
			x.first[hash] = int32(x.covered)
		}
	}
	return x
}

// find reports whether an indexed aggregate holds v.
func (e *Evaluator) find(x *hashIndex, aggregate, v Value) bool {
	first, ok := x.first[e.hash(v)]
	// The search goes past the first candidate only where hashes collide.
	for i, n := int(first), e.Len(aggregate); ok && i < n; i++ {
		if e.same(e.member(aggregate, i), v) == True {
			return true
		}
		e.spend(1)
	}
	return false
}

// hash agrees with instance equality. It has no seed, so that costs repeat.
func (e *Evaluator) hash(v Value) uint64 {
	switch {
	case v.isNumber():
		return mix(math.Float64bits(v.Float() + 0)) // Adding zero turns -0 into 0.
	case v.isText():
		return hashText(v.Text())
	case v.isAggregate():
		// A sum, since a list may be compared with a set.
		sum := uint64(e.Len(v))
		e.descend()
		e.spend(e.Len(v))
		for member := range e.Members(v) {
			sum += e.hash(member)
		}
		e.depth--
		return mix(sum)
	}
	return mix(v.n ^ uint64(v.kind())<<56)
}

// hashText is FNV-1a.
func hashText(s string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(s) {
		hash = (hash ^ uint64(s[i])) * 1099511628211
	}
	return hash
}

func mix(x uint64) uint64 {
	x = (x ^ x>>32) * 0x9e3779b97f4a7c15
	return x ^ x>>29
}

// multiset counts members that are the same, for the operators on bags.
type multiset struct {
	e *Evaluator
	// few holds the members of a small bag, and those that have no hash.
	few    []Value
	hashed map[uint64][]Value
}

func (e *Evaluator) multiset(bag Value) multiset {
	t := multiset{e: e}
	n := e.Len(bag)
	e.spend(n)
	if n > scanLimit {
		t.hashed = make(map[uint64][]Value, n)
	}
	for member := range e.Members(bag) {
		if t.hashed != nil && isHashable(member) {
			hash := e.hash(member)
			t.hashed[hash] = append(t.hashed[hash], member)
		} else {
			t.few = append(t.few, member)
		}
	}
	return t
}

// take removes one member that is the same as v, and reports whether there was one.
func (t *multiset) take(v Value) (found bool) {
	if t.few, found = t.without(t.few, v); found || t.hashed == nil {
		return found
	}
	if isHashable(v) {
		hash := t.e.hash(v)
		t.hashed[hash], found = t.without(t.hashed[hash], v)
		return found
	}
	t.e.spend(len(t.hashed))
	for hash, members := range t.hashed {
		if t.hashed[hash], found = t.without(members, v); found {
			break
		}
	}
	return found
}

func (t *multiset) without(members []Value, v Value) ([]Value, bool) {
	for i, member := range members {
		if t.e.same(member, v) == True {
			members[i] = members[0]
			return members[1:], true
		}
	}
	return members, false
}

// valueHashDepth is how many references valueHash follows.
const valueHashDepth = 2

// valueHash agrees with value equality, as far as that is TRUE. An instance with
// an unset attribute is surely equal only to itself, and unsetByIdentity hashes it so.
func (e *Evaluator) valueHash(v Value, depth int, unsetByIdentity bool) uint64 {
	var sum uint64
	switch {
	case v.isAggregate():
		e.descend()
		e.spend(e.Len(v))
		for member := range e.Members(v) {
			sum += e.valueHash(member, depth, unsetByIdentity)
		}
		e.depth--
	case !v.isEntity():
		return e.hash(v)
	case depth > 0:
		for _, f := range e.explicitFields(e.classOf(v)) {
			attribute := f.read(v)
			if unsetByIdentity && !attribute.exists() {
				return e.hash(v)
			}
			sum += mix(e.valueHash(attribute, depth-1, unsetByIdentity) + hashText(f.name))
		}
	}
	return mix(sum)
}
