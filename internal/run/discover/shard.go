package discover

import (
	"cmp"
	"fmt"
	"slices"
)

// Shard is one of several equal shares of a set of files. The zero value is all of it.
type Shard struct{ index, count int }

// Set reads a shard written as "2/5", for a command-line flag.
func (s *Shard) Set(text string) error {
	_, err := fmt.Sscanf(text, "%d/%d", &s.index, &s.count)
	if err != nil || s.index < 1 || s.index > s.count || s.String() != text {
		return fmt.Errorf("write i/n, with i from 1 to n, such as 2/4")
	}
	return nil
}

// String returns what Set reads.
func (s *Shard) String() string {
	if s.count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.index, s.count)
}

// Type names the flag's value in help.
func (*Shard) Type() string { return "i/n" }

// Of returns the shard's share of entries. The largest file goes first, each to
// the share that has least so far: machines with the same files agree on the
// shares, and finish at about the same time.
func (s *Shard) Of(entries []Entry) []Entry {
	if s.count <= 1 {
		return entries
	}
	bySize := slices.SortedFunc(slices.Values(entries), func(a, b Entry) int {
		return cmp.Or(cmp.Compare(b.Size, a.Size), cmp.Compare(a.Path, b.Path))
	})
	loads := make([]int64, min(s.count, len(entries)))
	mine := map[string]bool{}
	for _, entry := range bySize {
		share := slices.Index(loads, slices.Min(loads))
		loads[share] += entry.Size + 1
		mine[entry.Path] = share == s.index-1
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return !mine[e.Path] })
}

// Whole reports whether the shard is all of a set.
func (s *Shard) Whole() bool { return s.count <= 1 }
