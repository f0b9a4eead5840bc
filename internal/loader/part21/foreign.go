package part21

import (
	"bytes"
	"fmt"
	"regexp"

	"github.com/steplint/steplint/internal/loader/sniff"
	"github.com/steplint/steplint/internal/text/phrase"
)

// identify says what a file is, if it is not an exchange structure. The parser
// holds the decoded head of the file, which may be the whole of it.
func (p *parser) identify(head []byte, whole bool) (Fault, bool) {
	if len(p.text) == 0 && (whole || bytes.Count(head, []byte{0}) == len(head)) {
		message := "the file is empty"
		if bytes.IndexByte(p.file.text, 0) >= 0 {
			message = "the file is empty but for NUL bytes, as a crash or a failed copy leaves it"
		}
		return Fault{Rule: RuleEmpty, Message: message}, true
	}
	if c := (cursor{text: p.text}); c.space() != 0 && c.sees(keywords[startOfFile]) {
		return Fault{}, false
	}
	format, known := sniff.Identify(head, p.text)
	if !known && p.opening() >= 0 {
		return Fault{}, false
	}
	fault := Fault{Rule: RuleNotSTEP, Key: format.Name, Help: format.Help, Message: "this is " + format.Name + ", not a STEP file"}
	if format.Binary {
		p.file.text, p.text = nil, nil // An excerpt would be noise.
	} else if fault.Span = p.firstLine(); !known {
		fault.Message = fmt.Sprintf("this is not a STEP file: it starts with %q, not with ISO-10303-21;", p.quote(fault.Span))
	}
	return fault, true
}

const (
	conflictStart  = "<<<<<<<"
	conflictMiddle = "======="
	conflictEnd    = ">>>>>>>"
)

// mergeConflict looks for the markers of a merge that Git could not finish.
// Neither side is read: the lines that did merge may belong to the other.
func (p *parser) mergeConflict() (Fault, bool) {
	fault := Fault{Rule: RuleConflict}
	conflicts := 0
	for pos := p.marker(conflictStart, p.census.angle); pos >= 0; conflicts++ {
		end := p.marker(conflictEnd, p.marker(conflictMiddle, pos))
		if end < 0 {
			break
		}
		if span := p.restOfLine(pos); conflicts == 0 {
			fault.Span = span
		} else if conflicts <= placesShown {
			fault.Related = append(fault.Related, Related{Instance: None, Span: span, Message: "another conflict"})
		}
		pos = p.marker(conflictStart, end)
	}
	fault.Message = "the file has merge conflict markers: Git left " + phrase.Count(conflicts, "conflict") + " unresolved"
	return fault, conflicts > 0
}

// marker returns the offset of the first line from pos on that starts with a
// marker. It returns -1 if there is none, or if pos is -1.
func (p *parser) marker(marker string, pos int) int {
	for pos >= 0 {
		i := bytes.Index(p.text[pos:], []byte(marker))
		if i < 0 {
			break
		}
		if pos += i; pos == 0 || isLineEnd(p.text[pos-1]) {
			return pos
		}
		pos += len(marker)
	}
	return -1
}

// leftoverMarker matches a marker that was overlooked when a conflict was resolved.
var leftoverMarker = regexp.MustCompile(`^(?:<{7}|={7}|>{7}|\|{7})`)
