package part21

import (
	"math"
	"strconv"
)

// Int returns the value of an Integer, and 0 for any other value.
func (f *File) Int(v Value) int64 {
	if v.Kind() != Integer {
		return 0
	}
	if n, end := accumulate(f.text, v.offset(), 0); end < len(f.text) && is(f.text[end], closer) {
		return int64(n)
	}
	c := f.cursorAt(v.offset())
	n, _ := strconv.ParseInt(string(c.word()), 10, 64) // The parser has checked it.
	return n
}

// Float returns the value of a Real or an Integer, and 0 for any other value.
func (f *File) Float(v Value) float64 {
	if v.Kind() != Real && v.Kind() != Integer {
		return 0
	}
	if x, ok := exactFloat(f.text, v.offset()); ok {
		return x
	}
	c := f.cursorAt(v.offset())
	x, _ := strconv.ParseFloat(string(c.word()), 64) // The parser has checked it.
	return x
}

// exactFloat converts the number at i if its digits and its power of ten are
// both exact as float64, so that one operation rounds it correctly.
func exactFloat(text []byte, i int) (float64, bool) {
	sign := 1.0
	if text[i] == '-' {
		sign, i = -1, i+1
	}
	mantissa, end := accumulate(text, i, 0)
	digits, scale := end-i, 0
	if end < len(text) && text[end] == '.' {
		i = end + 1
		mantissa, end = accumulate(text, i, mantissa)
		digits, scale = digits+end-i, i-end
	}
	if end+1 < len(text) && text[end] == 'E' {
		i = skipSign(text, end+1)
		var exponent uint64
		if exponent, end = accumulate(text, i, 0); end-i > 3 {
			return 0, false
		}
		if text[i-1] == '-' {
			exponent = -exponent
		}
		scale += int(exponent)
	}
	// Some exporters pad every number with zeros to 19 digits.
	for mantissa > 1<<53 && mantissa%1000 == 0 {
		mantissa, scale = mantissa/1000, scale+3
	}
	switch {
	case end == len(text) || !is(text[end], closer) || digits > 19 || mantissa > 1<<53 || scale < -22 || scale > 22:
		return 0, false
	case scale < 0:
		return sign * float64(mantissa) / math.Pow10(-scale), true
	}
	return sign * float64(mantissa) * math.Pow10(scale), true
}

// accumulate appends the digits at i to n, and returns their end. It may overflow.
func accumulate(text []byte, i int, n uint64) (uint64, int) {
	for ; i < len(text) && text[i]-'0' <= 9; i++ {
		n = n*10 + uint64(text[i]-'0')
	}
	return n, i
}

func skipSign(text []byte, i int) int {
	if i < len(text) && (text[i] == '-' || text[i] == '+') {
		return i + 1
	}
	return i
}

// plainNumber returns the kind and the end of the number at start, if it is
// well written on one line and too short to be out of range.
func plainNumber(text []byte, start int) (kind Kind, end int, ok bool) {
	first := skipSign(text, start)
	end = run(text, first, digit)
	if end == first || end-first > 18 || end == len(text) {
		return 0, 0, false
	}
	if text[end] != '.' {
		return Integer, end, is(text[end], closer)
	}
	end = run(text, end+1, digit)
	if end < len(text) && text[end] == 'E' {
		first = skipSign(text, end+1)
		end = run(text, first, digit)
		if n := end - first; n == 0 || n > 3 || n == 3 && text[first] > '1' {
			return 0, 0, false
		}
	}
	return Real, end, end < len(text) && is(text[end], closer)
}

// A numeral is the form of a word that C would read as a decimal number.
type numeral struct{ whole, point, exponent bool }

func parseNumeral(word []byte) (n numeral, ok bool) {
	first := skipSign(word, 0)
	end := run(word, first, digit)
	n.whole, ok = end > first, end > first
	if n.point = end < len(word) && word[end] == '.'; n.point {
		first = end + 1
		end = run(word, first, digit)
		ok = ok || end > first
	}
	if n.exponent = end < len(word) && word[end]|0x20 == 'e'; n.exponent {
		first = skipSign(word, end+1)
		end = run(word, first, digit)
		ok = ok && end > first
	}
	return n, ok && end == len(word)
}

// number returns the value of a word that has the form n.
func (p *parser) number(word []byte, n numeral, span Span) Value {
	var err error
	kind := Real
	if n.point || n.exponent {
		_, err = strconv.ParseFloat(string(word), 64)
	} else {
		kind = Integer
		_, err = strconv.ParseInt(string(word), 10, 64)
	}
	switch {
	case err != nil:
		return p.invalid(hugeNumber, span)
	case !n.whole:
		p.slip(noLeadingDigit, span)
	case n.exponent && !n.point:
		p.slip(noPoint, span)
	case hasLower(word):
		p.slip(lowerCase, span)
	}
	return newValue(kind, span.Start)
}
