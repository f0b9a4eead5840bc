package evaluator

// memoStore holds results that are worth keeping: those of costly calls, derived
// attributes and queries. It is bounded, and starts afresh when it is full.
type memoStore struct {
	// epoch tells current tables from those that have been cleared.
	epoch    int
	tables   []*memoTable
	memoSize int
	// indexes holds those of aggregates that have no buffer to keep one in.
	indexes map[Value]*hashIndex
}

// worthKeeping is the number of steps above which a look-up is the cheaper.
const worthKeeping = 24

// memoKey is the key of a result.
type memoKey [3]Value

type memoEntry struct {
	value Value
	taint taint
}

// memoTable holds the results of one routine, role or query.
type memoTable struct {
	results map[memoKey]memoEntry
	hits    int
}

// worth reports whether a result that took some steps is to be kept. The bar
// rises while the table fills with results that nobody asks for again.
func (t *memoTable) worth(steps int) bool {
	return steps >= worthKeeping<<min(max(len(t.results)-4*t.hits, 0)/32, 4)
}

// ClearMemo drops all remembered results. What an evaluation costs, and so whether
// it stays in its budget, then no longer depends on those that came before.
func (e *Evaluator) ClearMemo() {
	for _, t := range e.tables {
		*t = memoTable{}
	}
	e.memoStore = memoStore{epoch: e.epoch + 1}
}

// reserveMemo accounts for values that are about to be kept.
func (e *Evaluator) reserveMemo(values int) {
	if e.memoSize += values; e.memoSize > 1<<16+e.p.Len()/2 && e.memoSize > values {
		e.ClearMemo()
		e.memoSize = values
	}
}

// memoised returns what compute gives for a key, from the table if it can.
func (e *Evaluator) memoised(t *memoTable, key memoKey, compute func() Value) Value {
	if known, ok := t.results[key]; ok {
		t.hits++
		e.taint |= known.taint
		return known.value
	}
	before, start := e.taint, e.steps
	e.taint = 0
	v := compute()
	if t.worth(e.steps - start) {
		e.memoise(t, key, memoEntry{v, e.taint})
	}
	e.taint |= before
	return v
}

func (e *Evaluator) memoise(t *memoTable, key memoKey, result memoEntry) {
	const entrySize = 6
	size := entrySize
	for _, v := range [...]Value{result.value, key[0], key[1], key[2]} {
		e.retain(v)
		if b := v.buffer(); b != nil {
			size += len(b.members)
		}
	}
	if result.value.isInstanceList() {
		size += int(result.value.n) / entrySize
	}
	e.reserveMemo(size)
	if t.results == nil {
		t.results = map[memoKey]memoEntry{}
		e.tables = append(e.tables, t)
	}
	t.results[key] = result
}

// keyOf returns the key for a call, unless the arguments are too many or are
// values that were made for the occasion and will not come again.
func keyOf(values []Value) (key memoKey, ok bool) {
	if len(values) > len(key) {
		return key, false
	}
	for i, v := range values {
		if v.kind() == Constructed || v.buffer() != nil {
			return key, false
		}
		key[i] = v
	}
	return key, true
}

// latestEntry holds the last result of some code, however little it cost. Neighbours
// in a file tend to ask the same question.
type latestEntry struct {
	// epoch is one more than that of the result, so that the zero value holds none.
	epoch int
	key   memoKey
	memoEntry
}

// memoisedLatest is memoised, with a look at the last result first.
func (e *Evaluator) memoisedLatest(l *latestEntry, t *memoTable, key memoKey, compute func() Value) Value {
	if l.epoch != e.epoch+1 || l.key[0] != key[0] || l.key[1] != key[1] || l.key[2] != key[2] {
		before := e.taint
		e.taint = 0
		v := e.memoised(t, key, compute)
		*l = latestEntry{e.epoch + 1, key, memoEntry{v, e.taint}}
		e.taint = before
		for _, held := range [...]Value{v, key[0], key[1], key[2]} {
			e.retain(held)
		}
	}
	e.taint |= l.taint
	return l.value
}

// cachingLast returns a routine of one argument that keeps its last result for the
// length of a verdict. A loop over a derived aggregate reads it in every iteration.
func (e *Evaluator) cachingLast(r *routine) func(Value) Value {
	var argument Value
	var last memoEntry
	generation := -1
	return func(v Value) Value {
		if generation != e.generation || argument != v {
			before := e.taint
			e.taint = 0
			result := r.apply(v)
			generation, argument, last = e.generation, v, memoEntry{result, e.taint}
			e.taint = before
		}
		e.taint |= last.taint
		return last.value
	}
}
