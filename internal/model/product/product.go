// Package product reads a population as an engineer thinks of it: its parts,
// the assemblies that use them, the part that any instance belongs to, and the
// units of its geometry. It takes whatever the schema has of the entities that
// it knows, and passes over values that are wrong.
package product

import (
	"strings"
	"sync"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// Structure is the product structure of a population. It is worked out as it
// is asked for, and is safe for concurrent use.
type Structure struct {
	p *population.Population

	mutex     sync.Mutex
	ownership *ownership
	labels    map[part21.Instance]string
}

// New returns the product structure of a population.
func New(p *population.Population) *Structure {
	return &Structure{p: p, labels: map[part21.Instance]string{}}
}

// Owner returns the label of the product that an instance belongs to, or ""
// where it belongs to several or to none. The answer depends neither on the
// ids of the instances nor on their order. All calls together take time linear
// in the population.
func (s *Structure) Owner(i part21.Instance) string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.label(s.productOf(i))
}

func (s *Structure) productOf(i part21.Instance) part21.Instance {
	if i == part21.None || len(s.products()) == 0 {
		return part21.None
	}
	if s.ownership == nil {
		s.ownership = newOwnership(s.p)
	}
	return s.ownership.productOf(i)
}

func (s *Structure) products() []part21.Instance { return s.p.Extent(s.p.Schema.Entity("product")) }

// label returns a product's number and name, such as "W-1 (wedge)", or the one
// of them that says anything.
func (s *Structure) label(product part21.Instance) string {
	label, known := s.labels[product]
	if known || product == part21.None {
		return label
	}
	id, name := text(s.p, product, "product", "id"), text(s.p, product, "product", "name")
	switch {
	case id == "":
		label = name
	case name == "" || name == id:
		label = id
	default:
		label = id + " (" + name + ")"
	}
	s.labels[product] = label
	return label
}

// longestText is the number of characters kept of a name, which every finding of a part repeats.
const longestText = 100

func text(p *population.Population, i part21.Instance, entity, attribute string) string {
	v := p.Value(i, p.Attribute(entity, attribute))
	if v.Kind() != part21.String {
		return ""
	}
	whole := strings.TrimSpace(p.Text(v))
	if runes := []rune(whole); len(runes) > longestText {
		return string(runes[:longestText]) + "…"
	}
	return whole
}

// number returns a number, which may stand inside the name of its type, or 0.
func number(p *population.Population, v part21.Value) float64 {
	for v.Kind() == part21.Typed {
		_, v = p.Typed(v)
	}
	if v.Kind() != part21.Real && v.Kind() != part21.Integer {
		return 0
	}
	return p.Float(v)
}
