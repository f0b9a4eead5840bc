//go:build unix

package output

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner gives a draft the owner and the group of the file that it replaces, as far as the user may.
func keepOwner(draft string, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok && os.Chown(draft, int(stat.Uid), int(stat.Gid)) != nil {
		_ = os.Chown(draft, -1, int(stat.Gid)) // The file is the user's own, then.
	}
}
