package charset

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// The likeliest code page is good enough to show a text in. To rewrite the text by,
// no other candidate may come close, and the text must look like a language of that
// code page: it may be in one that is no candidate, such as Windows-1250.

// clearLead is the price by which a guess must beat each other reading. It makes odds of eight to one.
const clearLead = 3

func hasRival(best guess, guesses []guess, samples []sample) bool {
	return slices.ContainsFunc(guesses, func(other guess) bool {
		return other.price < best.price+clearLead && !isOdd(other.encoding, samples) &&
			!slices.Equal(read(samples, other.encoding), read(samples, best.encoding))
	})
}

// read decodes each sample, with the byte before it.
func read(samples []sample, e Encoding) []string {
	texts, decoder := make([]string, len(samples)), e.decoder()
	for i, s := range samples {
		decoded, _ := decoder.String(s.run) // What cannot be decoded becomes U+FFFD.
		texts[i] = string(rune(s.before)) + decoded
	}
	return texts
}

// oddities match what the neighbours of a code page turn into when they are read as it.
var oddities = map[Encoding]*regexp.Regexp{
	// Central European, Baltic and Turkish letters: rare ones, signs inside a word, and accents in a row.
	"windows-1252": regexp.MustCompile(`[ðþýÐÞÝ¥£¯¿¡¨¸]\pL|\pL[ðþýÐÞÝ¥£¯¿¡¨¸¹¼¾]|ì\pL|\pL[²³±©®½]\pL|[èìòøêæ][à-ÿœ]|[à-ÿ][èìò]|[À-ÿ]{4}`),
	// Greek, Hebrew and KOI8-R: rare letters, a capital inside a word, and letters that cannot start one or follow a vowel.
	"windows-1251": regexp.MustCompile(`[ўђѓљњќћџѕј]|[а-я][А-Я]{2}|\pL[ЬЭЮЯ][а-я]|(^|\PL)[ъыьЪЫЬ]|[аеиоуэюя][ъыь]|[бвгджзйклмнпрстфхцчшщ]{6}`),
	// Korean and traditional Chinese: half-width katakana between kanji. Western signs such as ° and Ø: one by itself.
	"shift_jis": regexp.MustCompile(`[ｦ-ﾟ]\p{Han}|\p{Han}[ｦ-ﾟ]|[｡-･]|^[^ｦ-ﾟ][ｦ-ﾟ][^ｦ-ﾟ]?$`),
}

func isOdd(e Encoding, samples []sample) bool {
	if e == "gbk" && isOddGBK(samples) {
		return true
	}
	return slices.ContainsFunc(read(samples, e), func(text string) bool {
		return strings.ContainsRune(text, utf8.RuneError) || oddities[e] != nil && oddities[e].MatchString(text)
	})
}

// isOddGBK reports whether a text could be Korean, whose syllables have the codes of the first two
// thirds of the common hanzi, or has more rare hanzi than common ones, as Big5 does when it is read so.
func isOddGBK(samples []sample) bool {
	const firstSyllable, lastSyllable, commonPrice = 0xB0, 0xC8, 11
	var hangul, common, rare int
	for _, s := range samples {
		for run := s.run + "\x00"; len(run) > 1; {
			price, size := priceGBK(run)
			switch {
			case run[0] < utf8.RuneSelf:
				size = 1
			case price > commonPrice:
				rare++
			case firstSyllable <= run[0] && run[0] <= lastSyllable:
				hangul++
			default:
				common++
			}
			run = run[size:]
		}
	}
	return hangul > 0 && common+rare == 0 || rare >= hangul+common
}
