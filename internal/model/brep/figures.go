package brep

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Figures are measures as users get them: in millimetres and grams, without the digits
// that are only the noise of the computation. One that could not be computed is absent.
type Figures struct {
	Solids   *float64    `json:"solids,omitempty"`
	Volume   float64     `json:"volume,omitempty"`
	Area     float64     `json:"area,omitempty"`
	Centroid *[3]float64 `json:"centroid,omitempty"`
	Low      *[3]float64 `json:"low,omitempty"`
	High     *[3]float64 `json:"high,omitempty"`
	Mass     float64     `json:"mass,omitempty"`
}

func significant(x float64) float64 { return phrase.Significant(x, 10) }

// Coordinates returns those of a point, rounded as in Figures.
func Coordinates(p geom.Vector) *[3]float64 {
	round := func(x float64) float64 { return significant(math.Round(x*1e7) / 1e7) }
	return &[3]float64{round(p.X), round(p.Y), round(p.Z)}
}

// NewFigures takes what Totals and Masses give for a body, and its box.
func NewFigures(m Measures, box geom.Box, weighed Measures) (f Figures) {
	if !m.NoVolume && m.Volume > 0 && m.Centroid().Finite() {
		f.Volume, f.Centroid = significant(m.Volume), Coordinates(m.Centroid())
	}
	if !weighed.NoVolume {
		f.Mass = significant(weighed.Volume)
	}
	if !m.NoArea {
		f.Area = significant(m.Area + m.FreeArea)
	}
	if !box.Empty() {
		f.Low, f.High = Coordinates(box.Low), Coordinates(box.High)
	}
	return f
}

// ShapeFigures returns those of a shape, with the number of its solids.
func ShapeFigures(shape *Shape, box geom.Box, totals, masses *Totals) Figures {
	total := totals.Of(shape)
	f := NewFigures(total, box, masses.Of(shape))
	if total.Solids <= 1<<53 && !shape.Broken {
		f.Solids = &total.Solids
	}
	return f
}
