package builtin

import (
	"slices"
	"sync"

	"github.com/open-policy-agent/opa/v1/topdown"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/model/external"
)

// Data is a model as built-ins fetch from it, with what all its rules share. It is for one goroutine.
type Data struct {
	Documents *document.Store
	// Builtins fetch through the latest Reader.
	Builtins map[string]*topdown.Builtin

	m        *model.Model
	p        *population.Population
	damage   *damage.Set
	locator  func() *external.Locator
	kinds    map[string]*kind
	pmiLists map[string]*pmiList
	boxes    map[*brep.Shape]geom.Box
	// totals and masses are nil until the bodies are measured.
	totals, masses *brep.Totals
	// marks has one for each instance. Whoever sets one clears it again.
	marks  func() []bool
	reader Reader
}

// NewData takes the path at which the model's file is on disk, and the folder outside which step.file does not look.
func NewData(m *model.Model, root, path string) *Data {
	d := &Data{
		Documents: m.Documents(), m: m, p: m.Population, damage: m.Damage(), kinds: map[string]*kind{},
		pmiLists: map[string]*pmiList{},
		locator:  sync.OnceValue(func() *external.Locator { return external.NewLocator(root, path).Within(m.Population.Archive) }),
		marks:    sync.OnceValue(func() []bool { return make([]bool, m.Population.Len()) }),
	}
	d.Builtins = Bind(Step, &d.reader, d.reader.precheck)
	return d
}

// Count returns the number of instances of an entity.
func (d *Data) Count(entity string) int { return d.kind(entity).count }

// kind is the instances that an entity's name stands for: its extent or, where
// the schema lacks it, those that are written with that name.
type kind struct {
	// shapes says, by a shape's index, whether its instances are of the kind.
	shapes []bool
	count  int
	extent func() []part21.Instance
}

func (d *Data) kind(name string) *kind {
	if k := d.kinds[name]; k != nil {
		return k
	}
	entity := d.p.Schema.Entity(name)
	k := &kind{shapes: make([]bool, len(d.p.Shapes))}
	var runs [][]part21.Instance
	for n, shape := range d.p.Shapes {
		if shape.Is(entity) || entity == nil && writes(shape, name) {
			k.shapes[n], k.count, runs = true, k.count+len(shape.Instances), append(runs, shape.Instances)
		}
	}
	k.extent = sync.OnceValue(func() []part21.Instance {
		if entity != nil {
			return d.p.Extent(entity)
		}
		return slices.Sorted(slices.Values(slices.Concat(runs...)))
	})
	d.kinds[name] = k
	return k
}

func writes(shape *population.Shape, name string) bool {
	return slices.ContainsFunc(shape.Signature.Parts, func(part part21.Part) bool { return part.Name == name })
}
