package family_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/rules"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func TestBreachesPastTheLimitAreOnlyCounted(t *testing.T) {
	const instances, limit = 1000, 10
	var data strings.Builder
	for i := range instances {
		fmt.Fprintf(&data, "#%d=NUT(-1);\n", i+1)
	}
	schema := fixture.Schema(t, "SCHEMA s; ENTITY nut; size : REAL; UNIQUE ur1 : size; WHERE wr1 : size > 0; END_ENTITY; END_SCHEMA;")
	m := checktest.Model(fixture.Population(t, schema, data.String()))
	for f, found := range map[*family.Family]int{
		new(family.Family(structure.Family{})): instances, new(family.Family(rules.Family{})): instances, new(family.Family(unique.Family{})): instances - 1,
	} {
		outcome, err := (*f).Check(t.Context(), m, family.Request{Run: func(string) bool { return true }, MaxBreaches: limit})
		if err != nil || len(outcome.Breaches) != limit || outcome.Dropped != found-limit {
			t.Errorf("%T keeps %d and counts %d more: %v", *f, len(outcome.Breaches), outcome.Dropped, err)
		}
	}
	off := family.Request{Run: func(string) bool { return false }}
	words := testing.AllocsPerRun(1, func() { _, _ = structure.Family{}.Check(t.Context(), m, off) })
	if words > 1.5*instances {
		t.Errorf("a rule that is switched off takes %v allocations for %d breaches", words, instances)
	}
}
