// Package population gives the instances of an exchange file their types under
// a schema, and indexes them by type and by what refers to them.
// A Population is read-only, and safe for concurrent use.
package population

import (
	"slices"
	"strconv"
	"sync"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Population is a file's instances under one schema.
type Population struct {
	*part21.File
	Schema *dictionary.Schema
	// Shapes holds one shape for each of the file's signatures, at the same
	// index, and last the shape of the instances that another schema governs.
	Shapes []*Shape

	shapeOf []uint32
	extents sync.Map
	users   func() *userIndex
}

// Options adjust how a file is bound to a schema.
type Options struct {
	// Governs picks the DATA sections that the schema governs. Nil means all.
	Governs func(part21.Section) bool
	// ShortNames maps short entity names to full ones, all lower case.
	ShortNames map[string]string
}

// New binds a file to a schema.
func New(file *part21.File, schema *dictionary.Schema, options Options) *Population {
	p := &Population{File: file, Schema: schema, shapeOf: make([]uint32, file.Len())}
	for i, signature := range file.Signatures {
		p.Shapes = append(p.Shapes, newShape(i, signature, schema, options.ShortNames))
	}
	foreign := &Shape{Index: len(p.Shapes), Foreign: true}
	p.Shapes = append(p.Shapes, foreign)

	counts := make([]int, len(p.Shapes))
	for _, section := range file.Sections {
		governed := options.Governs == nil || options.Governs(section)
		for i := section.First; i < section.End; i++ {
			shape := foreign.Index
			if governed {
				shape = file.Signature(i)
			}
			p.shapeOf[i] = uint32(shape)
			counts[shape]++
		}
	}
	room := make([]part21.Instance, file.Len())
	for i, shape := range p.Shapes {
		shape.Instances, room = room[:0:counts[i]], room[counts[i]:]
	}
	for i, index := range p.shapeOf {
		shape := p.Shapes[index]
		shape.Instances = append(shape.Instances, part21.Instance(i))
	}
	p.users = sync.OnceValue(p.indexUsers)
	return p
}

// Shape returns the record that i shares with the instances written like it.
func (p *Population) Shape(i part21.Instance) *Shape { return p.Shapes[p.shapeOf[i]] }

// Is reports whether i is an instance of e or of a subtype. It is false for
// part21.None and for a nil entity.
func (p *Population) Is(i part21.Instance, e *dictionary.Entity) bool {
	return i != part21.None && p.Shape(i).Is(e)
}

// Label returns the name of an instance, such as "#40".
func (p *Population) Label(i part21.Instance) string {
	return "#" + strconv.FormatUint(p.ID(i), 10)
}

// Extent returns the instances of e and of its subtypes, in file order. The
// caller must not change the slice.
func (p *Population) Extent(e *dictionary.Entity) []part21.Instance {
	if known, ok := p.extents.Load(e); ok {
		return known.([]part21.Instance)
	}
	extent := p.gather(e)
	p.extents.Store(e, extent)
	return extent
}

// gather merges the instances of the shapes that are of e.
func (p *Population) gather(e *dictionary.Entity) []part21.Instance {
	var runs [][]part21.Instance
	size, member := 0, make([]bool, len(p.Shapes))
	for i, shape := range p.Shapes {
		if member[i] = shape.Is(e); member[i] {
			runs, size = append(runs, shape.Instances), size+len(shape.Instances)
		}
	}
	if len(runs) == 1 {
		return runs[0]
	}
	// Sorting costs some fifty times as much for each instance as a pass over all does.
	if size <= p.Len()/50 {
		extent := slices.Concat(runs...)
		slices.Sort(extent)
		return extent
	}
	extent := make([]part21.Instance, 0, size)
	for i, shape := range p.shapeOf {
		if member[shape] {
			extent = append(extent, part21.Instance(i))
		}
	}
	return extent
}

// Attribute returns the Origin of an attribute by the names of an entity that
// has it and of the attribute, or nil where the schema lacks either.
func (p *Population) Attribute(entity, name string) *dictionary.Attribute {
	if e := p.Schema.Entity(entity); e != nil {
		if a := e.Attribute(name); a != nil {
			return a.Origin
		}
	}
	return nil
}

// Value returns what the file writes for an attribute of i. It is unset where
// i is part21.None or has no slot for the attribute.
func (p *Population) Value(i part21.Instance, a *dictionary.Attribute) part21.Value {
	if i != part21.None {
		if slot := p.Shape(i).Slot(a); slot >= 0 {
			return p.Parameters(i)[slot]
		}
	}
	return part21.Value(part21.Unset)
}
