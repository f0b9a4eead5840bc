//go:build !unix

package output

import "io/fs"

// keepOwner has nothing to do where a file takes its rights from its folder.
func keepOwner(string, fs.FileInfo) {}
