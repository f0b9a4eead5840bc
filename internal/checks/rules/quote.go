package rules

import (
	"regexp"
	"strings"

	"github.com/steplint/steplint/internal/schema/express"
)

// dedent returns the text of a node, with its later lines moved left as far as its first.
func dedent(file *express.File, n express.Node) string {
	before := file.Text[:n.Extent().Start]
	margin := before[strings.LastIndexAny(before, "\r\n")+1:]
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(file.Source(n)), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(strings.TrimPrefix(line, margin), " \t")
	}
	return strings.Join(lines, "\n")
}

var (
	// A string comes first in these patterns, so that what is inside it stays as it is.
	remarks = regexp.MustCompile(`'[^']*'|(?s:\(\*.*?\*\))|--[^\r\n]*`)
	spaces  = regexp.MustCompile(`'[^']*'|\s+`)
	marks   = regexp.MustCompile(`'[^']*'|\b\d+\.| ?[,.\\] ?|[(\[] | [)\]]|(?i:query|sizeof|typeof|usedin|exists) \( ?`)
	names   = regexp.MustCompile(`'[^']*'|\.?\w+\.?`)
	splits  = regexp.MustCompile(`' ?\+ ?'`)
	groups  = regexp.MustCompile(`(?i)\bself(\\\w+)*\.|\\\w+`)
	prefix  = regexp.MustCompile(`'[A-Z][A-Z0-9_]*\.([A-Z])`)
)

// oneLine returns EXPRESS text as a message quotes it: with no remarks, no line
// breaks and no schema names.
func oneLine(source string) string {
	blank := func(string) string { return " " }
	source = outsideStrings(spaces, outsideStrings(remarks, source, blank), blank)
	source = outsideStrings(marks, strings.TrimSpace(source), func(mark string) string {
		return strings.Replace(strings.ReplaceAll(mark, " ", ""), ",", ", ", 1)
	})
	return unwrapped(prefix.ReplaceAllString(splits.ReplaceAllString(source, ""), "'$1"))
}

// outsideStrings replaces the matches of a pattern that are no EXPRESS strings.
func outsideStrings(pattern *regexp.Regexp, text string, replace func(string) string) string {
	return pattern.ReplaceAllStringFunc(text, func(match string) string {
		if match[0] == '\'' {
			return match
		}
		return replace(match)
	})
}

// unqualified drops SELF and group qualifiers, which an operand reads better without.
func unqualified(source string) string { return groups.ReplaceAllString(source, "") }

// unwrapped drops the parentheses around a whole expression.
func unwrapped(source string) string {
	depth, quoted := 0, false
	for i, r := range source {
		switch {
		case r == '\'':
			quoted = !quoted
		case quoted:
		case r == '(':
			depth++
		case r == ')':
			depth--
		}
		if depth == 0 {
			if i > 0 && i == len(source)-1 {
				return unwrapped(source[1:i])
			}
			break
		}
	}
	return source
}

// shortened cuts a text to a number of bytes, at a space where it can.
func shortened(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	if space := strings.LastIndexByte(text[:limit], ' '); space > limit/2 {
		limit = space + 1
	}
	return strings.ToValidUTF8(text[:limit], "") + "…"
}
