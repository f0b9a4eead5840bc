package external

import (
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/steplint/steplint/internal/loader/part21"
)

// archive is the zip archive that holds an exchange file.
type archive struct {
	*part21.Archive
	// folded holds each path in its composed form, by the lower case of that.
	folded map[string][]string
	// garbled says that some names are in a code page, which the archive does not state.
	garbled bool
}

// Within makes l look first in the archive that holds its exchange file, and returns l. The archive may be nil.
func (l *Locator) Within(holder *part21.Archive) *Locator {
	if holder == nil {
		return l
	}
	l.archive = &archive{Archive: holder, folded: map[string][]string{}}
	for _, name := range holder.Names {
		name = norm.NFC.String(name)
		key := strings.ToLower(name)
		l.archive.folded[key] = append(l.archive.folded[key], name)
		l.archive.garbled = l.archive.garbled || !utf8.ValidString(name)
	}
	return l
}

// look finds a relative name with forward slashes.
func (a *archive) look(name string) Result {
	home := norm.NFC.String(path.Dir(a.Own))
	wanted := path.Join(home, norm.NFC.String(name))
	spellings := a.folded[strings.ToLower(wanted)]
	switch {
	case slices.Contains(spellings, wanted):
		return Result{Found, path.Clean(name)}
	case spellings != nil:
		relative, _ := filepath.Rel(home, spellings[0]) // Both are inside the archive.
		return Result{CaseDiffers, filepath.ToSlash(relative)}
	case strings.HasPrefix(wanted, "../"):
		return Result{Status: Outside}
	case a.garbled && utf8.RuneCountInString(wanted) < len(wanted):
		return Result{Status: Unknown}
	}
	return Result{Status: Missing}
}
