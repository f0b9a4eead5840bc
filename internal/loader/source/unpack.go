package source

import (
	"bufio"
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
)

const (
	gzipMagic = "\x1F\x8B\x08"
	// maxLayers allows for a .stpZ that was zipped for a mail and gzipped by a server.
	maxLayers = 3
	// ratioGrace is how much may be unpacked at any ratio: so little does no harm.
	ratioGrace = 64 << 20
	// usualRatio is more than STEP text shrinks by. Up to it, an archive is
	// trusted about its size, and so is unpacked only once.
	usualRatio = 20
)

// An unpacker takes the gzip and zip layers off one file.
type unpacker struct {
	limits limit.Limits
	// stored is the size of the file with all its layers.
	stored int64
	// fault is the first thing found wrong with a layer.
	fault *part21.Fault
	// layers counts those that have been taken off, and largest is the most that one unpacked to.
	layers  int
	largest int64
	// route leads from the stored file to the content at hand.
	route Route
	// unpacked adds up the sizes of the files that came before this one in the same archive.
	unpacked *int64
	// archive is the zip archive in which the file's references are looked for.
	archive *part21.Archive
	// others holds the STEP files in an archive beside its root, and unopened counts those that nobody will read.
	others   []member
	unopened int
}

func newUnpacker(stored []byte, limits limit.Limits) *unpacker {
	return &unpacker{limits: limits.WithDefaults(), stored: int64(len(stored)), unpacked: new(int64)}
}

// A stream is packed content.
type stream struct {
	// open starts unpacking from the beginning.
	open func() (io.Reader, error)
	// consumed tells how many packed bytes have been read since.
	consumed func() int64
	// claimed is the unpacked size that the archive states.
	claimed uint64
}

// unpack returns as much of the innermost content as can be had.
func (u *unpacker) unpack(ctx context.Context, content []byte) (_ []byte, err error) {
	for err == nil && u.layers < maxLayers {
		switch u.layers++; {
		case bytes.HasPrefix(content, []byte(gzipMagic)):
			u.route = u.route.then(gzipLayer)
			content, err = u.inflate(ctx, "gzip file", gzipStream(content))
		case isZip(content):
			content, err = u.unzip(ctx, content)
		}
	}
	return content, err
}

func gzipStream(content []byte) stream {
	packed := bytes.NewReader(content)
	s := stream{
		open: func() (io.Reader, error) {
			packed.Reset(content)
			buffered := bufio.NewReader(packed)
			r, err := gzip.NewReader(buffered)
			return members{r, buffered}, err
		},
		consumed: func() int64 { return int64(len(content) - packed.Len()) },
	}
	if len(content) > 4 {
		s.claimed = uint64(binary.LittleEndian.Uint32(content[len(content)-4:]))
	}
	return s
}

// members reads the members of a gzip file in a row and, as gzip does, ignores padding after the last.
type members struct {
	*gzip.Reader
	packed *bufio.Reader
}

func (m members) Read(buffer []byte) (int, error) {
	m.Multistream(false)
	n, err := m.Reader.Read(buffer)
	if errors.Is(err, io.EOF) {
		if next, _ := m.packed.Peek(len(gzipMagic)); string(next) == gzipMagic {
			err = m.Reset(m.packed)
		}
	}
	return n, err
}

// inflate unpacks a stream into a buffer of the right size. Where the claimed
// size is doubtful or wrong, a first pass measures the content and keeps none
// of it, so that a bomb is refused without taking memory.
func (u *unpacker) inflate(ctx context.Context, kind string, s stream) ([]byte, error) {
	var size int64
	if s.claimed <= uint64(min(usualRatio*u.stored, u.limits.UnpackedSize)) {
		size = int64(s.claimed)
	}
	content, size, err := u.pass(ctx, s, size)
	if refusal := (*limit.Error)(nil); errors.As(err, &refusal) || ctx.Err() != nil {
		return nil, cmp.Or(ctx.Err(), err)
	}
	if size > int64(len(content)) {
		content, _, err = u.pass(ctx, s, size)
	}
	u.largest = max(u.largest, size)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF):
		u.report(part21.RuleArchive, "the "+kind+" ends early", "")
	case err != nil:
		u.report(part21.RuleArchive, "the "+kind+" is damaged ("+err.Error()+")", "")
	}
	return content, ctx.Err()
}

// pass unpacks a stream, keeps what should be size bytes, and returns the true size.
func (u *unpacker) pass(ctx context.Context, s stream, size int64) ([]byte, int64, error) {
	r, err := s.open()
	if err != nil {
		return nil, 0, err
	}
	w := &watched{Reader: r, check: func(unpacked int64) error {
		return cmp.Or(ctx.Err(), u.checkSize(unpacked, min(s.consumed(), u.stored)))
	}}
	content, ended, err := fill(w, newBuffer(size))
	if !ended {
		_, err = io.Copy(io.Discard, w)
	}
	return content, w.read, err
}

// checkSize refuses content of which so many bytes have come from so few.
func (u *unpacker) checkSize(unpacked, packed int64) error {
	if *u.unpacked > 0 {
		unpacked, packed = min(unpacked, math.MaxInt64/2)+*u.unpacked, u.stored
	}
	switch {
	case unpacked > u.limits.UnpackedSize:
		return limit.Exceeded(limit.UnpackedSizeFlag, "the file unpacks to more than %s", limit.Size(u.limits.UnpackedSize))
	case unpacked > ratioGrace && unpacked/max(packed, 1) > u.limits.UnpackRatio:
		return limit.Exceeded(limit.UnpackRatioFlag, "the file unpacks to more than %d times its size", u.limits.UnpackRatio)
	}
	return nil
}

func (u *unpacker) report(rule, message, help string) {
	if u.fault == nil {
		u.fault = &part21.Fault{Rule: rule, Instance: part21.None, Message: message, Help: help}
	}
}

// annotate tells a parsed file what unpacking has found. The archive's fault
// takes the place of those that it causes.
func (u *unpacker) annotate(file *part21.File) {
	file.Unopened, file.Archive = u.unopened, u.archive
	switch {
	case u.fault == nil:
	case file.Unreadable:
		file.Faults = []part21.Fault{*u.fault}
	default:
		own := slices.DeleteFunc(file.Faults, func(f part21.Fault) bool { return f.Rule == part21.RuleTruncated })
		file.Faults = slices.Insert(own, 0, *u.fault)
	}
}
