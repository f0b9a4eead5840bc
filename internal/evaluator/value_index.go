package evaluator

// hashIndex finds the members of a large aggregate by their hash.
type hashIndex struct {
	// first holds the position of the first member with each hash.
	first map[uint64]int32
	// covered is the number of members that the index has seen.
	covered int
	// partial reports a member that has no hash, so that only a search will do.
	partial bool
}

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
