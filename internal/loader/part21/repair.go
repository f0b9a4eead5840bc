package part21

import (
	"bytes"
	"slices"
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
	inDoubt := func(place Span) bool { return (r.plainly == nil || !r.plainly(f, place)) && r.edits(f, place) == nil }
	if r == nil || slices.ContainsFunc(places, inDoubt) {
		return nil
	}
	return func() (edits []Edit) {
		for _, place := range places {
			edits = append(edits, r.edits(f, place)...)
		}
		return edits
	}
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
	joins := func(b byte) bool { return is(b, wordy) || b == '/' || b == '\'' || b > '~' }
	joinsBefore := len(before) == 0 && start > 0 || len(before) > 0 && joins(before[len(before)-1])
	joinsAfter := len(after) == 0 && end < len(f.text) || len(after) > 0 && joins(after[0])
	if joinsBefore && joinsAfter {
		return nil
	}
	return []Edit{f.Replace(mark, "")}
}
