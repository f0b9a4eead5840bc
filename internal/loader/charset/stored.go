package charset

import (
	"sort"

	"golang.org/x/text/encoding"
)

// A rewrite is a run that decoding has changed: its place in the text, and that of its bytes among the originals.
type rewrite struct {
	start, end int
	from, to   int
	legacy     bool
}

// AppendStored appends the bytes from which a stretch of Text was decoded. Those of a Wide file are given as UTF-8.
func (d *Decoded) AppendStored(stored []byte, start, end int) []byte {
	first := sort.Search(len(d.rewritten), func(i int) bool { return d.rewritten[i].end > start })
	for _, r := range d.rewritten[first:] {
		if r.start >= end {
			break
		}
		if r.start >= start && r.end <= end {
			stored = append(append(stored, d.Text[start:r.start]...), d.originals[r.from:r.to]...)
			start = r.end
		} else if r.legacy {
			// Only a part of the run is wanted, so that is encoded anew.
			from, to := max(r.start, start), min(r.end, end)
			part, _ := encoding.ReplaceUnsupported(d.Legacy.codec().NewEncoder()).Bytes(d.Text[from:to]) // It replaces what would fail.
			stored = append(append(stored, d.Text[start:from]...), part...)
			start = to
		}
	}
	return append(stored, d.Text[start:end]...)
}
