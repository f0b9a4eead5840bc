package personal

import (
	"regexp"
	"strings"
)

// folders matches a path from its root up to the last separator in the text, since
// the name of a folder may hold spaces. A relative path tells nothing of a computer.
var folders = regexp.MustCompile(`(?is)` +
	// A text that starts with a separator, and has another.
	`^\s*[/\\]{1,2}[^\s/\\*].*[/\\]` +
	// Anywhere in a text: a drive, a file URL, a server, a home folder, or a usual root of Unix.
	`|(?P<before>^|[\s"'(\[<=,;:])(?:[a-z]:[/\\]|file:[/\\]|\\\\[\w.$-]+\\|~[\w.-]*/|/(?:home|users|root|tmp|var|mnt|media|opt|srv|volumes|private)/)(?:.*[/\\])?`)

// homeFolders are those whose folders are named after users.
const homeFolders = `[/\\](?:home|users|documents and settings)[/\\]+`

var homes = regexp.MustCompile(`(?i)` + homeFolders + `$`)

// withoutFolders returns a text with only the last name of each local path.
func withoutFolders(text string) string {
	for {
		at := folders.FindStringSubmatchIndex(text)
		if at == nil {
			return text
		}
		start, rest := max(at[0], at[3]), text[at[1]:]
		if homes.MatchString(text[start:at[1]]) && !modelFile.MatchString(strings.TrimSpace(rest)) {
			rest = ""
		}
		text = text[:start] + rest
	}
}
