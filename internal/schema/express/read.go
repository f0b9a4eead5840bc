package express

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/steplint/steplint/internal/text/output"
)

// ReadFile returns at most the first limit bytes of a schema's file, which may
// be a pipe or a device that never ends.
func ReadFile(path string, limit int64) (raw []byte, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("cannot read the schema %s: %w", path, output.Cause(err))
		}
	}()
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() <= limit {
		return os.ReadFile(path)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}

// Files returns the EXPRESS files in a folder, and if deep in all below it that is not hidden.
func Files(root string, deep bool) ([]string, error) {
	var paths []string
	// The separator makes a root that is a link count as the folder behind it.
	root += string(filepath.Separator)
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		hidden := err == nil && path != root && strings.HasPrefix(entry.Name(), ".")
		switch {
		case err != nil:
			return fmt.Errorf("cannot look for schemas in %s: %w", filepath.Clean(path), output.Cause(err))
		case entry.IsDir() && path != root && (hidden || !deep):
			return fs.SkipDir
		case isExpress(path) && !hidden:
			if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
				paths = append(paths, path)
			}
		}
		return nil
	})
	return paths, err
}

func isExpress(path string) bool {
	return strings.EqualFold(filepath.Ext(path), ".exp") || strings.EqualFold(filepath.Ext(path), ".express")
}
