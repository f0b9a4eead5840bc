package catalogue

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/steplint/steplint/internal/text/output"
)

// CacheVariable names the folder of installed schemas, in the environment.
const CacheVariable = "STEPLINT_CACHE_DIR"

// cacheLayout changes with the way that entries are stored, so that two
// versions of steplint can share a cache.
const cacheLayout = "v1"

// Status says what a cache holds of an entry.
type Status string

// The states of an entry.
const (
	Absent    Status = "absent"
	Installed Status = "installed"
	// Damaged is a file that is no longer the published one.
	Damaged Status = "damaged"
)

// Cache is the folder of installed schemas. An entry appears in one rename and
// has the same bytes whoever writes it, so processes share it without a lock.
type Cache struct {
	// dir is empty where the user has no cache folder.
	dir string
}

// OpenCache returns the cache in dir, or by default where CacheVariable says, or
// else in the user's cache folder. Nothing is made until a schema is stored.
func OpenCache(dir string) Cache {
	if dir = cmp.Or(dir, os.Getenv(CacheVariable)); dir == "" {
		base, err := os.UserCacheDir()
		if err != nil {
			return Cache{}
		}
		dir = filepath.Join(base, "steplint")
	}
	return Cache{filepath.Join(dir, "schemas", cacheLayout)}
}

// Path returns where an entry is kept. The name holds part of its hash, so that
// a catalogue that pins another copy does not take this one for damaged.
func (c Cache) Path(e *Entry) string {
	return filepath.Join(c.dir, fmt.Sprintf("%s-%.8s.exp", e.Name, e.SHA256))
}

// Has reports whether the cache holds a file for the entry, sound or not.
func (c Cache) Has(e *Entry) bool {
	_, err := os.Stat(c.Path(e))
	return c.dir != "" && err == nil
}

// Status checks what the cache holds of an entry.
func (c Cache) Status(e *Entry) Status {
	if !c.Has(e) {
		return Absent
	}
	if _, err := c.Read(e); err != nil {
		return Damaged
	}
	return Installed
}

// Read returns the content of an installed entry, once it has checked it.
func (c Cache) Read(e *Entry) ([]byte, error) {
	if !c.Has(e) {
		return nil, fmt.Errorf("the schema %s is not installed; run '%s'", e.Name, e.InstallCommand())
	}
	content, err := os.ReadFile(c.Path(e))
	if err == nil {
		err = e.verify(content)
	}
	if err != nil {
		return nil, fmt.Errorf("the installed schema %s is damaged: %s: %w; run '%s' to replace it",
			e.Name, c.Path(e), output.Cause(err), e.InstallCommand())
	}
	return content, nil
}

// store puts content, which has been verified, in the cache.
func (c Cache) store(ctx context.Context, e *Entry, content []byte) error {
	if c.dir == "" {
		return fmt.Errorf("cannot install %s: there is no cache folder; set %s", e.Name, CacheVariable)
	}
	err := os.MkdirAll(c.dir, fs.ModePerm)
	if err == nil {
		err = output.WriteFile(ctx, c.Path(e), output.Content(content))
	}
	// Windows refuses to replace a file that another process has just installed and is reading.
	if err != nil && c.Status(e) != Installed {
		return fmt.Errorf("cannot install %s: %w; set %s to a folder that can be written", e.Name, err, CacheVariable)
	}
	return nil
}
