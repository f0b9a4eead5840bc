package catalogue

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/steplint/steplint/internal/output"
)

// CacheVariable names the folder of installed schemas, in the environment.
const CacheVariable = "STEPLINT_CACHE_DIR"

// cacheLayout changes with the way that entries are stored, so that two
// versions of steplint can share a cache.
const cacheLayout = "v1"

var (
	// ErrNotInstalled is the cause where the cache lacks an entry.
	ErrNotInstalled = errors.New("is not installed")
	// ErrDamaged is the cause where an entry is no longer the published file.
	ErrDamaged = errors.New("is damaged")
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

// Read returns the content of an installed entry, once it has checked it.
func (c Cache) Read(e *Entry) ([]byte, error) {
	if !c.Has(e) {
		return nil, fmt.Errorf("the schema %s %w; run '%s'", e.Name, ErrNotInstalled, e.InstallCommand())
	}
	content, err := os.ReadFile(c.Path(e))
	if err == nil {
		err = e.verify(content)
	}
	if err != nil {
		return nil, fmt.Errorf("the installed schema %s %w: %s: %w; run '%s' to replace it",
			e.Name, ErrDamaged, c.Path(e), output.Cause(err), e.InstallCommand())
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
		err = output.WriteFile(ctx, c.Path(e), func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		})
	}
	if err == nil {
		return nil
	}
	// Windows refuses to replace a file that another process has just installed and is reading.
	if _, unsound := c.Read(e); unsound == nil {
		return nil
	}
	return fmt.Errorf("cannot install %s: %w; set %s to a folder that can be written", e.Name, err, CacheVariable)
}
