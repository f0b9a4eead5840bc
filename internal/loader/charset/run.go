package charset

import (
	"bytes"
	"encoding/binary"
	"iter"
	"slices"
	"unicode/utf8"
)

const lineEnds = "\r\n"

// runs yields the start and the end of each run: bytes beyond ASCII, each with
// the next byte if that could belong to it, and the line ends among them. In
// any encoding, a run holds whole characters.
func runs(text []byte) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for start := nextHigh(text, 0); start < len(text); {
			end := runEnd(text, start)
			if !yield(start, end) {
				return
			}
			start = nextHigh(text, end)
		}
	}
}

func runEnd(text []byte, start int) int {
	end := start + 1
	for i := end; i < len(text); i++ {
		switch b := text[i]; {
		case b == '\r' || b == '\n':
		case b >= utf8.RuneSelf || b >= '0' && text[end-1] >= utf8.RuneSelf:
			end = i + 1
		default:
			return end
		}
	}
	return end
}

// isPlain reports whether text is ASCII without a NUL, as nearly every file is.
// It works in blocks that fit the processor's cache, so that the text is fetched once.
func isPlain(text []byte) bool {
	for block := range slices.Chunk(text, 32<<10) {
		if bytes.IndexByte(block, 0) >= 0 || nextHigh(block, 0) < len(block) {
			return false
		}
	}
	return true
}

// nextHigh returns the offset of the first byte beyond ASCII from i on, or the text's length.
func nextHigh(text []byte, i int) int {
	order := binary.LittleEndian
	for rest := text[i:]; len(rest) >= 32; i, rest = i+32, rest[32:] {
		if (order.Uint64(rest)|order.Uint64(rest[8:])|order.Uint64(rest[16:])|order.Uint64(rest[24:]))&0x8080808080808080 != 0 {
			break
		}
	}
	for i < len(text) && text[i] < utf8.RuneSelf {
		i++
	}
	return i
}

func countHigh(text []byte) (n int) {
	for i := nextHigh(text, 0); i < len(text); i = nextHigh(text, i+1) {
		n++
	}
	return n
}

// unwrap returns a run without its line ends.
func unwrap(run []byte) []byte {
	if !bytes.ContainsAny(run, lineEnds) {
		return run
	}
	return slices.DeleteFunc(slices.Clone(run), func(b byte) bool { return b == '\r' || b == '\n' })
}
