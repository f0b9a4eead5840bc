package part21

import "bytes"

// Prose is a string, or one line of what a comment says.
type Prose struct {
	Span
	// Text is decoded.
	Text      string
	InComment bool
}

// Prose yields all that the file has, in order, but for what is empty.
func (f *File) Prose(yield func(Prose) bool) {
	for c := f.cursorAt(0); ; {
		next := bytes.IndexAny(c.text[c.pos:], "'/")
		if next < 0 {
			return
		}
		c.pos += next
		switch start := c.pos; {
		case c.text[start] == '\'':
			c.skipString()
			if text := f.Text(newValue(String, start)); text != "" && !yield(Prose{Span: Span{start, c.pos}, Text: text}) {
				return
			}
		case !c.skipComment():
			c.pos++
		case !f.commentLines(Span{start, c.pos}, yield):
			return
		}
	}
}

// commentLines leaves out the spaces and asterisks that frame a line, and reports whether to go on.
func (f *File) commentLines(comment Span, yield func(Prose) bool) bool {
	const frame = " \t*\r\n"
	end := bytes.LastIndexByte(f.text[:comment.End], '*')
	for start := comment.Start + 1; start < end; {
		line := bytes.TrimLeft(f.text[start:end], frame)
		start = end - len(line)
		if n := bytes.IndexAny(line, "\r\n"); n >= 0 {
			line = line[:n]
		}
		text := bytes.TrimRight(line, frame)
		if len(text) > 0 && !yield(Prose{Span{start, start + len(text)}, string(text), true}) {
			return false
		}
		start += len(line)
	}
	return true
}
