package baseline

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/text/inert"
	"golang.org/x/text/unicode/norm"
)

// key is the same for a file from whichever folder steplint runs, on any machine.
func (b *Baseline) key(path string) string {
	file := storedIn(path)
	if file == "" {
		return path // Standard input.
	}
	member, _ := filepath.Rel(file, path)
	path = filepath.Join(resolve(filepath.Dir(file)), filepath.Base(file), member)
	if relative, err := filepath.Rel(b.dir, path); err == nil {
		path = relative
	}
	return spelt(filepath.ToSlash(path))
}

// storedIn returns the file that a path names, or the archive that it is a member of, or "".
func storedIn(path string) string {
	for file := path; file != filepath.Dir(file); file = filepath.Dir(file) {
		if info, err := os.Lstat(file); err == nil {
			if file == path || !info.IsDir() {
				return file
			}
			break
		}
	}
	return ""
}

// spelt composes the letters that macOS writes decomposed, and writes a byte that is not UTF-8 as \xe4.
func spelt(name string) string {
	var text strings.Builder
	for len(name) > 0 {
		letter, size := utf8.DecodeRuneInString(name)
		if letter == utf8.RuneError && size == 1 {
			fmt.Fprintf(&text, `\x%02x`, name[0])
		} else {
			text.WriteRune(letter)
		}
		name = name[size:]
	}
	return norm.NFC.String(text.String())
}

// withBytes undoes what spelt does to bytes.
func withBytes(key string) string {
	return inert.ReplaceBytes(key, func(b byte) string { return string([]byte{b}) })
}

// formerKey is the key as the first release stored it, with U+FFFD for each such byte.
func formerKey(key string) string {
	return inert.ReplaceBytes(key, func(byte) string { return "\ufffd" })
}

// isGone reports whether no file has a key.
func (b *Baseline) isGone(key string) bool {
	return !slices.ContainsFunc([]string{key, norm.NFD.String(key), withBytes(key)}, func(name string) bool {
		_, err := os.Stat(filepath.Join(b.dir, filepath.FromSlash(name)))
		return !os.IsNotExist(err)
	})
}

func resolve(dir string) string {
	dir, _ = filepath.Abs(dir)
	if resolved, err := filepath.EvalSymlinks(dir); err == nil {
		return resolved
	}
	return dir
}
