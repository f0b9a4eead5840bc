package pacer

import (
	"runtime/debug"
	"testing"
)

func TestPercent(t *testing.T) {
	const megabyte = 1 << 20
	for name, test := range map[string]struct {
		live, toMark uint64
		want         int
	}{
		"at start-up":             {0, 0, 801},
		"a large population":      {1600 * megabyte, 10 * megabyte, 3},
		"a heap full of pointers": {400 * megabyte, 400 * megabyte, 101},
	} {
		if got := percent(test.live, test.toMark); got != test.want {
			t.Errorf("%s: got %d, want %d", name, got, test.want)
		}
	}
}

func TestTheUsersSettingWins(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(50))
	t.Setenv("GOGC", "50")
	if Start(); debug.SetGCPercent(50) != 50 {
		t.Error("the pace changed though GOGC is set")
	}
	t.Setenv("GOGC", "")
	if Start(); debug.SetGCPercent(50) <= 100 {
		t.Error("a small heap got no more room than by default")
	}
}
