package part21

import (
	"bytes"
	"context"
	"sync/atomic"

	"github.com/steplint/steplint/internal/loader/spread"
)

// A large file is read on all processors. Its text is cut into pieces where an
// instance seems to start, and the census gives each piece its stretch of the
// tables. Scouts read the pieces, each up to the first thing that is not a
// flawless instance. Then the one parser goes through the file as ever. Where it
// arrives at the very start of a piece, that was no string or comment, and it
// adopts what the scout has read. So the result never depends on the scouts.

// pieceSize is the least number of bytes in a piece.
const pieceSize = 512 << 10

type piece struct {
	Span
	room, before room
	angle        int

	scout *scout
	// The scout has read instances, up to the offset stop, and filled the values up to used.
	instances  []instance
	stop, used int
}

func cut(text []byte, size int) []piece {
	var pieces []piece
	for start := 0; start < len(text); {
		end := seemingInstance(text, min(start+size, len(text)))
		pieces, start = append(pieces, piece{Span: Span{start, end}, stop: start}), end
	}
	return pieces
}

// seemingInstance returns the offset of the next # that follows a semicolon, or the end.
func seemingInstance(text []byte, from int) int {
	for rest, found := text[from:], true; found; {
		_, rest, found = bytes.Cut(rest, []byte(";"))
		if rest = bytes.TrimLeft(rest, " \t\r\n"); len(rest) > 0 && rest[0] == '#' {
			return len(text) - len(rest)
		}
	}
	return len(text)
}

// A scout is a parser with signatures of its own.
type scout struct {
	*parser
	// adopted holds the file's index for each of those, plus one, or 0 before it is needed.
	adopted []uint32
}

// lead is what has been read ahead of the parser.
type lead struct {
	pieces []piece
	// bytes is how much of the pieces' text has been read.
	bytes int
}

// take drops the pieces that start up to an offset, and returns one that starts there, or nil.
func (l *lead) take(offset int) (last *piece) {
	for len(l.pieces) > 0 && l.pieces[0].Start <= offset {
		last, l.pieces = &l.pieces[0], l.pieces[1:]
		l.bytes -= last.stop - last.Start
	}
	if last == nil || last.Start < offset {
		return nil
	}
	return last
}

func (p *parser) readAhead(ctx context.Context, progress func(done int)) lead {
	// The first piece has the header.
	pieces := p.census.pieces[min(1, len(p.census.pieces)):]
	if spread.Workers(len(pieces)) < 2 {
		return lead{}
	}
	scouts := make([]*scout, len(pieces))
	var done atomic.Int64
	spread.Over(len(pieces), func(worker, i int) {
		if scouts[worker] == nil {
			scouts[worker] = &scout{parser: newParser(&File{text: p.file.text, grid: p.file.grid}, p.limits, p.names)}
		}
		if ctx.Err() == nil {
			scouts[worker].read(&pieces[i], p)
		}
		if sum := done.Add(int64(pieces[i].stop - pieces[i].Start)); worker == 0 {
			progress(int(sum))
		}
	})
	return lead{pieces, int(done.Load())}
}

// read fills the stretch of the tables of p that belongs to a piece.
func (s *scout) read(piece *piece, p *parser) {
	first, f := piece.before, s.file
	s.cursor, s.section = cursor{text: p.text[:piece.End], pos: piece.Start}, dataSection
	s.values, s.used, s.top = p.values, first.values, first.values+piece.room.values
	s.slips, s.scopes, f.upperIDs = nil, nil, nil
	f.instances = p.file.instances[first.instances : first.instances : first.instances+piece.room.instances]
	piece.scout, piece.used = s, s.used
	// An overlong piece is left to the parser, which watches the context and the limits.
	for s.pos < piece.Start+4*pieceSize && s.space() == '#' {
		s.statement = statement{start: s.pos, token: s.pos, current: None}
		if !s.instance() || len(s.slips)+len(s.scopes) > 0 || s.strays != (strays{}) || f.upperIDs != nil {
			break
		}
		piece.instances, piece.stop, piece.used = f.instances, s.pos, s.used
	}
}

// adopt moves past what a scout has read of the piece that starts here, unless
// the parser has written over that, and reports whether it did.
func (p *parser) adopt(piece *piece) bool {
	f := p.file
	if p.section != dataSection || piece.instances == nil || f.upperIDs != nil || f.Len() > piece.before.instances ||
		max(p.used, p.reached.used) > piece.before.values || p.reached.top < piece.used {
		return false
	}
	clear(p.values[p.used:piece.before.values])
	s, instances := piece.scout, f.instances
	s.adopted = append(s.adopted, make([]uint32, len(s.file.Signatures)-len(s.adopted))...)
	for _, in := range piece.instances {
		own := in.place & maxSignature
		if s.adopted[own] == 0 {
			s.adopted[own] = 1 + p.signatureLike(s.file.Signatures[own])
		}
		in.place = in.place - own + uint64(s.adopted[own]-1)
		instances = append(instances, in)
	}
	f.instances, p.pos, p.used = instances, piece.stop, piece.used
	return true
}

func (p *parser) signatureLike(s Signature) uint32 {
	parts := make([]part, len(s.Parts))
	for i, each := range s.Parts {
		parts[i] = part{p.names.index(each.Name), each.Parameters}
	}
	return p.signature(Signature{Complex: s.Complex}, parts...)
}
