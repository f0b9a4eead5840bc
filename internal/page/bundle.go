package page

// This file joins the assets, so that the page is one file and `go install` needs no other step.

import (
	"regexp"
	"strings"
)

// asset returns a text with LF for its line ends, since a browser hashes it so.
func asset(name string) (string, error) {
	content, err := assets.ReadFile("assets/" + name)
	return strings.ReplaceAll(string(content), "\r\n", "\n"), err
}

func styleSheet() (string, error) {
	var sheet strings.Builder
	for _, name := range []string{"page.css", "findings.css", "stage.css", "media.css"} {
		text, err := asset(name)
		if err != nil {
			return "", err
		}
		sheet.WriteString(text)
	}
	return sheet.String(), nil
}

var (
	importLine = regexp.MustCompile(`(?m)^import \{[^}]*\} from "\./([\w-]+\.js)";\n`)
	exportWord = regexp.MustCompile(`(?m)^export `)
)

// bundle returns a module after all that it imports and that is not yet done. They
// share one scope, so no two modules may declare the same name at their top level.
func bundle(name string, done map[string]bool) (string, error) {
	if done[name] {
		return "", nil
	}
	done[name] = true
	text, err := asset(name)
	if err != nil {
		return "", err
	}
	var script strings.Builder
	for _, match := range importLine.FindAllStringSubmatch(text, -1) {
		imported, err := bundle(match[1], done)
		if err != nil {
			return "", err
		}
		script.WriteString(imported)
	}
	script.WriteString(exportWord.ReplaceAllString(importLine.ReplaceAllString(text, ""), ""))
	return script.String(), nil
}
