package model_test

import (
	"fmt"
	"os"
	"slices"
	"sync"
	"testing"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func open(t *testing.T, text string) *model.File {
	t.Helper()
	file, err := model.Open(t.Context(), "test.stp", fixture.Parse(t, text), checktest.Core(t))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestManyReadOneModelAtOnce(t *testing.T) {
	text, err := os.ReadFile("../../testdata/examples/bicycle.stp")
	if err != nil {
		t.Fatal(err)
	}
	read := func(m *model.Model) string {
		owners := map[string]int{}
		for i := range part21.Instance(m.Population.Len()) {
			owners[m.Products.Owner(i)]++
		}
		return fmt.Sprint(m.Damage().Empty(), slices.Collect(m.Units.All), m.Products.Tree(), owners, m.Documents().Document(0))
	}
	want := read(open(t, string(text)).Models()[0])
	shared := open(t, string(text)).Models()[0]
	var readers sync.WaitGroup
	for range 8 {
		readers.Go(func() {
			if got := read(shared); got != want {
				t.Errorf("got %s\nwant %s", got, want)
			}
		})
	}
	readers.Wait()
}

func TestDamageIsFoundOnceAndWithoutACheck(t *testing.T) {
	m := open(t, fixture.Exchange("AUTOMOTIVE_DESIGN", "#1=VERTEX_POINT('',#9); #2=CARTESIAN_POINT('',(1,2.,3.));")).Models()[0]
	survey := m.Survey()
	if got := []bool{m.Damage().Has(0, 0), m.Damage().Has(0, 1), m.Damage().Touches(1)}; !slices.Equal(got, []bool{false, true, false}) {
		t.Errorf("the name, the dangling reference and the point are damaged: %v", got)
	}
	var kinds []damage.Kind
	for f := range survey.Faults {
		kinds = append(kinds, f.Kind)
	}
	if !slices.Equal(kinds, []damage.Kind{damage.Dangling, damage.IntegerForReal}) {
		t.Errorf("got the faults %v", kinds)
	}
	if m.Survey() != survey {
		t.Error("the population was surveyed twice")
	}
}
