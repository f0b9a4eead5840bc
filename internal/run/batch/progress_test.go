package batch

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/steplint/steplint/internal/run/discover"
)

// drawn returns what the terminal shows of a run that has checked one of two
// files, and read half of the other, for some time.
func drawn(t *testing.T, duration time.Duration) string {
	var terminal strings.Builder
	synctest.Test(t, func(*testing.T) {
		entries := []discover.Entry{{Size: 4000}, {Size: 4000}}
		bar := newProgress(&terminal, entries)
		bar.start(entries[0]).finish()
		bar.start(entries[1]).read(50, 100)
		time.Sleep(duration)
		bar.close()
	})
	return terminal.String()
}

func TestAShortRunShowsNoBar(t *testing.T) {
	if got := drawn(t, patience/2); got != "" {
		t.Errorf("got %q", got)
	}
}

func TestALongRunShowsHowFarItIs(t *testing.T) {
	if got := drawn(t, 3*patience); !strings.Contains(got, "1 of 2 done") || !strings.Contains(got, "62%") {
		t.Errorf("got %q", got)
	}
}
