package product

import (
	"slices"
	"sync"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Structure keeps the facts that concern all the products of a population. Each
// is worked out when it is first asked for. It is safe for concurrent use.
type Structure struct {
	p    *population.Population
	tree func() []finding.Part

	mutex     sync.Mutex
	ownership *ownership
	labels    map[part21.Instance]string
}

// New returns the product structure of a population.
func New(p *population.Population) *Structure {
	s := &Structure{p: p, labels: map[part21.Instance]string{}}
	s.tree = sync.OnceValue(s.buildTree)
	return s
}

// Owner returns the label of the product that an instance belongs to, or ""
// where it belongs to several or to none. The answer depends neither on the
// ids of the instances nor on their order. All calls together take time linear
// in the population.
func (s *Structure) Owner(i part21.Instance) string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	product := s.owner(i)
	label, known := s.labels[product]
	if !known {
		label = Label(navigate.Plain(s.p), product)
		s.labels[product] = label
	}
	return label
}

func (s *Structure) owner(i part21.Instance) part21.Instance {
	if i == part21.None || len(s.p.Extent(s.p.Schema.Entity("product"))) == 0 {
		return part21.None
	}
	if s.ownership == nil {
		s.ownership = newOwnership(s.p)
	}
	return s.ownership.productOf(i)
}

// Tree returns the products in file order, each with those that it is assembled
// from. The caller must not change it.
func (s *Structure) Tree() []finding.Part { return s.tree() }

func (s *Structure) buildTree() (parts []finding.Part) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	r, index := navigate.Plain(s.p), map[part21.Instance]int{}
	for n, product := range r.Extent("product") {
		index[product], parts = n, append(parts, finding.Part{Label: Label(r, product), Instance: s.p.Label(product)})
	}
	var usages []part21.Instance
	for _, role := range usageIn {
		usages = append(usages, r.Extent(role.Entity)...)
	}
	slices.Sort(usages)
	positions := map[[2]part21.Instance]int{}
	for _, usage := range slices.Compact(usages) {
		parent, child, counts := ends(r, usage, s.likelyProduct)
		if !counts || parent == part21.None || child == part21.None {
			continue
		}
		part, pair := &parts[index[parent]], [2]part21.Instance{parent, child}
		if _, known := positions[pair]; !known {
			positions[pair], part.Children = len(part.Children), append(part.Children, finding.Occurrence{Part: index[child]})
		}
		part.Children[positions[pair]].Count += Quantity(r, usage)
	}
	return parts
}

// likelyProduct also places a definition that is damaged, or of an entity that
// the schema lacks. That is good enough to show, where a rule would skip its check.
func (s *Structure) likelyProduct(r navigate.Reader, definition part21.Instance) part21.Instance {
	if product := Of(r, definition); product != part21.None {
		return product
	}
	return s.owner(definition)
}
