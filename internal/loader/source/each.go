package source

import (
	"context"
	"io"
	"iter"
	"math"
	"path"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Entry is one exchange file that has been unpacked.
type Entry struct {
	// Name is its path in the archive, with forward slashes. It is empty for a file that is not packed, and for an archive's root.
	Name string
	// Rootless marks the entry that stands for an archive of several files, none of which is its root. It has only a fault that says so.
	Rootless bool

	content  []byte
	unpacker *unpacker
}

// Route returns where the entry is, for Repack.
func (e Entry) Route() Route { return e.unpacker.route }

// With returns the entry as it would be with other content.
func (e Entry) With(content []byte) Entry {
	e.content = content
	return e
}

// Parse parses the entry.
func (e Entry) Parse(ctx context.Context, options Options) (*part21.File, error) {
	file, err := part21.Parse(ctx, e.content, options)
	if err == nil {
		e.unpacker.annotate(file)
		if file.StoredSize = e.unpacker.stored; e.Name != "" {
			file.StoredSize = int64(len(e.content))
		}
	}
	return file, err
}

// Each yields what Read would read, and then every other STEP file of a zip archive, one at a time.
// The limits on unpacking hold for all of them together. An entry that comes with an error has only its name.
func Each(ctx context.Context, r io.Reader, limits limit.Limits) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		content, err := ReadStored(ctx, r, limits)
		if err != nil {
			yield(Entry{}, err)
			return
		}
		EachIn(ctx, content, limits)(yield)
	}
}

// EachIn is Each for a file that has been read.
func EachIn(ctx context.Context, stored []byte, limits limit.Limits) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) { newUnpacker(stored, limits).each(ctx, "", stored, yield) }
}

// each reports whether to go on. A limit that is reached ends the whole archive.
func (u *unpacker) each(ctx context.Context, name string, content []byte, yield func(Entry, error) bool) bool {
	content, err := u.unpack(ctx, content)
	if err == nil && u.others != nil {
		err = u.checkOthers()
	}
	if err != nil {
		yield(Entry{Name: name}, err)
		return false
	}
	*u.unpacked += u.largest
	rootless := u.fault != nil && u.fault.Rule == part21.RuleArchiveRoot
	if !yield(Entry{Name: name, Rootless: rootless, content: content, unpacker: u}, nil) {
		return false
	}
	for _, m := range u.others {
		inner := &unpacker{limits: u.limits, stored: u.stored, unpacked: u.unpacked, layers: m.layers}
		name := path.Join(name, m.archive.Own)
		content, err := inner.extract(ctx, m)
		if err != nil {
			yield(Entry{Name: name}, err)
		}
		if err != nil || !inner.each(ctx, name, content, yield) {
			return false
		}
	}
	return true
}

// checkOthers refuses an archive whose files would be too large together, before any is checked.
func (u *unpacker) checkOthers() error {
	var total int64
	for _, m := range u.others {
		total += int64(min(m.UncompressedSize64, uint64(math.MaxInt64/2/len(u.others))))
	}
	return u.checkSize(total, u.stored)
}
