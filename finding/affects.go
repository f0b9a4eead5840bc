package finding

import (
	"fmt"
	"strings"
)

// Affects says which part of what the sender meant a finding touches. A lower value matters more.
type Affects uint8

// What a finding can affect, from the most serious to the least.
const (
	AffectsFile Affects = iota + 1
	AffectsShape
	AffectsStructure
	AffectsPMI
	AffectsProperties
	AffectsAppearance
	AffectsAdministration
	AffectsNothing
)

var affected = [...]struct{ name, meaning string }{
	AffectsFile:           {"file", "the syntax and the header, which a program needs to read the file"},
	AffectsShape:          {"shape", "the geometry of a part, or its units"},
	AffectsStructure:      {"structure", "the products, their versions, and how they are put together"},
	AffectsPMI:            {"pmi", "dimensions, tolerances and datums"},
	AffectsProperties:     {"properties", "names, materials and other properties"},
	AffectsAppearance:     {"appearance", "colours, layers, views and drawn annotation"},
	AffectsAdministration: {"administration", "people, dates, approvals and categories"},
	AffectsNothing:        {"nothing", "entries that nothing in the model uses"},
}

// String returns the name that reports and the configuration use, such as "shape".
func (a Affects) String() string {
	if a > AffectsNothing {
		return ""
	}
	return affected[a].name
}

// Meaning says in ordinary words what the name covers.
func (a Affects) Meaning() string {
	if a > AffectsNothing {
		return ""
	}
	return affected[a].meaning
}

// MarshalText writes the name.
func (a Affects) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalText reads a name.
func (a *Affects) UnmarshalText(text []byte) error {
	var names []string
	for each := AffectsFile; each <= AffectsNothing; each++ {
		if each.String() == string(text) {
			*a = each
			return nil
		}
		names = append(names, each.String())
	}
	return fmt.Errorf("%q is not something that a finding affects: use one of %s", text, strings.Join(names, ", "))
}
