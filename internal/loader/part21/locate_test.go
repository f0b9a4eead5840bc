package part21_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func TestLocate(t *testing.T) {
	f := parseData(t, "#1 = (A('),' /* ( */, (1, (2.,3.))) B() C(T((#1, $))));")
	for want, path := range map[string][]int{
		"#1 = (A":      nil,
		"'),'":         {0},
		"(1, (2.,3.))": {1},
		"3.":           {1, 1, 1},
		"(2.,3.)":      {1, 1, 9},
		"T((#1, $))":   {2},
		"$":            {2, 1},
	} {
		same(t, f.Source(f.Locate(0, path...)), want)
	}
	same(t, f.Source(f.LocateInHeader(f.Header[2], 0, 0)), "'S'")
}

func TestLocateInALongList(t *testing.T) {
	members := make([]string, 20_000)
	for i := range members {
		members[i] = fmt.Sprintf("(%d.,0.)", i)
	}
	f := parseData(t, "#1=A(("+strings.Join(members, ",")+"));")
	for i, member := range members {
		same(t, f.Source(f.Locate(0, 0, i)), member)
	}
}

func TestLinesAndColumnsCountCharacters(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
		text := fixture.Exchange("S", points(300)+"#999=A('日本\n語',#5);")
		f := fixture.Parse(t, strings.ReplaceAll(text, "\n", lineEnd))
		for id := range 300 {
			same(t, f.Region(f.Whole(f.Lookup(uint64(id+1)))).Line, 8+id)
		}
		same(t, f.Region(f.Locate(300, 0)), finding.Region{Line: 308, Column: 8, EndLine: 309, EndColumn: 3})
		same(t, f.Region(f.Locate(300, 1)), finding.Region{Line: 309, Column: 4, EndLine: 309, EndColumn: 6})
		same(t, f.Excerpt(f.Locate(300, 1)), finding.Excerpt{Text: "語',#5);", Column: 1})
	}
}

func TestAnExcerptOfALongLineIsCutAroundThePlace(t *testing.T) {
	filler := "'" + strings.Repeat("é", 50_000) + "'"
	f := parseData(t, "#1=A("+filler+",#7,"+filler+");")
	span := f.Locate(0, 1)
	excerpt, column := f.Excerpt(span), f.Region(span).Column
	same(t, column, 50_009)
	same(t, string([]rune(excerpt.Text)[column-excerpt.Column:][:2]), "#7")
	if !excerpt.Cut || len(excerpt.Text) > 500 {
		t.Errorf("the excerpt is not cut: %d bytes", len(excerpt.Text))
	}
}
