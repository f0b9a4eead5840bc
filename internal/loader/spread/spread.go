// Package spread shares the work on a large file among the processors.
package spread

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Workers returns how many goroutines Over uses for n tasks.
func Workers(n int) int { return min(n, runtime.GOMAXPROCS(0)) }

// Over runs the tasks from 0 up to n, and waits for them. A worker runs one task
// at a time, in rising order. Worker 0 is the caller's goroutine, and each is below n.
func Over(n int, run func(worker, task int)) { Among(Workers(n), n, run) }

// Among is Over with a given number of workers.
func Among(workers, n int, run func(worker, task int)) {
	var taken atomic.Int64
	work := func(worker int) {
		for task := int(taken.Add(1)) - 1; task < n; task = int(taken.Add(1)) - 1 {
			run(worker, task)
		}
	}
	var others sync.WaitGroup
	defer others.Wait()
	for worker := 1; worker < workers; worker++ {
		others.Go(func() { work(worker) })
	}
	work(0)
}
