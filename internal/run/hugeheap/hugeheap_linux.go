package hugeheap

import (
	"runtime"
	"syscall"
)

const (
	size          = 48 << 20
	systemSetting = "/sys/kernel/mm/transparent_hugepage/enabled"
)

// fence is never touched. It keeps a large table from starting in the freed
// block, for which the runtime would clear all of it, in small pages.
var fence []byte //nolint:unused // It only has to stay allocated.

func init() {
	if givenOnRequest(systemSetting) {
		_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // A refusal costs only speed.
		fence = make([]byte, 4<<20)
		runtime.GC()
	}
}

func givenOnRequest(settingFile string) bool {
	const onRequest = "always [madvise]"
	file, err := syscall.Open(settingFile, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	if err != nil {
		return false
	}
	defer syscall.Close(file)
	setting := make([]byte, len(onRequest))
	_, err = syscall.Read(file, setting)
	return err == nil && string(setting) == onRequest
}
