// Package why says why the rules of the published schemas matter. A schema states a
// rule, but not its purpose, nor what becomes of a file that breaks it.
package why

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"
)

//go:embed why.yaml
var text []byte

var reasons = sync.OnceValue(func() map[string]string {
	var entries []struct{ Of, Why string }
	if err := yaml.Unmarshal(text, &entries); err != nil {
		panic("why.yaml: " + err.Error())
	}
	byOwner := map[string]string{}
	for _, e := range entries {
		for owner := range strings.FieldsSeq(e.Of) {
			byOwner[owner] = e.Why
		}
	}
	return byOwner
})

// For returns the reason for a rule such as "where/direction.wr1", or "" where none is known.
func For(rule string) string {
	owner, _, _ := strings.Cut(rule, ".")
	return reasons()[owner]
}

// Owners returns the ids, without their labels, of the rules that have a reason.
func Owners() []string { return slices.Sorted(maps.Keys(reasons())) }
