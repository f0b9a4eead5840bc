package evaluator

// The operators on aggregates (clause 12.6).

// resultKind returns the kind of x + y or x - y, where one of them is an aggregate.
func resultKind(x, y Value) Kind {
	if !x.isAggregate() || x.kind() == initialiser && y.isAggregate() {
		return y.kind()
	}
	return x.kind()
}

// takesAsMember reports whether y is fit to be one member of x, and not to be merged with it.
func (e *Evaluator) takesAsMember(x, y Value) bool {
	return x.isAggregate() && (!y.isAggregate() || e.nestingDepth(x) > e.nestingDepth(y) && e.Len(y) > 0)
}

// nestingDepth returns the number of levels of aggregate in a value, going by first members.
func (e *Evaluator) nestingDepth(v Value) int {
	rank := 0
	for ; v.isAggregate() && rank < maxDepth; v = e.member(v, 0) {
		if rank++; e.Len(v) == 0 {
			break
		}
	}
	return rank
}

func (e *Evaluator) single(v Value) Value {
	b := e.newBuffer(1)
	b.add(v)
	return b.value(initialiser)
}

func (e *Evaluator) union(x, y Value) Value {
	switch {
	case x.isTypeSet() && y.isTypeSet() && x.kind() == Set:
		return e.uniteTypes(x, y)
	case e.takesAsMember(x, y), !x.isAggregate() && y.isUnordered():
		if !x.isAggregate() {
			x, y = y, x
		}
		return e.withMember(x, y)
	case !x.isAggregate():
		x = e.single(x)
	}
	kind := resultKind(x, y)
	if kind == Array {
		kind = List
	}
	if kind == Set {
		x = e.distinct(x)
	}
	switch {
	case e.Len(y) == 0:
		return x.as(kind)
	case e.Len(x) == 0 && kind == Set:
		return e.distinct(y)
	}
	b := e.extensible(x, e.Len(y))
	for member := range e.Members(y) {
		if kind == Set {
			e.include(b, member)
		} else {
			b.add(member)
		}
	}
	return b.value(kind)
}

// withMember is aggregate + member.
func (e *Evaluator) withMember(aggregate, member Value) Value {
	kind := aggregate.kind()
	if kind == Set && e.contains(aggregate, member) == True {
		return aggregate
	}
	if kind == Array {
		kind = List
	}
	b := e.extensible(aggregate, 1)
	b.add(member)
	return b.value(kind)
}

func (e *Evaluator) difference(x, y Value) Value {
	if !x.isAggregate() {
		return Value{}
	}
	if e.takesAsMember(x, y) {
		y = e.single(y)
	}
	kind := x.kind()
	if kind == Array {
		kind = Bag
	}
	if e.Len(y) == 0 {
		return x.as(kind)
	}
	b := e.reserve(e.Len(x))
	if kind == Set {
		for member := range e.Members(x) {
			if e.contains(y, member) != True {
				b.add(member)
			}
		}
		return b.value(kind)
	}
	unwanted := e.multiset(y)
	for member := range e.Members(x) {
		if !unwanted.take(member) {
			b.add(member)
		}
	}
	return b.value(kind)
}

func (e *Evaluator) intersection(x, y Value) Value {
	if !x.isAggregate() || !y.isAggregate() {
		return Value{}
	}
	kind := Bag
	if x.kind() == Set || y.kind() == Set {
		kind = Set
	}
	if e.Len(x) == 0 || e.Len(y) == 0 {
		return empty(kind)
	}
	b := e.newBuffer(min(e.Len(x), e.Len(y), scanLimit))
	if kind == Bag && !x.isInstanceList() && !y.isInstanceList() {
		wanted := e.multiset(y)
		e.spend(e.Len(x))
		for member := range e.Members(x) {
			if wanted.take(member) {
				b.add(member)
			}
		}
		return b.value(kind)
	}
	// One side has no repeats, so neither has the result, and the smaller side can lead.
	if !y.isTypeSet() && (x.isTypeSet() || e.Len(x) > max(e.Len(y), scanLimit)) {
		x, y = y, x
	}
	e.spend(e.Len(x))
	for member := range e.Members(x) {
		if e.contains(y, member) == True {
			e.include(b, member)
		}
	}
	return b.value(kind)
}

// subset is x <= y on sets and bags.
func (e *Evaluator) subset(x, y Value) Truth {
	e.spend(e.Len(x))
	if x.kind() == Set || y.kind() == Set && x.kind() == initialiser {
		result := True
		for member := range e.Members(x) {
			if result = min(result, e.contains(y, member)); result == False {
				break
			}
		}
		return result
	}
	available := e.multiset(y)
	for member := range e.Members(x) {
		if !available.take(member) {
			return False
		}
	}
	return True
}
