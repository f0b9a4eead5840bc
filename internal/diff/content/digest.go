// Package content compares instances by what they say, with all that they refer to. Instance numbers,
// layout, the order of a set, the unit of a length and noise in the last digits make no difference.
//
// A Digest finds the instances that may be alike, in time that is linear in the file. A Comparer then
// walks two of them side by side, and decides.
package content

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/cespare/xxhash/v2"

	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Digest stands for some content.
type Digest struct {
	// Form leaves out the numbers, and Exact has them all.
	Form, Exact uint64
	// Sketch is a weighted sum of the numbers, which noise hardly moves.
	Sketch float64
	// Gone marks what rests on something that the other file lacks. A set leaves such members out.
	Gone bool
}

// Hash returns that of a text.
func Hash(text string) uint64 { return xxhash.Sum64String(text) }

// Mix returns the hash of two others, in their order.
func Mix(a, b uint64) uint64 {
	x := (a*0x9e3779b97f4a7c15 + 1) ^ b
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Token returns the digest of something that is known by a hash alone.
func Token(hash uint64) Digest { return Digest{Form: hash, Exact: hash} }

// Word returns the digest of a text.
func Word(text string) Digest { return Token(Hash(text)) }

// Number returns the digest of one.
func Number(x float64) Digest {
	// Adding zero turns -0 into 0. The bound keeps sums of sketches finite.
	d := Digest{Form: 1, Exact: math.Float64bits(x + 0)}
	if math.Abs(x) < 1e100 {
		d.Sketch = x
	}
	return d
}

// Then returns the digest of d followed by another.
func (d Digest) Then(next Digest) Digest {
	form := Mix(d.Form, next.Form)
	// The weights are near 1, so that what lies deep counts about as much as what does not.
	weight := 0.8 + 0.45*float64(form>>44)/(1<<20)
	return Digest{form, Mix(d.Exact, next.Exact), d.Sketch + weight*next.Sketch, d.Gone || next.Gone}
}

// With returns the digest of a set with one more member.
func (d Digest) With(member Digest) Digest {
	// Without the sine, the corners of all rectangles round one centre would have one sum.
	return Digest{d.Form + Mix(member.Form, 2), d.Exact + Mix(member.Exact, 2), d.Sketch + member.Sketch + math.Sin(member.Sketch)/2, false}
}

// Rank returns the place of the content among others.
func (d Digest) Rank() pair.Rank { return pair.Rank{Class: d.Form, Place: d.Sketch} }

// Pair pairs the things of a set that have the same digest, and then those that are alike.
func Pair[T any](s *pair.Set[T], digest func(T) Digest, alike func(older, newer T) bool) {
	pair.By(s, func(thing T) uint64 { return digest(thing).Exact })
	s.Along(func(thing T) pair.Rank { return digest(thing).Rank() }, alike)
}

// Digest returns that of the instance, or its anchor.
func (n Node) Digest() Digest {
	if n.Open {
		return n.view.digestFields(n.Instance)
	}
	return n.view.digest(n.Instance)
}

// Fields returns the digest of each of the instance's values.
func (n Node) Fields() (digests []Digest) {
	r := n.record()
	for k := range r.fields {
		digests = append(digests, r.value(k).digest())
	}
	return digests
}

func (v *view) digest(i part21.Instance) Digest {
	const pageSize = 1024
	if v.pages == nil {
		v.pages = make([][]Digest, v.p.Len()/pageSize+1)
	}
	page := &v.pages[i/pageSize]
	if *page == nil {
		*page = make([]Digest, pageSize)
	}
	d := &(*page)[i%pageSize]
	if d.Form == 0 {
		var anchored bool
		if *d, anchored = v.anchor(i); !anchored {
			*d = v.digestFields(i)
		}
	}
	return *d
}

func (v *view) digestFields(i part21.Instance) Digest {
	r := v.record(i)
	if r.broken {
		return Word(Written(v.p.File, v.p.Whole(i)))
	}
	d := Token(r.entities)
	for k := range r.fields {
		d = d.Then(r.value(k).digest())
	}
	return d
}

var namesAndSpace = regexp.MustCompile(`#\d+|\s+`)

// Written returns some text of the file without its instance numbers and its layout.
func Written(f *part21.File, span part21.Span) string {
	unwrapped := strings.NewReplacer("\r", "", "\n", "").Replace(f.Source(span))
	return strings.TrimSuffix(namesAndSpace.ReplaceAllString(unwrapped, ""), ";")
}

func (v value) digest() Digest {
	switch v = v.bare(); {
	case v.isNumber():
		d := Number(v.number())
		if v.sort == parameter {
			d.Sketch = 0
		}
		return d
	case v.isLink():
		return v.view.digest(v.Instance())
	case v.Kind() != part21.List:
		return Word(v.word())
	}
	d, members, kept := Token(3), v.view.p.List(v.Value), 0
	if v.isCoordinates(members) {
		for _, member := range members {
			d = d.Then(Number(v.view.p.Float(member) * v.view.length))
		}
		return d
	}
	for _, member := range members {
		if !v.unordered {
			d, kept = d.Then(v.member(member).digest()), kept+1
		} else if own, counts := v.counted(member); counts {
			d, kept = d.With(own), kept+1
		}
	}
	d.Gone = d.Gone || kept == 0 && len(members) > 0
	return d
}

// isCoordinates reports whether a list holds nothing but lengths, as most of a file's lists do.
func (v value) isCoordinates(members []part21.Value) bool {
	return v.sort == length && !v.unordered && !slices.ContainsFunc(members, func(member part21.Value) bool { return member.Kind() != part21.Real })
}

// counted returns the digest of a member of a set, and whether the set is compared with it.
func (v value) counted(member part21.Value) (Digest, bool) {
	if v.sort == listing && v.view.anchors != nil && member.Kind() == part21.Reference && v.view.anchors.Unlisted(member.Instance()) {
		return Digest{}, false
	}
	d := v.member(member).digest()
	return d, !d.Gone
}
