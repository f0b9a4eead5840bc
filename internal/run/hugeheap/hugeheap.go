// Package hugeheap puts the start of the heap in huge pages when it is imported.
//
// A short run fills some 40 MB of fresh memory, and in a virtual machine the
// faults for its small pages are a large part of its time. Most Linux systems give
// huge pages only on request, and the runtime makes none. So this package has the
// runtime map a block, makes the request for it, and frees it untouched: what is
// allocated next lands there. It imports next to nothing, so that it is
// initialised before the packages that allocate.
package hugeheap
