package pacer

import "testing"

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
