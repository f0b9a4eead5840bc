package evaluator

import (
	"regexp"
	"strings"
)

// like is LIKE (clause 12.2.5).
func (e *Evaluator) like(subject, pattern Value) Truth {
	if subject.kind() != String || pattern.kind() != String {
		return Unknown
	}
	e.spend(int(subject.n) * (1 + int(pattern.n)/16) / 4)
	matcher := e.patterns[pattern.Text()]
	if matcher == nil {
		var err error
		if matcher, err = regexp.Compile(translatePattern(pattern.Text())); err != nil {
			return Unknown
		}
		if len(e.patterns) == 0 || len(e.patterns) > 1000 {
			e.patterns = map[string]*regexp.Regexp{}
		}
		e.patterns[pattern.Text()] = matcher
	}
	return truth(matcher.MatchString(subject.Text()))
}

// The pattern characters that stand for a class of characters, and for a run of them.
var (
	patternClasses = map[rune]string{'@': `A-Za-z`, '^': `A-Z`, '#': `0-9`, '?': `\x00-\x{10FFFF}`}
	patternRuns    = map[rune]string{'*': `.*`, '&': `.*$`, '$': `[^ ]*(?: |$)`}
)

// translatePattern returns the regular expression for a pattern.
func translatePattern(pattern string) string {
	var out strings.Builder
	characters := []rune(pattern)
	for i := 0; i < len(characters); i++ {
		open := "["
		if characters[i] == '!' && i+1 < len(characters) {
			open, i = "[^", i+1
		}
		r := characters[i]
		switch class, run := patternClasses[r], patternRuns[r]; {
		case class != "":
			out.WriteString(open + class + "]")
		case r == '$' && i+1 < len(characters) && characters[i+1] == ' ':
			// The space that ends the word is the pattern's own.
			out.WriteString(`[^ ]*`)
		case run != "":
			out.WriteString(run)
		default:
			if r == '\\' && i+1 < len(characters) {
				i++
			}
			out.WriteString(open + regexp.QuoteMeta(string(characters[i])) + "]")
		}
	}
	return `(?s)^` + out.String() + `$`
}
