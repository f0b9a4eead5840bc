package hugeheap

import (
	"runtime"
	"syscall"
)

const size = 48 << 20

func init() {
	if givenOnRequest() {
		_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // A refusal costs only speed.
		runtime.GC()
	}
}

func givenOnRequest() bool {
	const onRequest = "always [madvise]"
	file, err := syscall.Open("/sys/kernel/mm/transparent_hugepage/enabled", syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	if err != nil {
		return false
	}
	defer syscall.Close(file)
	setting := make([]byte, len(onRequest))
	_, err = syscall.Read(file, setting)
	return err == nil && string(setting) == onRequest
}
