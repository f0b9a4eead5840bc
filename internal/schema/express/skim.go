package express

import (
	"iter"
	"strings"
)

// SchemaNames yields the names of the schemas that a text declares, without
// parsing it. The text may be cut short or wrong: it is read as far as it can be.
func SchemaNames(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		declares := false
		for rest := text; rest != ""; {
			var word string
			word, rest = skim(rest)
			// A word at the very end may have been cut in two.
			if declares && word != "" && rest != "" && !yield(strings.ToLower(word)) {
				return
			}
			declares = declares && word == "" || strings.EqualFold(word, "schema")
		}
	}
}

// skim takes a word, a remark, a string or any other byte off the front of a text.
func skim(text string) (word, rest string) {
	switch {
	case isLetter(text[0]):
		end := wordEnd(text, 0)
		return text[:end], text[end:]
	case strings.HasPrefix(text, "--"):
		return "", text[lineEnd(text, 0):]
	case strings.HasPrefix(text, "(*"):
		end, _ := remarkEnd(text, 0)
		return "", text[end:]
	case text[0] == '\'':
		_, rest, _ = strings.Cut(text[1:], "'")
		return "", rest
	}
	return "", text[1:]
}

// OneLine returns a piece of source without its remarks, and with one space for each gap.
func OneLine(source string) string {
	var line strings.Builder
	gap := false
	for source != "" {
		_, rest := skim(source)
		piece := source[:len(source)-len(rest)]
		if source = rest; piece[0] <= ' ' || strings.HasPrefix(piece, "--") || strings.HasPrefix(piece, "(*") {
			gap = line.Len() > 0
			continue
		}
		if gap {
			line.WriteByte(' ')
		}
		line.WriteString(piece)
		gap = false
	}
	return line.String()
}
