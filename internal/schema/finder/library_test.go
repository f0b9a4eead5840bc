package finder_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// ISO made the long form from these short forms, so it shows what their selects are meant to admit.
func TestAShortFormAdmitsWhatItsLongFormDoes(t *testing.T) {
	f := open(t, finder.Options{Sources: []string{testenv.Path(t, "schemas", "library")}})
	long, err := f.Load(t.Context(), testenv.Path(t, "schemas", "long", "ap242e4.exp"))
	if err != nil {
		t.Fatal(err)
	}
	short, err := f.Load(t.Context(), strings.TrimSuffix(long.Schema.Name, "_lf"))
	if err != nil {
		t.Fatal(err)
	}
	// A long form writes an extension as its base, less what WHERE rules take out.
	narrowed := func(d *dictionary.DefinedType) bool { return d.Where != nil || d.Underlying != nil }
	compared := 0
	for _, theirs := range long.Schema.Types {
		ours, choice := short.Schema.Type(theirs.Name), theirs.Type.Choice
		if ours == nil || choice == nil || narrowed(theirs) || slices.ContainsFunc(choice.Selects, narrowed) {
			continue
		}
		for _, member := range long.Schema.Entities {
			if e := short.Schema.Entity(member.Name); e != nil && choice.Entities.Has(member) {
				if compared++; !slices.ContainsFunc(e.Lineage, ours.Type.Choice.Entities.Has) {
					t.Errorf("%s refuses %s", ours.Name, e.Name)
				}
			}
		}
	}
	if compared < 1000 {
		t.Errorf("only %d members were compared", compared)
	}
}
