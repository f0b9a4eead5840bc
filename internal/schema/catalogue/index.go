package catalogue

import (
	_ "embed"
	"encoding/binary"
	"slices"
	"sort"

	"github.com/cespare/xxhash/v2"

	"github.com/steplint/steplint/internal/schema/dictionary"
)

// The index holds hashes and counts, from which no schema can be read back. It
// lets steplint recognise a published text, and choose an edition, without
// parsing or even having the others. Numbers are big-endian.
var (
	// texts holds the fingerprint of each entry, in order, and then those of the
	// module library's short forms, sorted.
	//go:embed index/texts.bin
	texts []byte
	// layouts holds the record of each layout, sorted.
	//go:embed index/layouts.bin
	layouts []byte
)

const (
	fingerprintSize = 8
	layoutSize      = 10
)

// layout is how some editions write an entity.
type layout struct {
	// entity is a hash of the name.
	entity uint32
	// own and all count the attributes in a complex and in a simple record.
	own, all uint8
	// editions has a bit for each entry with this layout.
	editions uint32
}

func layoutAt(i int) layout {
	record := layouts[i*layoutSize:]
	return layout{binary.BigEndian.Uint32(record), record[4], record[5], binary.BigEndian.Uint32(record[6:])}
}

func hashName(entity string) uint32 { return uint32(xxhash.Sum64String(entity)) }

// layout returns how the edition writes an entity, if it has one of that name.
func (e *Entry) layout(entity string) (layout, bool) {
	hash, count, bit := hashName(entity), len(layouts)/layoutSize, uint32(1)<<slices.Index(entries, e)
	first := sort.Search(count, func(i int) bool { return layoutAt(i).entity >= hash })
	for i := first; i < count && layoutAt(i).entity == hash; i++ {
		if l := layoutAt(i); l.editions&bit != 0 {
			return l, true
		}
	}
	return layout{}, false
}

// Has reports whether the edition has an entity, named in lower case.
func (e *Entry) Has(entity string) bool {
	_, ok := e.layout(entity)
	return ok
}

// Fits reports whether the edition has the entity, with that many attributes.
func (e *Entry) Fits(u dictionary.Usage) bool {
	l, ok := e.layout(u.Entity)
	if u.Complex {
		return ok && int(l.own) == u.Parameters
	}
	return ok && int(l.all) == u.Parameters
}

// Misfit counts the records of a file that do not fit the edition.
func (e *Entry) Misfit(usage []dictionary.Usage) int { return dictionary.Misfit(usage, e.Fits) }

// Identify reports whether a text is a published one, however it was saved. The
// entry is nil for a short form of the module library.
func Identify(text string) (entry *Entry, published bool) {
	sum := fingerprint(text)
	for i := range len(texts) / fingerprintSize {
		switch {
		case binary.BigEndian.Uint64(texts[i*fingerprintSize:]) != sum:
		case i < len(entries):
			return entries[i], true
		default:
			return nil, true
		}
	}
	return nil, false
}

// fingerprint hashes the runs of visible ASCII in a text, so that line ends,
// indentation and the encoding of remarks make no difference.
func fingerprint(text string) uint64 {
	hash := xxhash.New()
	var buffer [1 << 12]byte
	inRun := byte(0)
	for len(text) > 0 {
		chunk, n := text[:min(len(text), len(buffer))], 0
		for i := range len(chunk) {
			// Without a branch, since this is a large share of loading a schema.
			c := chunk[i]
			buffer[n%len(buffer)] = c * visible[c]
			n += int(visible[c] | inRun)
			inRun = visible[c]
		}
		_, _ = hash.Write(buffer[:n])
		text = text[len(chunk):]
	}
	_, _ = hash.Write(make([]byte, inRun))
	return hash.Sum64()
}

var visible = func() (table [256]byte) {
	for c := '!'; c <= '~'; c++ {
		table[c] = 1
	}
	return table
}()
