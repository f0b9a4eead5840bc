package discover

import (
	"os"
	"slices"
)

// Whole reports whether some paths are a set of files that can be compared with each other. A folder
// is one. Files that are named one by one, as a hook names them, must be all that a project's root holds.
func Whole(paths []string, root string, options Options) bool {
	isFolder := func(path string) bool {
		info, err := os.Stat(path)
		return err == nil && info.IsDir()
	}
	if slices.ContainsFunc(paths, isFolder) {
		return true
	}
	named, _ := Files(paths, options)
	all, _ := Files([]string{root}, options)
	var found []string
	for _, entry := range all {
		if entry.Err == nil {
			found = append(found, entry.Path)
		}
	}
	return len(found) > 0 && len(Beyond(named, found, options)) == 0
}
