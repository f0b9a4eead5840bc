package evaluator

import "math"

// isHashable reports whether all that is the same as v has v's hash.
func isHashable(v Value) bool { return v.exists() && v.form() != typeName }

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
