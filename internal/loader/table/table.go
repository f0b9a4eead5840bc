// Package table allocates the large slices that hold a file.
//
// Filling fresh memory in small pages costs a fault for each 4 KiB, which for a
// large file adds up to as much as parsing it. So a table asks for huge pages
// where the system gives them only on request.
package table

import "unsafe"

// hugePage is the size of a huge page on the usual processors.
const hugePage = 2 << 20

// Make is make([]T, n) for a slice that is about to be filled.
func Make[T any](n int) []T {
	items := make([]T, n)
	var item T
	if size := n * int(unsafe.Sizeof(item)); size >= 2*hugePage {
		first := unsafe.Pointer(unsafe.SliceData(items))
		skip := int(-uintptr(first) % hugePage)
		preferHugePages(unsafe.Slice((*byte)(first), size)[skip:][:(size-skip)/hugePage*hugePage])
	}
	return items
}
