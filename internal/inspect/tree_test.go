package inspect

import (
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// trees draws parts that are named by their positions, and use the parts that children lists.
func trees(children ...[]int) string {
	parts := make([]part, len(children))
	for n, used := range children {
		parts[n] = part{Label: "P" + strconv.Itoa(n), Instance: "#" + strconv.Itoa(n)}
		for _, child := range used {
			parts[n].Children = append(parts[n].Children, occurrence{Part: child, Count: 1})
		}
	}
	var text strings.Builder
	printTrees(&page{w: &text}, parts)
	return text.String()
}

func TestTrees(t *testing.T) {
	for _, c := range []struct{ name, got, want string }{
		{"a shared subassembly", trees([]int{1, 2}, []int{2, 3}, []int{3}, nil), `
  P0  #0
  ├─ P1  #1
  │  ├─ P2  #2
  │  │  └─ P3  #3
  │  └─ P3  #3
  └─ P2  #2  (see above)
`},
		{"a cycle with no root, and a loose part", trees(nil, []int{2}, []int{1, 0}, nil), `
  P3  #3
  P1  #1
  └─ P2  #2
     ├─ P1  #1  (a cycle: it contains itself)
     └─ P0  #0
`},
	} {
		if diff := cmp.Diff(c.want[1:], c.got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}

// A ladder, in which each assembly uses the next two, has as many paths as a Fibonacci number.
func TestEachUseOfADeepLadderTakesOneShortLine(t *testing.T) {
	const length = 200_000
	children := make([][]int, length)
	for n := range children {
		children[n] = []int{(n + 1) % length, (n + 2) % length}
	}
	uses := 0
	for line := range strings.Lines(trees(children...)) {
		if uses += strings.Count(line, "─"); len(line) > 200 {
			t.Fatalf("the line %q is too long", line)
		}
	}
	if uses != 2*length {
		t.Errorf("%d uses are drawn, want %d", uses, 2*length)
	}
}
