// Package model is what a file means: what is damaged, its units, its products
// and their assembly, its shapes, and the documents of its instances. Each fact has one home,
// a package below this one, and checks, policies and commands all read it there.
//
// A Model works a fact out when it is first asked for, and keeps it for all who ask.
package model

import (
	"sync"

	"github.com/steplint/steplint/internal/loader/binding"
	"github.com/steplint/steplint/internal/model/appearance"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/dimension"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/model/product"
	"github.com/steplint/steplint/internal/model/reach"
	"github.com/steplint/steplint/internal/model/units"
)

// Model is the reading of the instances that one schema governs. It is safe for concurrent use.
type Model struct {
	binding.Binding
	// Path is the name under which the file was loaded.
	Path     string
	Units    *units.Contexts
	Products *product.Structure
	Shapes   *brep.Shapes
	Subjects *reach.Subjects

	colours *appearance.Colours
	pmi     func() *pmi.PMI
	survey  func() *damage.Survey
	misfits func() []dimension.Misfit
}

// New returns the model of a population. It reads nothing yet.
func New(path string, b binding.Binding) *Model {
	m := &Model{
		Binding:  b,
		Path:     path,
		Units:    units.NewContexts(b.Population),
		Products: product.New(b.Population),
		Subjects: reach.New(b.Population),
		survey:   sync.OnceValue(func() *damage.Survey { return damage.Find(b.Population) }),
	}
	m.Shapes = brep.New(b.Population, m.Units, m.Damage)
	m.colours = appearance.New(b.Population, m.Shapes)
	m.misfits = sync.OnceValue(func() []dimension.Misfit { return dimension.Misfits(b.Population, m.Subjects, m.Damage()) })
	m.pmi = sync.OnceValue(func() *pmi.PMI { return pmi.Read(b.Population, m.Damage, m.Products, m.Shapes) })
	return m
}

// Misfits returns the points and directions that do not have the dimension of their shape.
func (m *Model) Misfits() []dimension.Misfit { return m.misfits() }

// Survey returns the records and values that do not fit their declarations.
func (m *Model) Survey() *damage.Survey { return m.survey() }

// Damage returns the values that cannot be trusted. What rests on one is passed
// over, so that one cause gives one finding.
func (m *Model) Damage() *damage.Set { return &m.survey().Damaged }

// PMI returns the dimensions, tolerances and datums, with their annotations and views.
func (m *Model) PMI() *pmi.PMI { return m.pmi() }

// Appearance returns the colours of the shapes.
func (m *Model) Appearance() *appearance.Colours { return m.colours }

// Part returns the model as a dump takes it.
func (m *Model) Part() document.Part {
	return document.Part{Population: m.Population, Damage: m.Damage()}
}

// Documents returns a new store of the instances' documents, which is for one goroutine.
func (m *Model) Documents() *document.Store { return document.NewStore(m.Population, m.Damage()) }
