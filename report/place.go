package report

import (
	"fmt"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/cespare/xxhash/v2"

	"github.com/steplint/steplint/finding"
)

// position is "path:line:column", or the path alone for a finding about the whole file.
func position(path string, region finding.Region) string {
	if region.Line == 0 {
		return path
	}
	return fmt.Sprintf("%s:%d:%d", path, region.Line, max(region.Column, 1))
}

// complete fills in a region for the formats that need all four coordinates.
// A finding about the whole file goes to its first character.
func complete(r finding.Region) finding.Region {
	r.Line, r.Column = max(r.Line, 1), max(r.Column, 1)
	r.EndLine = max(r.EndLine, r.Line)
	if r.EndLine == r.Line {
		r.EndColumn = max(r.EndColumn, r.Column+1)
	}
	r.EndColumn = max(r.EndColumn, 1)
	return r
}

// repositoryPath returns a file's path from the root, with forward slashes.
// A file outside the root has its absolute path, and inside is false.
func repositoryPath(root, path string) (slashed string, inside bool) {
	root, path = absolute(root), absolute(path)
	// A symbolic link may lead to the root under one name and to the file under another.
	for _, pair := range [][2]string{{root, path}, {resolved(root), filepath.Join(resolved(filepath.Dir(path)), filepath.Base(path))}} {
		if relative, err := filepath.Rel(pair[0], pair[1]); err == nil && filepath.IsLocal(relative) {
			return filepath.ToSlash(relative), true
		}
	}
	return filepath.ToSlash(path), false
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// shownPath is the repositoryPath of the file that a symbolic link leads to, since GitHub
// shows a link as one line of text. A link that leaves the root keeps its own path.
func shownPath(root, path string) (slashed string, inside bool) {
	if slashed, inside = repositoryPath(root, resolved(absolute(path))); inside {
		return slashed, true
	}
	return repositoryPath(root, path)
}

// repositoryPaths returns the shownPath of each result, by its own path.
func repositoryPaths(root string, results []finding.Result) map[string]string {
	paths := make(map[string]string, len(results))
	for _, result := range results {
		paths[result.Path], _ = shownPath(root, result.Path)
	}
	return paths
}

// uri returns a file's URI: relative inside the root, and a file URI outside it.
func uri(root, path string) string {
	slashed, inside := shownPath(root, path)
	if !inside {
		return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(slashed, "/")}).String()
	}
	// A colon in the first segment would read as a scheme.
	return strings.ReplaceAll((&url.URL{Path: slashed}).EscapedPath(), ":", "%3A")
}

// identities numbers the findings that are alike, in one file, so that each has an identity of its own.
type identities map[string]int

func (seen identities) next(f *finding.Finding) string {
	fingerprint := f.Fingerprint
	if fingerprint == "" {
		fingerprint = digest(f.Rule, f.Message)
	}
	seen[fingerprint]++
	return fmt.Sprintf("%s:%d", fingerprint, seen[fingerprint])
}

func digest(parts ...string) string {
	return fmt.Sprintf("%016x", xxhash.Sum64String(strings.Join(parts, "\x00")))
}
