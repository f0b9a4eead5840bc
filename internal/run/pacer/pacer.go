// Package pacer fits the garbage collector to steplint's heap.
//
// By default the collector runs whenever the heap has doubled. That is too often
// at start-up, when the heap is small and nearly all of it stays, and too seldom
// on a large file, whose population holds no pointers and costs nothing to mark.
package pacer

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	// leastRoom is the garbage that may always pile up between collections.
	leastRoom = 32 << 20
	// startingHeap is the size at which the runtime, at 100 percent, first collects.
	startingHeap = 4 << 20
)

// Start paces the collector for the rest of the process, unless GOGC is set.
func Start() {
	if os.Getenv("GOGC") == "" {
		pace(struct{}{})
	}
}

// pace sets the room for garbage, and has itself called after the next collection.
func pace(struct{}) {
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/heap:bytes"}}
	metrics.Read(heap)
	debug.SetGCPercent(percent(heap[0].Value.Uint64(), heap[1].Value.Uint64()))
	runtime.AddCleanup(new(*byte), pace, struct{}{})
}

// percent gives as much room as there is memory to mark, so that marking takes a steady share of the time.
func percent(live, toMark uint64) int {
	return int(1 + 100*max(leastRoom, toMark)/max(live, startingHeap))
}
