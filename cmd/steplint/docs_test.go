package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const repository = "../.."

func pages(t *testing.T) map[string]string {
	t.Helper()
	texts := map[string]string{}
	for _, pattern := range []string{"*.md", "*/*.md", "docs/*/*.md", "examples/*/*.md"} {
		paths, _ := filepath.Glob(filepath.Join(repository, pattern))
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			texts[path] = string(text)
		}
	}
	return texts
}

var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```")
	// consoleStep is a command and the output below it.
	consoleStep = regexp.MustCompile(`(?m)^\$ ((?:.*\\\n)*.*)\n((?:[^$\n].*\n|\n)*)`)
)

// TestDocsShowRealOutput runs each command of a page's console blocks, in a
// folder that looks like the repository's root. A line "…" stands for any lines.
func TestDocsShowRealOutput(t *testing.T) {
	for path, text := range pages(t) {
		t.Run(strings.TrimPrefix(filepath.ToSlash(path), repository+"/"), func(t *testing.T) {
			t.Parallel()
			dir := scratchRoot(t)
			fresh := consoleBlock.ReplaceAllStringFunc(text, func(block string) string {
				body := consoleBlock.FindStringSubmatch(block)[1]
				return "```console\n" + consoleStep.ReplaceAllStringFunc(body, func(step string) string { return runStep(t, dir, step) }) + "```"
			})
			if *update && fresh != text {
				writePage(t, path, fresh)
			}
		})
	}
}

func scratchRoot(t *testing.T) string {
	dir := t.TempDir()
	for _, folder := range []string{"testdata", "examples"} {
		if err := os.CopyFS(filepath.Join(dir, folder), os.DirFS(filepath.Join(repository, folder))); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// runStep returns the step as the page ought to show it.
func runStep(t *testing.T, dir, step string) string {
	parts := consoleStep.FindStringSubmatch(step)
	command, shown := parts[1], parts[2]
	shell := exec.CommandContext(t.Context(), "sh", "-c", command)
	shell.Dir, shell.Env = dir, append(os.Environ(), "STEPLINT_CACHE_DIR="+filepath.Join(dir, ".cache"))
	output, _ := shell.CombinedOutput() // Findings are a failure to the shell.
	pattern := strings.ReplaceAll("\n"+regexp.QuoteMeta(strings.TrimSpace(shown))+"\n", "\n…\n", `\n(?:.*\n)*`)
	if regexp.MustCompile(`\A` + pattern + `\z`).MatchString("\n" + strings.TrimSpace(string(output)) + "\n") {
		return step
	}
	if !*update || strings.Contains(shown, "…\n") {
		t.Errorf("$ %s\nthe page shows:\n%s\nbut the output is:\n%s", command, shown, output)
		return step
	}
	return "$ " + command + "\n" + string(output)
}

func writePage(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

var (
	link    = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	code    = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	heading = regexp.MustCompile(`(?m)^#+ (.*)`)
	notWord = regexp.MustCompile(`[^\pL\pN_ -]`)
)

func TestDocsLinks(t *testing.T) {
	texts := pages(t)
	for path, text := range texts {
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(text, ""), -1) {
			target := path
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(path), match[1])
			}
			if _, err := os.Stat(target); err != nil || match[2] != "" && !hasAnchor(texts[target], match[2]) {
				t.Errorf("%s: %s leads nowhere", path, match[0])
			}
		}
	}
}

func hasAnchor(page, anchor string) bool {
	for _, match := range heading.FindAllStringSubmatch(page, -1) {
		if strings.ReplaceAll(notWord.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}
