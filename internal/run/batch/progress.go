package batch

import (
	"fmt"
	"io"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/steplint/steplint/internal/run/discover"
)

// patience is how long a run goes on before it shows a bar.
const patience = time.Second

// progress counts each byte twice: once when it is read, and once when its file is checked.
type progress struct {
	work, files atomic.Int64
	stop        func()
}

func newProgress(terminal io.Writer, entries []discover.Entry) *progress {
	p := &progress{stop: func() {}}
	if terminal == nil {
		return p
	}
	var total int64
	for _, entry := range entries {
		total += 2 * entry.Size
	}
	finished, cleared := make(chan struct{}), make(chan struct{})
	p.stop = func() { close(finished); <-cleared }
	go func() {
		defer close(cleared)
		select {
		case <-time.After(patience):
			p.draw(terminal, total+1, len(entries), finished)
		case <-finished:
		}
	}()
	return p
}

func (p *progress) draw(terminal io.Writer, total int64, files int, finished <-chan struct{}) {
	bar := progressbar.NewOptions64(total, progressbar.OptionSetWriter(terminal),
		progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(true), progressbar.OptionClearOnFinish())
	for {
		// A bar that cannot be drawn is no reason to stop checking.
		bar.Describe(fmt.Sprintf("checking, %d of %d done", p.files.Load(), files))
		_ = bar.Set64(p.work.Load())
		select {
		case <-time.After(200 * time.Millisecond):
		case <-finished:
			_ = bar.Finish()
			return
		}
	}
}

func (p *progress) close() { p.stop() }

// step is one file's share of the progress.
type step struct {
	progress *progress
	size     int64
	counted  atomic.Int64
}

func (p *progress) start(entry discover.Entry) *step { return &step{progress: p, size: entry.Size} }

func (s *step) read(done, total int64) {
	s.reach(int64(float64(s.size) * float64(done) / float64(max(total, 1))))
}

func (s *step) finish() {
	s.reach(2 * s.size)
	s.progress.files.Add(1)
}

func (s *step) reach(work int64) { s.progress.work.Add(work - s.counted.Swap(work)) }
