package geom

// OffsetSurface keeps a distance from its basis, along the normal.
type OffsetSurface struct {
	Surface
	Distance float64

	domain Domain
}

// NewOffsetSurface returns the offset of a surface.
func NewOffsetSurface(basis Surface, distance float64) *OffsetSurface {
	s := &OffsetSurface{Surface: basis, Distance: distance, domain: Domain{Ranges: basis.Domain().Ranges}}
	for _, pole := range basis.Domain().Poles {
		var at UV
		at[pole.Axis], at[1-pole.Axis] = pole.At, s.domain.Ranges[1-pole.Axis].Fit(0)
		pole.Point = pole.Point.Add(s.offset(at))
		s.domain.Poles = append(s.domain.Poles, pole)
	}
	return s
}

// offset takes the normal a little inside the domain, since a pole has none.
func (s *OffsetSurface) offset(at UV) Vector {
	for _, pole := range s.Surface.Domain().Poles {
		if before, after := s.domain.Ranges[pole.Axis].beside(at[pole.Axis]); before == pole.At {
			at[pole.Axis] = after
		} else if after == pole.At {
			at[pole.Axis] = before
		}
	}
	if normal, ok := Normal(s.Surface, at); ok {
		return normal.Scale(s.Distance)
	}
	return Vector{}
}

// At takes the change of the normal by differences.
func (s *OffsetSurface) At(at UV) (point, alongU, alongV Vector) {
	point, alongU, alongV = s.Surface.At(at)
	change := func(axis int) Vector {
		before, after := at, at
		before[axis], after[axis] = s.domain.Ranges[axis].beside(at[axis])
		return s.offset(after).Sub(s.offset(before)).Scale(1 / (after[axis] - before[axis]))
	}
	return point.Add(s.offset(at)), alongU.Add(change(0)), alongV.Add(change(1))
}

// Domain implements Surface.
func (s *OffsetSurface) Domain() Domain { return s.domain }

// Foot implements Surface.
func (s *OffsetSurface) Foot(p Vector, near UV) (at UV, distance float64) {
	return descend(s, &s.domain.Ranges, p, near)
}

func (s *OffsetSurface) starts(p Vector, dense bool, offer func(UV, Vector)) {
	own := func(at UV, near Vector) { offer(at, near.Add(s.offset(at))) }
	if free, searched := s.Surface.(Freeform); searched {
		free.starts(p, dense, own)
	} else {
		at, _ := s.Surface.Foot(p, UV{})
		own(at, p)
	}
}
