package document

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"unicode"
)

// jsonSink appends JSON text to a buffer.
type jsonSink struct {
	buffer []byte
	// afterValue reports whether a comma must precede the next key or value.
	afterValue bool
}

func (s *jsonSink) separate() {
	if s.afterValue {
		s.buffer = append(s.buffer, ',')
	}
	s.afterValue = false
}

func (s *jsonSink) open(bracket byte) {
	s.separate()
	s.buffer = append(s.buffer, bracket)
}

func (s *jsonSink) close(bracket byte) {
	s.buffer = append(s.buffer, bracket)
	s.afterValue = true
}

func (s *jsonSink) literal(text string) {
	s.separate()
	s.buffer = append(s.buffer, text...)
	s.afterValue = true
}

func (s *jsonSink) null()              { s.literal("null") }
func (s *jsonSink) boolean(b bool)     { s.literal(strconv.FormatBool(b)) }
func (s *jsonSink) number(text string) { s.literal(text) }
func (s *jsonSink) beginArray()        { s.open('[') }
func (s *jsonSink) endArray()          { s.close(']') }
func (s *jsonSink) beginObject()       { s.open('{') }
func (s *jsonSink) endObject()         { s.close('}') }

// text also escapes what a terminal would act on.
func (s *jsonSink) text(text string) {
	s.open('"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			s.buffer = append(s.buffer, '\\', byte(r))
		case r >= ' ' && r <= '~':
			s.buffer = append(s.buffer, byte(r))
		case unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
			s.buffer = fmt.Appendf(s.buffer, `\u%04x`, r)
		default:
			s.buffer = append(s.buffer, string(r)...)
		}
	}
	s.close('"')
}

func (s *jsonSink) key(key string) {
	s.text(key)
	s.buffer = append(s.buffer, ':')
	s.afterValue = false
}

func (s *jsonSink) names(l *layout) {
	s.beginArray()
	for _, name := range l.types {
		s.text(name)
	}
	s.endArray()
}

func (s *jsonSink) newLine() {
	s.buffer = append(s.buffer, '\n')
	s.afterValue = false
}

func (s *jsonSink) flush(ctx context.Context, w io.Writer) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	_, err := w.Write(s.buffer)
	s.buffer = s.buffer[:0]
	return err
}
