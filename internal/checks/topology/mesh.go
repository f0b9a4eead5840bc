package topology

import (
	"fmt"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/phrase"
)

// meshEntities lists the tessellated items with their attributes that index
// points: those of the item's pnindex where it has any, else of its coordinates.
var meshEntities = []struct {
	name    string
	indexes []string
}{
	{"triangulated_face", []string{"triangles"}},
	{"complex_triangulated_face", []string{"triangle_strips", "triangle_fans"}},
	{"cubic_bezier_triangulated_face", []string{"ctriangles"}},
	{"triangulated_surface_set", []string{"triangles"}},
	{"complex_triangulated_surface_set", []string{"triangle_strips", "triangle_fans"}},
	{"tessellated_curve_set", []string{"line_strips"}},
	{"tessellated_edge", []string{"line_strip"}},
	{"tessellated_point_set", []string{"point_list"}},
	{"tessellated_vertex", []string{"point_index"}},
}

// meshKind is the attributes of one of meshEntities. It may lack selection and normals.
type meshKind struct {
	coordinates, selection, normals *dictionary.Attribute
	indexes                         []*dictionary.Attribute
}

// meshChecker checks tessellations. It never reads a coordinate.
type meshChecker struct {
	*checker
	declared, positions *dictionary.Attribute
	kinds               []meshKind
	// short holds the coordinate lists that lack points which they declare and an item uses.
	short map[part21.Instance]bool
}

func (c *checker) checkMeshes() {
	m := meshChecker{
		checker:   c,
		declared:  c.Attribute("coordinates_list", "npoints"),
		positions: c.Attribute("coordinates_list", "position_coords"),
		short:     map[part21.Instance]bool{},
	}
	for _, entity := range meshEntities {
		a := func(name string) *dictionary.Attribute { return c.Attribute(entity.name, name) }
		kind := meshKind{coordinates: a("coordinates"), selection: a("pnindex"), normals: a("normals")}
		for _, name := range entity.indexes {
			kind.indexes = append(kind.indexes, a(name))
		}
		m.kinds = append(m.kinds, kind)
		c.each(c.Holders(kind.indexes[0]), func(i part21.Instance) { m.checkItem(i, kind) })
	}
	for _, side := range []string{"face1", "face2"} {
		face, strip := c.Attribute("tessellated_connecting_edge", side), c.Attribute("tessellated_connecting_edge", "line_strip_"+side)
		c.each(c.Holders(strip), func(i part21.Instance) { m.checkConnectingEdge(i, c.Follow(i, face), strip) })
	}
	c.each(c.Holders(m.positions), m.checkList)
}

// points is what an index counts through.
type points struct {
	// holder is the coordinate list, or the item that picks from it.
	holder part21.Instance
	// declared differs from size in a coordinate list that miscounts.
	size, declared int
}

func (m meshChecker) listed(list part21.Instance) points {
	return points{list, len(m.Items(list, m.positions)), m.Integer(m.Get(list, m.declared))}
}

// pointsOf returns what the triangles or strips of an item index.
func (m meshChecker) pointsOf(i part21.Instance, kind meshKind) points {
	if kind.selection != nil {
		if picked := len(m.Items(i, kind.selection)); picked > 0 {
			return points{i, picked, picked}
		}
	}
	return m.listed(m.Follow(i, kind.coordinates))
}

func (m meshChecker) checkItem(i part21.Instance, kind meshKind) {
	own := m.pointsOf(i, kind)
	if own.holder == i && !m.checkIndexes(i, kind.selection, m.listed(m.Follow(i, kind.coordinates))) {
		return
	}
	for _, a := range kind.indexes {
		if !m.checkIndexes(i, a, own) {
			return
		}
	}
	if kind.normals == nil {
		return
	}
	if normals := len(m.Items(i, kind.normals)); normals > 1 && normals != own.size && normals != own.declared {
		m.report(breach.Breach{
			Rule:    tessellationCount,
			Place:   m.at(i, kind.normals),
			Message: fmt.Sprintf("there are %d normals for %d points, where there must be none, one, or one for each", normals, own.size),
		})
	}
}

func (m meshChecker) checkConnectingEdge(i, face part21.Instance, strip *dictionary.Attribute) {
	for _, kind := range m.kinds {
		if m.Has(face, kind.indexes[0]) {
			m.checkIndexes(i, strip, m.pointsOf(face, kind))
			return
		}
	}
	m.Failed = true
}

// checkIndexes reports whether an index, a list of them or a list of such lists is in range.
func (m meshChecker) checkIndexes(i part21.Instance, a *dictionary.Attribute, in points) bool {
	scan := indexScan{r: &m.reader, points: in}
	scan.visit(m.Get(i, a))
	if m.Failed {
		return false
	}
	if scan.missing {
		m.short[in.holder] = true
	}
	if scan.wrong == 0 {
		return true
	}
	b := breach.Breach{Rule: tessellationIndex, Place: m.at(i, a, scan.firstPath...)}
	source := "pnindex"
	if in.holder != i {
		source = m.Label(in.holder)
		b.Related = []breach.Related{{Place: breach.At(in.holder), Message: "has " + phrase.Count(in.size, "point")}}
	}
	b.Message = fmt.Sprintf("index %d is out of range: the points of %s count from 1 to %d", scan.first, source, in.size)
	if scan.wrong > 1 {
		b.Details = []string{fmt.Sprintf("%d indexes of %s are out of range", scan.wrong, a.Name)}
	}
	m.report(b)
	return false
}

type indexScan struct {
	r *reader
	points
	path []int
	// wrong counts the indexes out of range, of which first is at firstPath.
	wrong, first int
	firstPath    []int
	// missing reports whether an index names a point that is declared but not there.
	missing bool
}

func (s *indexScan) visit(v part21.Value) {
	if depth := len(s.path); v.Kind() == part21.List && depth < 2 {
		s.path = append(s.path, 0)
		for n, member := range s.r.List(v) {
			s.path[depth] = n
			s.visit(member)
		}
		s.path = s.path[:depth]
		return
	}
	switch index := s.r.Integer(v); {
	case index >= 1 && index <= s.size:
	case index >= 1 && index <= s.declared:
		s.missing = true
	default:
		if s.wrong++; s.wrong == 1 {
			s.first, s.firstPath = index, append([]int(nil), s.path...)
		}
	}
}

// checkList reports a list that has lost points once, and not at each item that uses them.
func (m meshChecker) checkList(list part21.Instance) {
	own := m.listed(list)
	if own.size == own.declared {
		return
	}
	b := breach.Breach{Rule: tessellationCount, Place: m.at(list, m.declared)}
	b.Message = fmt.Sprintf("the list declares %s, but holds %d", phrase.Count(own.declared, "point"), own.size)
	if m.short[list] {
		b.Rule, b.Message = tessellationIndex, b.Message+", and the missing ones are used"
	}
	m.report(b)
}
