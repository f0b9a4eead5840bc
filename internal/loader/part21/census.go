package part21

import (
	"bytes"
	"slices"

	"github.com/steplint/steplint/internal/loader/spread"
)

// A census is what the punctuation of a text shows before it is parsed.
type census struct {
	room
	// angle is the offset of the first "<", or -1.
	angle  int
	pieces []piece
}

// room is the most values and instances that some text can hold.
type room struct{ values, instances int }

func takeCensus(text []byte, pieceSize int) census {
	c := census{angle: -1, pieces: cut(text, pieceSize)}
	spread.Over(len(c.pieces), func(_, i int) { c.pieces[i].count(text) })
	for i := range c.pieces {
		piece := &c.pieces[i]
		piece.before = c.room
		c.values, c.instances = c.values+piece.room.values, c.instances+piece.room.instances
		if c.angle < 0 {
			c.angle = piece.angle
		}
	}
	return c
}

// count works in blocks that fit the processor's cache, so that the text is fetched once.
func (p *piece) count(text []byte) {
	offset := p.Start
	p.angle = -1
	for block := range slices.Chunk(text[p.Start:p.End], 32<<10) {
		p.room.values += bytes.Count(block, []byte(",")) + bytes.Count(block, []byte("("))
		p.room.instances += bytes.Count(block, []byte("="))
		if i := bytes.IndexByte(block, '<'); i >= 0 && p.angle < 0 {
			p.angle = offset + i
		}
		offset += len(block)
	}
	p.room.instances = min(p.room.instances, (p.End-p.Start)/len("#1=A();"))
}
