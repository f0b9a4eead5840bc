// Package pmi decodes product and manufacturing information: dimensions, geometric
// tolerances and datums, the faces and edges that each is attached to, and the
// annotations and saved views that show them. It follows the layout of the CAx-IF
// practice "Representation and Presentation of PMI (AP242)".
//
// It states facts and judges none. The JSON form of its types is what policies and
// `inspect` give, and docs/reference/pmi.md describes it.
package pmi

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/product"
)

// PMI is all that a population holds, each kind in file order. It must not be changed.
type PMI struct {
	Datums      []*Datum      `json:"datums"`
	Targets     []*Target     `json:"targets"`
	Dimensions  []*Dimension  `json:"dimensions"`
	Tolerances  []*Tolerance  `json:"tolerances"`
	Annotations []*Annotation `json:"annotations"`
	Views       []*View       `json:"views"`
	Standards   []*Standard   `json:"standards"`
}

// Ref is an instance, which JSON gives by its id. The zero value is none.
type Ref struct {
	Instance part21.Instance
	ID       string
}

// MarshalText implements encoding.TextMarshaler.
func (r Ref) MarshalText() ([]byte, error) { return []byte(r.ID), nil }

// Record is what every kind of PMI has.
type Record struct {
	Instance Ref `json:"instance"`
	// Name is that which the CAD system gave it, or gave its annotation.
	Name string `json:"name,omitempty"`
	// Title names it in a sentence, as in "the diameter ⌀35 ±0.1 ('Linear Size.1')".
	Title string `json:"title"`
	// Part is the label of its product.
	Part string `json:"part,omitempty"`
	// Incomplete is set where it rests on a value that is damaged, or on an
	// instance that the schema does not know. The rest is then what could be read.
	Incomplete bool `json:"incomplete,omitempty"`
}

// Head returns the Record of any kind of PMI.
func (r *Record) Head() *Record { return r }

// At returns the one of some records, in file order, that is an instance. It returns nil if none is.
func At[T interface{ Head() *Record }](records []T, i part21.Instance) (record T) {
	compare := func(r T, i part21.Instance) int { return cmp.Compare(r.Head().Instance.Instance, i) }
	if n, found := slices.BinarySearchFunc(records, i, compare); found {
		return records[n]
	}
	return record
}

// Drawing says where a piece of semantic PMI is shown.
type Drawing struct {
	Annotations []Ref `json:"annotations"`
	// Views holds the names of the saved views.
	Views []string `json:"views"`
}

// Read decodes a population, in time that is linear in its size. It asks for the damage only if there is PMI.
func Read(p *population.Population, damaged func() *damage.Set, products *product.Structure, shapes *brep.Shapes) *PMI {
	d := newDecoder(p, damaged, products, shapes)
	pmi := &PMI{Standards: d.standards()}
	pmi.Annotations, pmi.Views = d.pictures()
	pmi.Targets = d.targets()
	pmi.Datums = d.datums(pmi.Targets)
	pmi.Dimensions = d.dimensions()
	pmi.Tolerances = d.tolerances()
	return pmi
}

// With returns the PMI of two populations together.
func (p *PMI) With(q *PMI) *PMI {
	return &PMI{
		append(slices.Clip(p.Datums), q.Datums...), append(slices.Clip(p.Targets), q.Targets...),
		append(slices.Clip(p.Dimensions), q.Dimensions...), append(slices.Clip(p.Tolerances), q.Tolerances...),
		append(slices.Clip(p.Annotations), q.Annotations...), append(slices.Clip(p.Views), q.Views...),
		append(slices.Clip(p.Standards), q.Standards...),
	}
}
