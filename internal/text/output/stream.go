package output

import (
	"os"
	"path/filepath"
	"regexp"
)

// IsStream reports whether a path leads to something that is written to, and cannot be
// read back or replaced: a device, a pipe, or a file that the shell has opened for steplint.
func IsStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() || standardStream(path) != nil || namesDescriptor(path))
}

// IsStandardOutput reports whether a path, such as /dev/stdout, leads there.
func IsStandardOutput(path string) bool { return standardStream(path) == os.Stdout }

// standardStream returns standard output or standard error, if path leads to the same file.
func standardStream(path string) *os.File {
	info, err := os.Stat(path)
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if other, otherErr := stream.Stat(); err == nil && otherErr == nil && os.SameFile(info, other) {
			return stream
		}
	}
	return nil
}

var descriptorFolder = regexp.MustCompile(`^/(dev|proc/.+)/fd$`)

// namesDescriptor knows /dev/fd/3 and its like, and the links that lead to them.
func namesDescriptor(path string) bool {
	const mostLinks = 40
	for range mostLinks {
		folder, _ := filepath.EvalSymlinks(filepath.Dir(path))
		if descriptorFolder.MatchString(folder) {
			return true
		}
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if path = target; !filepath.IsAbs(target) {
			path = filepath.Join(folder, target)
		}
	}
	return false
}
