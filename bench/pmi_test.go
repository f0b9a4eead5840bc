package bench

import (
	"bufio"
	"math"
	"regexp"
	"strconv"
	"testing"
)

var dimensioned = shape{"pmi", "one part of %d dimensions and tolerances", 40_000, tolerancedPrism}

// BenchmarkPMI puts all the PMI on one part, which tiling does not.
func BenchmarkPMI(b *testing.B) {
	size := max(scaled(b, dimensioned.size)/10, smallestShape)
	againstTenth(b, generated(b, dimensioned, 10*size), generated(b, dimensioned, size))
}

// tolerancedPrism gives each side of a prism its distance from the opposite side, and a
// perpendicularity to the bottom. All share one datum system, one annotation plane and one saved view.
func tolerancedPrism(m *model, requirements int) {
	sides := requirements / 4 * 2
	context := m.millimetres()
	// The unit is the first instance that comes with a context.
	millimetre := context - 4
	origin := m.placement(0)
	solid, faces := m.prismAndFaces(sides + 2)
	representation := m.add("ADVANCED_BREP_SHAPE_REPRESENTATION('',(%v,%v),%v)", origin, solid, context)
	m.part("prism", representation)
	part := m.last - 1
	feature := func(entity string, face id) id {
		aspect := m.add("%s('',$,%v,.T.)", entity, part)
		m.add("GEOMETRIC_ITEM_SPECIFIC_USAGE('',$,%v,%v,%v)", aspect, representation, face)
		return aspect
	}
	length := func(value float64) id {
		return m.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%.6f),%v)", value, millimetre)
	}
	datum := m.add("DATUM('',$,%v,.F.,'A')", part)
	m.add("SHAPE_ASPECT_RELATIONSHIP('',$,%v,%v)", feature("DATUM_FEATURE", faces[sides]), datum)
	system := m.add("DATUM_SYSTEM('',$,%v,.F.,(%v))", part, m.add("DATUM_REFERENCE_COMPARTMENT('',$,%v,.F.,%v,$)", part, datum))

	var features, shown []id
	for _, face := range faces[:sides] {
		features = append(features, feature("SHAPE_ASPECT", face))
	}
	across := 2 * float64(sides+2) * math.Cos(math.Pi/float64(sides))
	for n, own := range features {
		distance := m.add("DIMENSIONAL_LOCATION('linear distance',$,%v,%v)", own, features[(n+sides/2)%sides])
		nominal := m.add("MEASURE_REPRESENTATION_ITEM('nominal value',LENGTH_MEASURE(%.6f),%v)", across, millimetre)
		m.add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(%v,%v)", distance, m.add("SHAPE_DIMENSION_REPRESENTATION('',(%v),%v)", nominal, context))
		m.add("PLUS_MINUS_TOLERANCE(%v,%v)", m.add("TOLERANCE_VALUE(%v,%v)", length(-0.1), length(0.1)), distance)
		shown = append(shown, distance, m.add("PERPENDICULARITY_TOLERANCE('',$,%v,%v,(%v))", length(0.05), own, system))
	}
	m.draw(shown, origin, context)
}

// prismAndFaces adds a prism, and finds its faces in its text: the sides, the bottom and the top.
func (m *model) prismAndFaces(count int) (solid id, faces []id) {
	out := m.Writer
	text := string(written(func(w *bufio.Writer) {
		m.Writer = w
		solid = m.prism(count)
	}))
	m.Writer = out
	m.WriteString(text)
	for _, match := range faceRecord.FindAllStringSubmatch(text, -1) {
		n, _ := strconv.Atoi(match[1])
		faces = append(faces, id(n))
	}
	return solid, faces
}

var faceRecord = regexp.MustCompile(`#(\d+)=ADVANCED_FACE`)

// draw gives each piece of PMI an annotation.
func (m *model) draw(shown []id, origin, context id) {
	style := m.add("PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)))")
	stroke := m.add("POLYLINE('',(%v,%v))", m.point(0, 0, 0), m.point(1, 0, 0))
	callouts := make([]id, len(shown))
	for n := range shown {
		curves := m.add("ANNOTATION_CURVE_OCCURRENCE('',(%v),%v)", style, m.add("GEOMETRIC_CURVE_SET('linear dimension',(%v))", stroke))
		callouts[n] = m.add("DRAUGHTING_CALLOUT('Requirement %d',(%v))", n, curves)
	}
	plane := m.add("ANNOTATION_PLANE('',(%v),%v,%s)", style, m.add("PLANE('',%v)", origin), list(callouts))
	volume := m.add("VIEW_VOLUME(.PARALLEL.,%v,1.,0.,.F.,0.,.F.,.F.,%v)", m.point(0, 0, 0), m.add("PLANAR_BOX('',1.,1.,%v)", origin))
	view := m.add("DRAUGHTING_MODEL('',(%v,%v),%v)", m.add("CAMERA_MODEL_D3('Top',%v,%v)", origin, volume), plane, context)
	for n, requirement := range shown {
		m.add("DRAUGHTING_MODEL_ITEM_ASSOCIATION('PMI representation to presentation link',$,%v,%v,%v)", requirement, view, callouts[n])
	}
}
