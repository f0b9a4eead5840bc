// Package schema finds the EXPRESS schema that governs a STEP file: among those
// that the caller names, among the installed ones, or else the embedded core.
package schema

import (
	"io"

	"github.com/steplint/steplint/internal/schema/finder"
)

// Options say where schemas come from. With the zero value an installed schema
// is used where there is one, and the core elsewhere.
type Options struct {
	// Sources are read as the command's --schema flag is: an EXPRESS file or a
	// catalogue name, used whatever a file declares; a folder in which to look up
	// what it declares; or "core", to use nothing else.
	Sources []string
	// CacheDir holds the installed schemas. It defaults to $STEPLINT_CACHE_DIR,
	// and then to a folder in the user's cache.
	CacheDir string
	// ShortNames is the path of a table of short entity names.
	ShortNames string
	// Require makes it an error where only the core is at hand for a file.
	Require bool
	// Download installs a published schema that a file needs. Nothing else uses the network.
	Download bool
	// Mirror is an address to download from instead of the catalogue's.
	Mirror string
	// Progress, if set, is told about downloads.
	Progress io.Writer
}

// Finder chooses a schema for each file, and reads each schema once.
// It is safe for concurrent use.
type Finder finder.Finder

// NewFinder returns a Finder, or an error where a source does not exist.
func NewFinder(options Options) (*Finder, error) {
	f, err := finder.New(finder.Options{
		Sources: options.Sources, CacheDir: options.CacheDir, ShortNames: options.ShortNames,
		Require: options.Require, Download: options.Download, Mirror: options.Mirror, Progress: options.Progress,
	})
	return (*Finder)(f), err
}
