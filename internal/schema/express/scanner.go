package express

import (
	"strings"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	nameToken
	// fixedToken is a reserved word or a symbol.
	fixedToken
	integerToken
	realToken
	stringToken
	encodedToken
	binaryToken
)

// token is one word, symbol or literal. A word's text is in lower case, and a
// literal's is as written, so the text alone tells a keyword from a string.
type token struct {
	Span
	kind tokenKind
	text string
}

// reserved holds the words that cannot be names. The words that the 2004
// edition added, and the built-in functions, are left out: schemas written to
// the 1994 edition use them as names, and their place tells which is meant.
var reserved = func() map[string]bool {
	words := map[string]bool{}
	for word := range strings.FieldsSeq(`
		abstract aggregate alias and andor array as bag begin binary boolean by case constant derive div else end
		end_alias end_case end_constant end_entity end_function end_if end_local end_procedure end_repeat end_rule
		end_schema end_subtype_constraint end_type entity enumeration escape fixed for from function generic if in
		integer inverse like list local logical mod not number of oneof optional or otherwise procedure query real
		reference repeat return rule schema select set skip string subtype supertype then to type unique until use
		var where while xor`) {
		words[word] = true
	}
	return words
}()

// longSymbols lists the symbols of several characters, each before its prefixes.
var longSymbols = []string{":<>:", ":=:", ":=", "<=", "<>", "<*", ">=", "**", "||"}

// scanner cuts a file's text into tokens (clause 7).
type scanner struct {
	file *File
	text string
	at   int
	// words holds each spelling met so far, so that it is lowered only once.
	words map[string]word
}

type word struct {
	kind tokenKind
	text string
}

// fail abandons the parse: Parse recovers the diagnostic.
func (s *scanner) fail(at Node, format string, args ...any) {
	panic(s.file.Diagnose(at, format, args...))
}

func (s *scanner) since(start int) Span { return Span{int32(start), int32(s.at)} }

// char returns the byte at an offset from the current one, or 0 past the end.
func (s *scanner) char(offset int) byte {
	if s.at+offset < len(s.text) {
		return s.text[s.at+offset]
	}
	return 0
}

func (s *scanner) scan() token {
	s.skipBlanks()
	start := s.at
	if start == len(s.text) {
		return token{Span: s.since(start)}
	}
	kind := fixedToken
	switch c := s.text[start]; {
	case isLetter(c):
		return s.scanWord()
	case isDigit(c):
		kind = s.scanNumber()
	case c == '\'':
		kind = stringToken
		for s.char(0) == '\'' {
			s.scanQuoted(start)
		}
	case c == '"':
		kind = encodedToken
		s.scanQuoted(start)
	case c == '%':
		kind = binaryToken
		s.at++
		s.skipDigits()
	default:
		s.scanSymbol()
	}
	return token{s.since(start), kind, s.text[start:s.at]}
}

func (s *scanner) skipBlanks() {
	text, at := s.text, s.at
	for at < len(text) {
		switch c := text[at]; {
		case c <= ' ':
			at++
		case c == '-' && strings.HasPrefix(text[at:], "--"):
			at = lineEnd(text, at)
		case c == '(' && strings.HasPrefix(text[at:], "(*"):
			end, closed := remarkEnd(text, at)
			if !closed {
				s.fail(Span{int32(at), int32(end)}, "this remark has no closing *)")
			}
			at = end
		default:
			s.at = at
			return
		}
	}
	s.at = at
}

func lineEnd(text string, at int) int {
	for at < len(text) && text[at] != '\n' && text[at] != '\r' {
		at++
	}
	return at
}

// remarkEnd passes over an embedded remark, and those nested in it.
func remarkEnd(text string, at int) (end int, closed bool) {
	for depth := 0; at+1 < len(text); at++ {
		switch text[at : at+2] {
		case "(*":
			depth++
			at++
		case "*)":
			if depth--; depth == 0 {
				return at + 2, true
			}
			at++
		}
	}
	return len(text), false
}

func wordEnd(text string, at int) int {
	for at < len(text) && wordParts[text[at]] {
		at++
	}
	return at
}

func (s *scanner) scanWord() token {
	start, end := s.at, wordEnd(s.text, s.at)
	s.at = end
	spelling := s.text[start:end]
	w, ok := s.words[spelling]
	if !ok {
		w = word{nameToken, strings.ToLower(spelling)}
		if reserved[w.text] {
			w.kind = fixedToken
		}
		s.words[spelling] = w
	}
	return token{s.since(start), w.kind, w.text}
}

func (s *scanner) scanNumber() tokenKind {
	kind := integerToken
	s.skipDigits()
	if s.char(0) == '.' {
		kind = realToken
		s.at++
		s.skipDigits()
	}
	signed := s.char(1) == '+' || s.char(1) == '-'
	if s.char(0)|0x20 == 'e' && (isDigit(s.char(1)) || signed && isDigit(s.char(2))) {
		kind = realToken
		s.at += 2
		s.skipDigits()
	}
	return kind
}

func (s *scanner) skipDigits() {
	for isDigit(s.char(0)) {
		s.at++
	}
}

// scanQuoted passes from the quote at hand to the next of its kind.
func (s *scanner) scanQuoted(start int) {
	length := strings.IndexByte(s.text[s.at+1:], s.text[s.at])
	if length < 0 {
		s.fail(s.since(start), "this string has no closing quote")
	}
	s.at += length + 2
}

func (s *scanner) scanSymbol() {
	switch s.text[s.at] {
	case ':', '<', '>', '*', '|':
		for _, symbol := range longSymbols {
			if s.char(1) == symbol[1] && strings.HasPrefix(s.text[s.at:], symbol) {
				s.at += len(symbol)
				return
			}
		}
	case '(', ')', '[', ']', '{', '}', ',', ';', '.', '\\', '+', '-', '/', '=', '?':
	default:
		r, _ := utf8.DecodeRuneInString(s.text[s.at:])
		s.fail(s.since(s.at), "the character %+q has no place in EXPRESS outside a string or a remark", r)
	}
	s.at++
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }

var wordParts = func() (table [256]bool) {
	for c := range table {
		table[c] = isLetter(byte(c)) || isDigit(byte(c)) || c == '_'
	}
	return table
}()
