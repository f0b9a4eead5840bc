package part21

import (
	"bytes"
	"slices"
)

// A census is what the punctuation of a text shows before it is parsed.
type census struct {
	// values and instances are the most that the text can hold.
	values, instances int
	// angle is the offset of the first "<", or -1.
	angle int
}

// takeCensus works in blocks that fit the processor's cache, so that the text is fetched once.
func takeCensus(text []byte) census {
	c, offset := census{angle: -1}, 0
	for block := range slices.Chunk(text, 32<<10) {
		c.values += bytes.Count(block, []byte(",")) + bytes.Count(block, []byte("("))
		c.instances += bytes.Count(block, []byte("="))
		if i := bytes.IndexByte(block, '<'); i >= 0 && c.angle < 0 {
			c.angle = offset + i
		}
		offset += len(block)
	}
	return c
}
