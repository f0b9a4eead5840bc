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

// CloseAcrossUnits is Close for numbers that were written in different units. One of them may have been rounded to six digits.
func CloseAcrossUnits(x, y float64) bool { return math.Abs(x-y) <= 1e-5*min(math.Abs(x), math.Abs(y)) }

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
	if shared {
		if alike, known := c.known[both]; known {
			return alike
		}
	}
	x, y := older.record(), newer.record()
	alike := len(x.fields) == len(y.fields)
	for k := 0; alike && k < len(x.fields); k++ {
		alike = c.alikeValues(x.value(k), y.value(k))
	}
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
	if a.isCoordinates(olds) && b.isCoordinates(news) {
		return slices.EqualFunc(olds, news, func(x, y part21.Value) bool {
			return c.alikeLengths(a.view.p.Float(x)*a.view.length, b.view.p.Float(y)*b.view.length)
		})
	}
	if len(olds) == 1 && len(news) == 1 && a.view.anchors == nil || !a.unordered {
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
		return c.alikeLengths(x, y)
	case angle, ratio:
		return near(x, y)
	case amount:
		converted := !Close(x*b.view.p.Float(b.Value), y*a.view.p.Float(a.Value))
		return Close(x, y) || converted && CloseAcrossUnits(x, y)
	case parameter:
		return near(x, y) || near(x*a.view.length, y*b.view.length) || near(x*a.view.angle, y*b.view.angle)
	}
	return Close(x, y)
}

// alikeLengths takes half the tolerance, since each of three coordinates may be out by as much.
func (c *Comparer) alikeLengths(x, y float64) bool {
	return x == y || math.Abs(x-y) <= c.Tolerance/2+1e-9*min(math.Abs(x), math.Abs(y))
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
