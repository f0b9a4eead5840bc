package charset

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// A file often has just a word or two beyond ASCII, too few for the statistics
// of a general detector. So each candidate prices the bytes, roughly in bits, by
// how odd they would be as a name in its languages, and the cheapest wins.

// A sample is a run without its line ends, and the byte before it.
type sample struct {
	before byte
	run    string
}

// maxSamples bounds the work of detection.
const maxSamples = 4096

// Prices that the candidates share.
const (
	asciiPrice      = 5
	impossiblePrice = 40
	// mixedPrice is that of supposing that one file has two encodings.
	mixedPrice = 24
)

// candidates are in the order that settles a tie.
var candidates = []struct {
	encoding Encoding
	price    func(sample) float64
}{
	{"windows-1252", singleByte(charmap.Windows1252, priceLatin)},
	{"windows-1251", singleByte(charmap.Windows1251, priceCyrillic)},
	{"gbk", multiByte(priceGBK)},
	{"gb18030", multiByte(priceGB18030)},
	{"shift_jis", multiByte(priceShiftJIS)},
}

// A guess is one candidate's reading of a text.
type guess struct {
	encoding Encoding
	price    float64
	// mixed says that the runs that are valid UTF-8 are that by more than chance.
	mixed    bool
	doubtful bool
}

// detect returns the likeliest code page of text.
func detect(text []byte) guess {
	valid, invalid := samples(text)
	asUnicode := total(valid, UTF8, priceUTF8) + mixedPrice
	var guesses []guess
	for _, c := range candidates {
		asLegacy := total(valid, c.encoding, c.price)
		price := total(invalid, c.encoding, c.price) + min(asLegacy, asUnicode)
		guesses = append(guesses, guess{encoding: c.encoding, price: price, mixed: asUnicode < asLegacy || len(invalid) == 0})
	}
	best := slices.MinFunc(guesses, func(a, b guess) int { return cmp.Compare(a.price, b.price) })
	best.doubtful = hasRival(best, guesses, invalid) || isOdd(best.encoding, invalid)
	return best
}

// samples returns the distinct runs of text, parted by whether they are valid UTF-8.
func samples(text []byte) (valid, invalid []sample) {
	seen := map[sample]bool{}
	for start, end := range runs(text) {
		s, list := sample{run: string(unwrap(text[start:end]))}, &invalid
		if start > 0 {
			s.before = text[start-1]
		}
		if utf8.ValidString(s.run) {
			list = &valid
		}
		if !seen[s] && len(*list) < maxSamples && !isMark(text[start:end]) {
			seen[s], *list = true, append(*list, s)
		}
	}
	return valid, invalid
}

// total prices samples in an encoding, with a surcharge for what it cannot decode.
func total(samples []sample, e Encoding, price func(sample) float64) (sum float64) {
	decoder := e.decoder()
	for _, s := range samples {
		decoded, _ := decoder.String(s.run) // What cannot be decoded becomes U+FFFD.
		sum += price(s)
		if e != UTF8 {
			sum += impossiblePrice * float64(strings.Count(decoded, string(utf8.RuneError)))
		}
	}
	return sum
}

func priceUTF8(s sample) (sum float64) {
	for _, char := range s.run {
		switch {
		case char < utf8.RuneSelf:
			sum += asciiPrice
		case char <= 'ÿ' || 'А' <= char && char <= 'я':
			sum += 6
		default:
			sum += 13
		}
	}
	return sum
}

// singleByte prices each character by the one before it.
func singleByte(page *charmap.Charmap, price func(last, char rune) float64) func(sample) float64 {
	return func(s sample) (sum float64) {
		last := rune(s.before)
		for i, b := range []byte(s.run) {
			char := page.DecodeByte(b)
			if sum += price(last, char); unicode.IsLower(last) && unicode.IsUpper(char) {
				sum += 6
			}
			// A backslash that is not doubled is likelier the second byte of a character.
			if last == '\\' && char >= utf8.RuneSelf && i > 0 {
				sum += 16
			}
			last = char
		}
		return sum
	}
}

func priceLatin(last, char rune) float64 {
	price := 12.0
	switch {
	case char < utf8.RuneSelf && (isASCIILetter(char) || unicode.IsDigit(char)):
		return asciiPrice
	case strings.ContainsRune("äöüßéèàçñáíóúêãõåøÄÖÜÉÅÇØ°±µ×²³©®½¼¾–’“”€™\u00A0", char):
		price = 5
	case unicode.IsLetter(char):
		price = 8
	}
	switch {
	case unicode.ToLower(last) == 'ç' && strings.ContainsRune("ãõÃÕ", char): // As in posição.
		return 3
	case last >= utf8.RuneSelf:
		return price + 4
	}
	return price
}

// russian is the alphabet from its commonest letter to its rarest.
var russian = []rune("оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ")

func priceCyrillic(last, char rune) float64 {
	price := 12.0
	switch rank := slices.Index(russian, unicode.ToLower(char)); {
	case char < utf8.RuneSelf:
		price = asciiPrice
	case rank >= 0:
		price = 3.5 + float64(rank)/8
	case strings.ContainsRune("іїєІ№«»°±–", char):
		price = 8
	}
	switch {
	case isASCIILetter(last) && unicode.Is(unicode.Cyrillic, char), isASCIILetter(char) && unicode.Is(unicode.Cyrillic, last):
		price += 8
	case !unicode.IsLetter(last):
		price += 2
	}
	return price
}

// multiByte prices each character by its bytes. The price function is given at
// least two, and says how many it has used.
func multiByte(price func(text string) (float64, int)) func(sample) float64 {
	return func(s sample) (sum float64) {
		if isASCIILetter(rune(s.before)) {
			sum = 3
		}
		for run := s.run + "\x00"; len(run) > 1; {
			each, size := float64(asciiPrice), 1
			if run[0] >= utf8.RuneSelf {
				each, size = price(run)
			}
			sum, run = sum+each, run[size:]
		}
		return sum
	}
}

func priceGBK(text string) (float64, int) {
	switch lead, trail := text[0], text[1]; {
	case trail < 0x40:
		return 20, 1
	case trail < 0xA1 || lead < 0xA1: // Beyond GB 2312.
		return 20, 2
	case 0xB0 <= lead && lead <= 0xD7, lead <= 0xA3, lead == 0xA6: // Common hanzi, punctuation, Greek.
		return 11, 2
	}
	return 18, 2
}

// priceGB18030 adds to GBK the characters of four bytes, whose second and fourth are digits.
func priceGB18030(text string) (float64, int) {
	switch {
	case len(text) < 4 || !unicode.IsDigit(rune(text[1])) || text[2] < utf8.RuneSelf || !unicode.IsDigit(rune(text[3])):
		return priceGBK(text)
	case text[0] <= 0x84: // The rest of Unicode's first plane, with signs such as Ø, ⌀ and ².
		return 12, 4
	case 0x94 <= text[0] && text[0] <= 0x9A: // Emoji and rare hanzi. In Windows-1252 these are dashes between digits.
		return 24, 4
	}
	return impossiblePrice, 4
}

func priceShiftJIS(text string) (float64, int) {
	switch lead, trail := text[0], text[1]; {
	case 0xA1 <= lead && lead <= 0xDF: // Half-width katakana.
		if isASCIILetter(rune(trail)) || trail == '\\' {
			return 12, 1
		}
		return 6.5, 1
	case trail < 0x40:
		return 20, 1
	case lead <= 0x83: // Punctuation and kana.
		return 9, 2
	case 0x87 <= lead && lead <= 0x98: // Common kanji.
		return 11, 2
	}
	return 20, 2
}

func isASCIILetter(char rune) bool { return 'a' <= char|0x20 && char|0x20 <= 'z' }
