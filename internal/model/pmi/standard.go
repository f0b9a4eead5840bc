package pmi

import (
	"regexp"
	"strconv"

	"github.com/steplint/steplint/internal/model/navigate"
)

// Standard is one for tolerancing, which the file says that it follows. Its Name is "ASME Y14.5" or "ISO 1101".
type Standard struct {
	Record
	// Year is that of the edition, or 0.
	Year int `json:"year,omitempty"`
}

var (
	// The practice makes a standard a product, with a version for its edition. Some exporters write only a document.
	standardIDs = navigate.Roles("product_definition_formation.id", "document.id")
	standardID  = regexp.MustCompile(`(?i)^(?:(?:ASME|ANSI)[ _-]*(Y14\.5)M?|(?:[A-Z]+ )*ISO[ _-]*1101)(?:\D+(\d{4})\b.*|\D*)$`)
)

func (d *decoder) standards() []*Standard {
	standards, seen := []*Standard{}, map[string]bool{}
	for _, r := range standardIDs {
		for _, i := range d.Extent(r.Entity) {
			match := standardID.FindStringSubmatch(d.label(i, r))
			if match == nil {
				continue
			}
			s := &Standard{Record: Record{Instance: d.ref(i), Name: "ISO 1101"}}
			if match[1] != "" {
				s.Name = "ASME Y14.5"
			}
			s.Title = s.Name
			if s.Year, _ = strconv.Atoi(match[2]); s.Year > 0 {
				s.Title += ":" + match[2]
			}
			if !seen[s.Title] {
				standards, seen[s.Title] = append(standards, s), true
			}
		}
	}
	return standards
}
