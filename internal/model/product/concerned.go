package product

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
)

var (
	identified = navigate.Role{Entity: "applied_external_identification_assignment", Attribute: "items"}
	// attaching are the attributes by which product data names a file.
	attaching = navigate.Roles("document_reference.assigned_document", "product_definition_with_associated_documents.documentation_ids")
)

// Concerned returns the product that an instance belongs to. For a file that the
// population names, which belongs to none, it returns those that it is attached to.
func (s *Structure) Concerned(i part21.Instance) (products []part21.Instance) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	r := navigate.Plain(s.p)
	file := i
	if items := s.p.List(r.Value(i, identified)); len(items) > 0 {
		file = items[0].Instance()
	}
	subjects := []part21.Instance{i}
	if r.Is(file, "document_file") {
		subjects = append(subjects, navigate.AllUsers(r, []part21.Instance{file}, attaching...)...)
	}
	for _, subject := range subjects {
		products = append(products, s.owner(subject))
	}
	slices.Sort(products)
	return slices.DeleteFunc(slices.Compact(products), func(product part21.Instance) bool { return product == part21.None })
}
