package output

import (
	"errors"
	"runtime"
	"syscall"
)

// Windows reports a closed pipe as ERROR_BROKEN_PIPE or ERROR_NO_DATA.
const windowsBrokenPipe, windowsNoData = syscall.Errno(109), syscall.Errno(232)

// IsClosedPipe reports whether a write failed because its reader, such as
// `head`, has seen enough.
func IsClosedPipe(err error) bool {
	if runtime.GOOS == "windows" {
		return errors.Is(err, windowsBrokenPipe) || errors.Is(err, windowsNoData)
	}
	return errors.Is(err, syscall.EPIPE)
}
