package fix

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
)

// Change is all that is done to a file for one rule.
type Change struct {
	// Subject is a rule's id, or Personal.
	Subject string
	// Message is that of the first finding, and Count the number of findings, or of names and paths.
	Message string
	Count   int
	// Hunks show the first places, and Unshown counts the others.
	Hunks   []Hunk
	Unshown int
}

// Hunk is some lines, cut short where they are long, before and after a change.
type Hunk struct {
	Line          int
	Before, After []string
}

// margin is the most bytes shown on each side of an edit. Edits on one line that are nearer share a hunk, up to longestHunk.
const margin, longestHunk = 50, 160

// record adds a round's repairs to the changes.
func (m *mender) record(source *part21.File, repairs []repair) {
	bySubject := map[string][]repair{}
	for _, r := range repairs {
		if !slices.ContainsFunc(m.changes, func(c Change) bool { return c.Subject == r.subject }) {
			m.changes = append(m.changes, Change{Subject: r.subject, Message: r.message})
		}
		bySubject[r.subject] = append(bySubject[r.subject], r)
	}
	for n := range m.changes {
		c := &m.changes[n]
		c.Count += len(bySubject[c.Subject])
		edits := slices.DeleteFunc(editsOf(bySubject[c.Subject]), func(e part21.Edit) bool { return e.Plain })
		for len(edits) > 0 {
			near := nearFirst(source, edits)
			if edits = edits[len(near):]; m.Shown > 0 && len(c.Hunks) == m.Shown {
				c.Unshown++
			} else {
				c.Hunks = append(c.Hunks, newHunk(source, near))
			}
		}
	}
}

// nearFirst returns the edits that share a hunk with the first. Those that move text are shown together.
func nearFirst(source *part21.File, edits []part21.Edit) []part21.Edit {
	n, moved := 1, edits[0].From.End
	for ; n < len(edits); n++ {
		reach, _, _ := source.Around(edits[n-1].Span, 2*margin)
		if e := edits[n]; e.End > moved && (e.Start > reach.End || e.End-edits[0].Start > longestHunk) {
			break
		}
		moved = max(moved, edits[n].From.End)
	}
	return edits[:n]
}

func newHunk(source *part21.File, edits []part21.Edit) Hunk {
	span, cutBefore, cutAfter := source.Around(part21.Span{Start: edits[0].Start, End: edits[len(edits)-1].End}, margin)
	lines := func(text string) []string {
		if cutBefore {
			text = "…" + text
		}
		if cutAfter {
			text += "…"
		}
		return strings.Split(lineEnds.Replace(text), "\n")
	}
	return Hunk{Line: source.Region(span).Line, Before: lines(source.Source(span)), After: lines(source.Edited(span, edits))}
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")
