package bench

import (
	"bufio"
	"fmt"
	"math"
)

// shape is a kind of model that tiling cannot make.
type shape struct {
	name string
	// title has a place for the size.
	title string
	size  int
	write func(m *model, size int)
}

// smallestShape is a size at which every shape is valid.
const smallestShape = 30

var shapes = []shape{
	{"faces", "one solid of %d faces", 200_000, oneSolid},
	{"context", "%d parts in one context", 10_000, oneContext},
	{"occurrences", "an assembly of %d occurrences", 50_000, flatAssembly},
	{"coordinates", "%d coordinates in one instance", 10_000_000, oneMesh},
	{"modules", "%d instances of specification control", 100_000, configuredProducts},
}

func (s shape) writeTo(w *bufio.Writer, size int) {
	m := &model{Writer: w}
	m.begin()
	s.write(m, size)
	m.end()
}

func (s shape) text(size int) []byte { return written(func(w *bufio.Writer) { s.writeTo(w, size) }) }

func oneSolid(m *model, faces int) {
	representation, _ := m.solid(faces, m.millimetres())
	m.part("prism", representation)
}

func oneContext(m *model, parts int) {
	context := m.millimetres()
	for n := range parts {
		representation, _ := m.solid(5, context)
		m.part(fmt.Sprint("P-", n), representation)
	}
}

// flatAssembly uses ten parts over and over, so that they and the assembly each have very many users.
func flatAssembly(m *model, occurrences int) {
	var parts [10]struct{ definition, representation, origin id }
	for n := range parts {
		part := &parts[n]
		part.representation, part.origin = m.solid(6, m.millimetres())
		part.definition = m.part(fmt.Sprint("P-", n), part.representation)
	}
	places := make([]id, occurrences)
	for n := range places {
		places[n] = m.placement(20 * float64(n))
	}
	representation := m.add("SHAPE_REPRESENTATION('',%s,%v)", list(places), m.millimetres())
	assembly := m.part("A-1", representation)
	for n, place := range places {
		part := parts[n%len(parts)]
		m.place(part.definition, part.representation, assembly, representation, m.add("ITEM_DEFINED_TRANSFORMATION('',$,%v,%v)", part.origin, place))
	}
}

// place puts a part, with the representation of its shape, into an assembly with its own.
func (m *model) place(part, shape, assembly, whole, transformation id) {
	usage := m.add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('%d','',$,%v,%v,$)", int(transformation), assembly, part)
	relation := m.add("(REPRESENTATION_RELATIONSHIP('',$,%v,%v)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%v)SHAPE_REPRESENTATION_RELATIONSHIP())",
		shape, whole, transformation)
	m.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%v,%v)", relation, m.add("PRODUCT_DEFINITION_SHAPE('',$,%v)", usage))
}

// oneMesh is a square grid of points, with a strip of triangles between each two rows.
func oneMesh(m *model, coordinates int) {
	side := int(math.Ceil(math.Sqrt(float64(coordinates) / 3)))
	points := m.stream(func() {
		fmt.Fprintf(m, "COORDINATES_LIST('',%d,", side*side)
		m.repeat(side*side, func(k int) { fmt.Fprintf(m, "(%d.125,%d.375,0.%05d)\n", k%side, k/side, k*7%100_000) })
		fmt.Fprint(m, ")")
	})
	face := m.stream(func() {
		fmt.Fprintf(m, "COMPLEX_TRIANGULATED_FACE('',%v,%d,(),$,(),", points, side*side)
		m.repeat(side-1, func(row int) {
			m.repeat(2*side, func(k int) { fmt.Fprint(m, (row+1-k%2)*side+k/2+1) })
			fmt.Fprint(m, "\n")
		})
		fmt.Fprint(m, ",())")
	})
	shell := m.add("TESSELLATED_SHELL('',(%v),$)", face)
	m.part("sheet", m.add("TESSELLATED_SHAPE_REPRESENTATION('',(%v),%v)", shell, m.millimetres()))
}

// configuredProducts gives each rule of ISO/TS 10303-1112's MIM instances to judge, all of one product class.
func configuredProducts(m *model, instances int) {
	context := func(name string) id {
		return m.add("PRODUCT_DEFINITION_CONTEXT('%s definition',%v,'design')", name, m.application)
	}
	functional, conceptual, constraining := context("functional"), context("conceptual"), context("design constraint")
	class := m.add("PRODUCT_CLASS('C','class',$,%v,'C',$)", m.add("PRODUCT_CONCEPT_CONTEXT('',%v,'')", m.application))
	usage := m.add("PRODUCT_CONCEPT_FEATURE_CATEGORY_USAGE(%v,(%v))", m.add("PRODUCT_CONCEPT_FEATURE_CATEGORY('colour',$)"), class)
	m.add("ROLE_ASSOCIATION(%v,%v)", m.add("OBJECT_ROLE('mandatory category usage',$)"), usage)
	influence := m.add("EFFECTIVITY_CONTEXT_ROLE('class usage influence',$)")
	configure := func(design id, itemName, name string) {
		item := m.add("CONFIGURATION_ITEM('I-%d','%s',$,%v,$)", m.last, itemName, class)
		m.add("NAME_ATTRIBUTE('%s',%v)", name, m.add("CONFIGURATION_DESIGN(%v,%v)", item, design))
	}
	for n := 0; int(m.last) < instances; n++ {
		function := m.definition(fmt.Sprint("F-", n), "functionality", functional)
		concept := m.definition(fmt.Sprint("C-", n), "conceptual design", conceptual)
		constraint := m.definition(fmt.Sprint("R-", n), "requirement", constraining)
		configure(function, "functional structure item", "functionality")
		configure(concept, "conceptual structure item", "realization")
		configure(constraint, "design constraint usage", "design constraint usage")
		m.add("PRODUCT_DEFINITION_RELATIONSHIP('%d','design constraint association',$,%v,%v)", n, constraint, concept)
		assignment := m.add("APPLIED_EFFECTIVITY_ASSIGNMENT(%v,(%v))", m.add("EFFECTIVITY('class usage')"), usage)
		m.add("CLASS_USAGE_EFFECTIVITY_CONTEXT_ASSIGNMENT(%v,%v,(%v))", assignment, influence, concept)
	}
}
