package bundle

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"github.com/steplint/steplint/internal/text/output"
)

// manifest is OPA's description of a bundle. Its list of files tells a later export what it may replace.
type manifest struct {
	RegoVersion int `json:"rego_version"`
	Metadata    struct {
		Files []string `json:"steplint_files"`
	} `json:"metadata"`
}

const manifestName = ".manifest"

// Write puts the bundle into a folder that is new, is empty, or holds an earlier bundle. Files that were added to that stay.
func (b *Bundle) Write(ctx context.Context, dir string) error {
	earlier, err := earlierFiles(dir)
	if err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(b.Files))
	for _, name := range names {
		if _, err := os.Lstat(filepath.Join(dir, name)); err == nil && !slices.Contains(earlier, name) {
			return fmt.Errorf("%s is not from an earlier export, and would be replaced; move it", filepath.Join(dir, name))
		}
	}
	// The list covers both exports until the new one is whole, so one that is interrupted can be run again.
	if err := writeManifest(ctx, dir, slices.Concat(earlier, names)); err != nil {
		return err
	}
	for _, name := range names {
		if err := output.WriteFile(ctx, filepath.Join(dir, name), output.Content([]byte(b.Files[name]))); err != nil {
			return err
		}
	}
	for _, name := range earlier {
		if b.Files[name] == "" && filepath.IsLocal(name) && path.Ext(name) == ".rego" {
			if err := os.Remove(filepath.Join(dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
	}
	return writeManifest(ctx, dir, names)
}

func earlierFiles(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(entries) == 0 {
		return nil, nil
	}
	if err != nil {
		return nil, fmt.Errorf("cannot write to %s: %w", dir, output.Cause(err))
	}
	var m manifest
	if text, err := os.ReadFile(filepath.Join(dir, manifestName)); err != nil || json.Unmarshal(text, &m) != nil || m.Metadata.Files == nil {
		return nil, fmt.Errorf("%s holds other files than an earlier export; name a new or an empty folder", dir)
	}
	return m.Metadata.Files, nil
}

func writeManifest(ctx context.Context, dir string, files []string) error {
	m := manifest{RegoVersion: 1}
	m.Metadata.Files = slices.Compact(slices.Sorted(slices.Values(files)))
	text, err := json.MarshalIndent(m, "", "  ")
	return cmp.Or(err, output.WriteFile(ctx, filepath.Join(dir, manifestName), output.Content(append(text, '\n'))))
}
