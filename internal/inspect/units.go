package inspect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/model"
)

// units is one choice of units, with the representation contexts that make it.
type units struct {
	Length      unit   `json:"length,omitzero"`
	Angle       unit   `json:"angle,omitzero"`
	Uncertainty bounds `json:"uncertainty,omitzero"`
	Contexts    int    `json:"contexts"`
}

type unit struct {
	Name string  `json:"name"`
	Size float64 `json:"size,omitzero"`
}

// bounds spans the uncertainties that contexts state, since some exporters give each part its own.
type bounds struct {
	Least float64 `json:"least"`
	Most  float64 `json:"most"`
}

func countUnits(file *model.File) []units {
	counted, positions := []units{}, map[units]int{}
	for _, m := range file.Models() {
		for own := range m.Units.All {
			choice := units{Length: unit(own.Length), Angle: unit(own.Angle)}
			if choice == (units{}) {
				continue
			}
			if _, known := positions[choice]; !known {
				positions[choice], counted = len(counted), append(counted, choice)
			}
			counted[positions[choice]].add(own.Uncertainty)
		}
	}
	slices.SortStableFunc(counted, func(a, b units) int { return cmp.Compare(b.Contexts, a.Contexts) })
	return counted
}

func (u *units) add(uncertainty float64) {
	u.Contexts++
	if b := &u.Uncertainty; uncertainty > 0 {
		b.Least, b.Most = min(cmp.Or(b.Least, uncertainty), uncertainty), max(b.Most, uncertainty)
	}
}

func (u *units) String() string {
	length, uncertainty := u.Length.Name, ""
	// The name of a unit that is not metric is no proof of its size.
	if u.Length.Size > 0 && !strings.HasSuffix(length, "metre") {
		length += fmt.Sprintf(" of %.6g mm", u.Length.Size*1000)
	}
	if b := u.Uncertainty; b.Most > 0 {
		ends := []string{fmt.Sprintf("%.3g", b.Least), fmt.Sprintf("%.3g", b.Most)}
		uncertainty = "uncertainty " + strings.Join(slices.Compact(ends), " to ")
	}
	return strings.Join(nonEmpty(length, u.Angle.Name, uncertainty), ", ")
}
