package part21

import (
	"bytes"
	"slices"
	"sort"
	"strings"

	"github.com/steplint/steplint/internal/loader/charset"
)

// A repair mends one kind of fault where there is just one right answer.
type repair struct {
	// edits returns those for one place, or nil where the answer is in doubt.
	edits func(f *File, place Span) []Edit
	// plainly, if set, tells at little cost that edits would not return nil.
	plainly func(f *File, place Span) bool
}

// Repair returns what gives the edits that mend a fault in all its places, or nil if one of those has no sure answer.
func (f *File) Repair(fault *Fault) func() []Edit {
	r, places := fault.repair, fault.places
	if places == nil {
		places = []Span{fault.Span}
	}
	// Many places may lie in one large instance.
	sound := None
	inDoubt := func(place Span) bool {
		if i := f.holder(place); i != sound && i != None {
			if !f.IsLegible(i) {
				return true
			}
			sound = i
		}
		return (r.plainly == nil || !r.plainly(f, place)) && r.edits(f, place) == nil
	}
	if r == nil || r == escapeRaw && f.needsItsRawText() || slices.ContainsFunc(places, inDoubt) {
		return nil
	}
	return func() (edits []Edit) {
		for _, place := range places {
			edits = append(edits, r.edits(f, place)...)
		}
		return edits
	}
}

// needsItsRawText reports whether an illegible instance has text in a detected code page. That
// text stays, and without the rest of the evidence it could be read in another way.
func (f *File) needsItsRawText() bool {
	for i := Instance(0); f.hasIllegible && f.encoding.Guessed && int(i) < f.Len(); i++ {
		if !f.IsLegible(i) {
			if span := f.Whole(i); f.encoding.AnyConverted(span.Start, span.End) {
				return true
			}
		}
	}
	return false
}

// IsLegible reports whether all of an instance could be read. No other is mended, since nobody could show that it says the same afterwards.
func (f *File) IsLegible(i Instance) bool {
	return !f.hasIllegible || !f.Signatures[f.Signature(i)].Broken && !slices.ContainsFunc(f.Parameters(i), f.HoldsInvalid)
}

// HoldsInvalid reports whether a value is Invalid, or has one that is at any depth.
func (f *File) HoldsInvalid(v Value) bool {
	for v.Kind() == Typed {
		_, v = f.Typed(v)
	}
	return v.Kind() == Invalid || slices.ContainsFunc(f.List(v), f.HoldsInvalid)
}

// holder returns the instance in which a place lies, or None. It does not look in a file where all are legible.
func (f *File) holder(place Span) Instance {
	if !f.hasIllegible {
		return None
	}
	i := Instance(sort.Search(f.Len(), func(n int) bool { return f.offset(Instance(n)) > place.Start }) - 1)
	if i != None && place.Start >= f.Whole(i).End {
		return None
	}
	return i
}

var (
	storePlainly = &repair{edits: func(*File, Span) []Edit { return []Edit{{Plain: true}} }}
	removeMark   = &repair{edits: markRemoved}
	upperCase    = respelling(strings.ToUpper)
	completeReal = respelling(wellFormedReal)
)

func respelling(respell func(string) string) *repair {
	return &repair{
		edits:   func(f *File, token Span) []Edit { return []Edit{{Span: token, Text: respell(f.Source(token))}} },
		plainly: func(*File, Span) bool { return true },
	}
}

// wellFormedReal adds what a real lacks: the digit before its point, or the point.
func wellFormedReal(number string) string {
	if number = strings.ToUpper(number); strings.Contains(number, ".") {
		return strings.Replace(number, ".", "0.", 1)
	}
	return strings.Replace(number, "E", ".E", 1)
}

// markRemoved leaves a byte-order mark that parts two words, since those would become one.
func markRemoved(f *File, mark Span) []Edit {
	// A longer row of marks and line ends is no accident of an editor's.
	const reach, unseen = 64, charset.ByteOrderMark + "\r\n"
	start, end := max(mark.Start-reach, 0), min(mark.End+reach, len(f.text))
	before, after := bytes.TrimRight(f.text[start:mark.Start], unseen), bytes.TrimLeft(f.text[mark.End:end], unseen)
	if len(before) == 0 && start > 0 || len(after) == 0 && end < len(f.text) {
		return nil
	}
	if len(before) > 0 && len(after) > 0 {
		if a, b := before[len(before)-1], after[0]; is(a, wordy) && is(b, wordy) || a == '/' && b == '*' {
			return nil
		}
	}
	return []Edit{f.Replace(mark, "")}
}
