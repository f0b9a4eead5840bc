// Package catalogue knows the published schemas: where each is, how to tell it
// from any other text, and which edition a file needs. It downloads them into a
// cache, and holds none of their text itself.
package catalogue

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/text/suggest"
)

// Entry is one published long form.
type Entry struct {
	// Name is what a user calls it, such as "ap242e4".
	Name string
	// Protocol is shared by the editions that can stand in for each other.
	Protocol string
	Title    string
	// Schema is the name that the text declares, in lower case.
	Schema     string
	Repository Repository
	Path       string
	Size       int64
	SHA256     string
	// versions are the numbers by which an object identifier names this edition.
	versions []int
}

// Repository is one on GitHub, at a commit.
type Repository struct{ Name, Commit string }

// All returns every entry, with the editions of a protocol from the oldest to the newest.
func All() []*Entry { return slices.Clone(entries) }

// Names returns the name of every entry.
func Names() []string {
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = e.Name
	}
	return names
}

// Lookup returns the entry of that name, in any case. The name of a protocol or
// of a schema stands for its newest edition.
func Lookup(name string) (*Entry, error) {
	lower := strings.ToLower(name)
	var newest *Entry
	for _, e := range entries {
		if e.Name == lower {
			return e, nil
		}
		if e.Protocol == lower || e.Schema == lower {
			newest = e
		}
	}
	if newest == nil {
		hint := suggest.DidYouMean(name, slices.Values(Names()))
		if hint == "" {
			hint = "; see 'steplint schema list'"
		}
		return nil, fmt.Errorf("the catalogue has no schema %q%s", name, hint)
	}
	return newest, nil
}

// OfSize returns the entry whose published file has that many bytes, or nil.
// It is a guess that costs no reading; Identify settles the matter.
func OfSize(size int64) *Entry {
	if at := slices.IndexFunc(entries, func(e *Entry) bool { return e.Size == size }); at >= 0 {
		return entries[at]
	}
	return nil
}

// OfContent returns the entry whose published file is content, byte for byte, or nil.
func OfContent(content []byte) *Entry {
	if e := OfSize(int64(len(content))); e != nil && e.verify(content) == nil {
		return e
	}
	return nil
}

// Addresses returns where the file is published: on GitHub, and on a content
// delivery network that serves the same commit.
func (e *Entry) Addresses() []string {
	return []string{
		"https://raw.githubusercontent.com/" + e.Repository.Name + "/" + e.Repository.Commit + "/" + e.Path,
		"https://cdn.jsdelivr.net/gh/" + e.Repository.Name + "@" + e.Repository.Commit + "/" + e.Path,
	}
}

// InstallCommand returns the command line that installs the entry.
func (e *Entry) InstallCommand() string { return "steplint schema install " + e.Name }

// verify returns an error unless content is the published file, byte for byte.
func (e *Entry) verify(content []byte) error {
	sum := sha256.Sum256(content)
	if got := hex.EncodeToString(sum[:]); got != e.SHA256 {
		return fmt.Errorf("its SHA-256 is %.12s…, where the published file's is %.12s…", got, e.SHA256)
	}
	return nil
}
