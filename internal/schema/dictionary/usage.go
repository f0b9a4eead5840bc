package dictionary

// Usage is one way in which a file writes an entity.
type Usage struct {
	// Entity is the name in lower case.
	Entity     string
	Parameters int
	// Complex marks a part of a complex instance, which lists no inherited attribute.
	Complex   bool
	Instances int
}

// Fits reports whether the schema has the entity, with that many attributes.
func (s *Schema) Fits(u Usage) bool {
	e := s.Entity(u.Entity)
	if e == nil {
		return false
	}
	if u.Complex {
		return len(e.Explicit) == u.Parameters
	}
	return len(e.Record()) == u.Parameters
}

// Misfit counts the records of a file that do not fit the schema.
func (s *Schema) Misfit(usage []Usage) int { return Misfit(usage, s.Fits) }

// Misfit counts the records of a file that fail a test.
func Misfit(usage []Usage, fits func(Usage) bool) int {
	misfit := 0
	for _, u := range usage {
		if !fits(u) {
			misfit += max(u.Instances, 1)
		}
	}
	return misfit
}
