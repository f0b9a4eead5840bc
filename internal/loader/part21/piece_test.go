package part21_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/fixture"
)

// reading returns all that comes of parsing a text in pieces of a size.
func reading(t *testing.T, text []byte, pieceSize int) []string {
	f, err := part21.ParseInPieces(t.Context(), text, part21.Options{}, pieceSize)
	if err != nil {
		return []string{err.Error()}
	}
	return append(slices.Concat(faults(f), instances(f)), fmt.Sprint(f.Signatures, f.Sections, f.Mentioned, f.Externals, f.Truncated))
}

func readsTheSameInPieces(t *testing.T, text []byte, pieceSize int) {
	t.Helper()
	if whole, pieces := reading(t, text, len(text)), reading(t, text, pieceSize); !slices.Equal(whole, pieces) {
		t.Fatalf("in pieces of %d bytes, %q reads differently:\n%s", pieceSize, text, cmp.Diff(whole, pieces))
	}
}

func TestReadingInParallelChangesNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	sound := []string{
		"#%d=A('',(1.,2.,3.),#%d);", "#%d = (B(T(1),.E.) C((#%d,#999)));", "#%d=D(((1,2),(3,4),()),#%d);",
		"#%d=A('x;#%d=Z(1,2);',$);", "/* ;#%d=Y(#%d); */",
	}
	odd := []string{
		"#%d=a(#%d);", "#%d=A('lost,#%d);", "#%d A(1,2,#%d);", "#%d=A((1,2,3,4,5,6,7,8,#%d;", "#%d=A(#%d)", "#%d=A(\x01#%d);",
		"#%d0000000000=A(#%d);", "#%d=&SCOPE #%d=B(); ENDSCOPE A();", "/* #%d #%d", "ENDSEC;#%d=A(#%d);", "#%d=A(#PI,@%d);",
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		var data strings.Builder
		for id := range 40 {
			forms := sound
			if random.IntN(20) == 0 {
				forms = odd
			}
			fmt.Fprintf(&data, forms[random.IntN(len(forms))]+"\n", id+1, 1+random.IntN(45))
		}
		text := fixture.Exchange("S", data.String())
		readsTheSameInPieces(t, []byte(text[:len(text)-random.IntN(2)*random.IntN(300)]), 1+random.IntN(150))
	}
}
