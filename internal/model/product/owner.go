package product

import "github.com/steplint/steplint/internal/loader/part21"

// OwningProduct is Owner, but returns the product itself, or part21.None.
func (s *Structure) OwningProduct(i part21.Instance) part21.Instance {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.owner(i)
}
