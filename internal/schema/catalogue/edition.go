package catalogue

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// Declared returns the edition that an identifier names, or nil where it leaves
// the edition open or names none in the catalogue.
func Declared(id identifier.Identifier) *Entry {
	named := declaring(id)
	if len(named) == 1 {
		return named[0]
	}
	_, version := id.Version()
	for _, e := range named {
		if slices.Contains(e.versions, version) {
			return e
		}
	}
	return nil
}

func declaring(id identifier.Identifier) []*Entry {
	return slices.DeleteFunc(All(), func(e *Entry) bool { return e.Schema != id.Name && e.Schema != id.Name+"_lf" })
}

// Editions returns those of the protocol that an identifier names, the nearest
// first: the declared or else the newest, then later ones, which mostly only
// add to it, and then earlier ones.
func Editions(id identifier.Identifier) []*Entry {
	named := declaring(id)
	if len(named) == 0 {
		return nil
	}
	editions := slices.DeleteFunc(All(), func(e *Entry) bool { return e.Protocol != named[0].Protocol })
	first := slices.Index(editions, Declared(id))
	if first < 0 {
		first = len(editions) - 1
	}
	slices.Reverse(editions[:first])
	return slices.Concat(editions[first:], editions[:first])
}

// For returns the edition that a file needs: the nearest of those that it fits
// best. It is nil where the catalogue lacks the protocol.
func For(id identifier.Identifier, usage []dictionary.Usage) *Entry {
	editions := slices.DeleteFunc(Editions(id), func(e *Entry) bool { return Declared(id).Supersedes(e, usage) })
	if len(editions) == 0 {
		return nil
	}
	return slices.MinFunc(editions, func(a, b *Entry) int { return a.Misfit(usage) - b.Misfit(usage) })
}

// Supersedes reports whether a file that declares e must not be taken back to another
// edition. An earlier one under another name, as AP203 edition 1 is, has rules that the
// writer never meant to keep. That it has entities which e dropped is no reason to apply
// those: the file must write one of e's own entities in the earlier way. Either may be nil.
func (e *Entry) Supersedes(other *Entry, usage []dictionary.Usage) bool {
	if e == nil || other == nil || other.Protocol != e.Protocol || other.Schema == e.Schema || slices.Index(All(), other) > slices.Index(All(), e) {
		return false
	}
	return !slices.ContainsFunc(usage, func(u dictionary.Usage) bool { return e.Has(u.Entity) && !e.Fits(u) && other.Fits(u) })
}
