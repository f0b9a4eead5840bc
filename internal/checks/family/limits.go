package family

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Limited is a Family whose rules have limits that the configuration may change.
type Limited interface {
	Family
	// DefaultLimits returns them by rule.
	DefaultLimits() map[string]Limits
}

// Limits are the parameters of a rule that is written in Go, by name.
type Limits map[string]float64

// With returns the limits of a rule, changed by a JSON object.
func (l Limits) With(rule string, object json.RawMessage) (Limits, error) {
	var given map[string]json.RawMessage
	if len(object) > 0 && json.Unmarshal(object, &given) != nil {
		return nil, fmt.Errorf("those of %s must be names with their values", rule)
	}
	changed := maps.Clone(l)
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if _, declared := l[name]; !declared {
			return nil, fmt.Errorf("%s has no parameter %s%s", rule, name, suggest.DidYouMean(name, maps.Keys(l)))
		}
		var value float64
		if json.Unmarshal(given[name], &value) != nil || value <= 0 {
			return nil, fmt.Errorf("%s of %s must be a number above 0, not %s", name, rule, given[name])
		}
		changed[name] = value
	}
	return changed, nil
}

// Scale grades a fault by its size. Exporters state an uncertainty of a millionth of a
// millimetre, and then leave gaps a thousand times that, which every importer absorbs.
type Scale struct {
	// Warning and Error are the sizes in millimetres above which a fault is one.
	Warning, Error float64
	// Share of its face makes an error of what would be a warning.
	Share float64
}

// ScaleLimits returns the usual ones of a Scale. Car makers' criteria allow gaps of 0.01 mm.
func ScaleLimits() Limits { return Limits{"warning_mm": 0.01, "error_mm": 0.1, "error_share": 0.05} }

// Scale returns the one that limits like ScaleLimits state.
func (l Limits) Scale() Scale { return Scale{l["warning_mm"], l["error_mm"], l["error_share"]} }

// Level returns that of a fault on a face that measures so much across.
func (s Scale) Level(size, across float64) finding.Level {
	// A gap of exactly 0.1 mm must not fall on either side by its rounding.
	switch size *= 1 - 1e-6; {
	case size > s.Error || size > s.Warning && size > s.Share*across:
		return finding.Error
	case size > s.Warning:
		return finding.Warning
	}
	return finding.Note
}
