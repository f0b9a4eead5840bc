package source_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/source"
)

func TestEachFileOfAnArchive(t *testing.T) {
	large := two + strings.Repeat(" ", 1000)
	for _, c := range []struct {
		name, content string
		limits        limit.Limits
		want          string
	}{
		{name: "no archive", content: one, want: ":1"},
		{name: "one file", content: zipped("a.stp", one, "b.pdf", ""), want: ":1"},
		{name: "several", content: zipped("a.stp", one, `d\b.STEP`, two, "d/._b.STEP", "", "c.pdf", ""), want: ":rootless a.stp:1 d/b.STEP:2"},
		{name: "a root", content: zipped("a.stp", one, "ISO-10303.p21", two), want: ":2 a.stp:1"},
		{name: "packed members", content: gzipped(zipped("a.stpZ", gzipped(one), "b.stpZ", zipped("c.stp", one, "d.stp", two))),
			want: ":rootless a.stpZ:1 b.stpZ:rootless b.stpZ/c.stp:1 b.stpZ/d.stp:2"},
		{name: "names that lead out", content: zipped("../../a.stp", one, "/b.stp", two), want: ":rootless a.stp:1 b.stp:2"},
		{name: "too large together", content: zipped("a.stp", large, "b.stp", large), limits: limit.Limits{UnpackedSize: 2000}, want: ":refused"},
		{name: "too large in the end", content: zipped("a.stpZ", gzipped(large), "b.stpZ", gzipped(large)), limits: limit.Limits{UnpackedSize: 2000},
			want: ":rootless a.stpZ:2 b.stpZ:refused"},
	} {
		var got []string
		for entry, err := range source.Each(t.Context(), strings.NewReader(c.content), c.limits) {
			switch {
			case err != nil:
				got = append(got, entry.Name+":refused")
			case entry.Rootless:
				got = append(got, entry.Name+":rootless")
			default:
				file, err := entry.Parse(t.Context(), source.Options{})
				if err != nil || file.Unopened > 0 {
					t.Fatalf("%s: %v, or files are left unopened", c.name, err)
				}
				got = append(got, fmt.Sprint(entry.Name, ":", file.Len()))
			}
		}
		if got := strings.Join(got, " "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}
