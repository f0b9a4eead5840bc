package bench

import (
	"bufio"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// id is an instance of a model.
type id int

func (i id) String() string { return "#" + strconv.Itoa(int(i)) }

func list(members []id) string {
	names := make([]string, len(members))
	for n, member := range members {
		names[n] = member.String()
	}
	return "(" + strings.Join(names, ",") + ")"
}

// model writes a valid AP242 file, instance by instance.
type model struct {
	*bufio.Writer
	last                                           id
	application, productContext, definitionContext id
}

func (m *model) begin() {
	fmt.Fprint(m, `ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('a generated model'),'2;1');
FILE_NAME('model.stp','2026-01-01T00:00:00',(''),(''),'steplint','steplint','');
FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 4 1 4 }'));
ENDSEC;
DATA;
`)
	m.application = m.add("APPLICATION_CONTEXT('managed model based 3d engineering')")
	m.add("APPLICATION_PROTOCOL_DEFINITION('international standard','ap242_managed_model_based_3d_engineering_mim_lf',2025,%v)", m.application)
	m.productContext = m.add("PRODUCT_CONTEXT('',%v,'mechanical')", m.application)
	m.definitionContext = m.add("PRODUCT_DEFINITION_CONTEXT('part definition',%v,'design')", m.application)
}

func (m *model) end() { fmt.Fprint(m, "ENDSEC;\nEND-ISO-10303-21;\n") }

func (m *model) add(format string, values ...any) id {
	return m.stream(func() { fmt.Fprintf(m, format, values...) })
}

// stream adds an instance that is too long to hold in memory.
func (m *model) stream(write func()) id {
	m.last++
	fmt.Fprint(m, m.last.String()+"=")
	write()
	fmt.Fprint(m, ";\n")
	return m.last
}

// repeat writes a list of n members.
func (m *model) repeat(n int, member func(int)) {
	fmt.Fprint(m, "(")
	for k := range n {
		if k > 0 {
			fmt.Fprint(m, ",")
		}
		member(k)
	}
	fmt.Fprint(m, ")")
}

func (m *model) millimetres() (context id) {
	length := m.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")
	angle := m.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")
	solidAngle := m.add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())")
	uncertainty := m.add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-05),%v,'distance_accuracy_value','')", length)
	return m.add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((%v))"+
		"GLOBAL_UNIT_ASSIGNED_CONTEXT((%v,%v,%v))REPRESENTATION_CONTEXT('','3D'))", uncertainty, length, angle, solidAngle)
}

func (m *model) definition(number, category string, context id) id {
	product := m.add("PRODUCT('%s','%[1]s',$,(%v))", number, m.productContext)
	m.add("PRODUCT_RELATED_PRODUCT_CATEGORY('%s',$,(%v))", category, product)
	return m.add("PRODUCT_DEFINITION('design',$,%v,%v)", m.add("PRODUCT_DEFINITION_FORMATION('A',$,%v)", product), context)
}

// part adds a product with a shape, and returns its definition.
func (m *model) part(number string, representation id) id {
	definition := m.definition(number, "part", m.definitionContext)
	m.add("SHAPE_DEFINITION_REPRESENTATION(%v,%v)", m.add("PRODUCT_DEFINITION_SHAPE('',$,%v)", definition), representation)
	return definition
}

func (m *model) point(x, y, z float64) id {
	return m.add("CARTESIAN_POINT('',(%.8f,%.8f,%.1f))", x, y, z)
}

func (m *model) direction(x, y, z float64) id {
	return m.add("DIRECTION('',(%.10f,%.10f,%.1f))", x, y, z)
}

func (m *model) placement(x float64) id {
	return m.add("AXIS2_PLACEMENT_3D('',%v,$,$)", m.point(x, 0, 0))
}

// face adds a flat face from the oriented edges of its loop.
func (m *model) face(origin, normal id, sense string, edges ...id) id {
	bound := m.add("FACE_OUTER_BOUND('',%v,.%s.)", m.add("EDGE_LOOP('',%s)", list(edges)), sense)
	plane := m.add("PLANE('',%v)", m.add("AXIS2_PLACEMENT_3D('',%v,%v,$)", origin, normal))
	return m.add("ADVANCED_FACE('',(%v),%v,.%s.)", bound, plane, sense)
}

// prism adds a solid on a regular polygon, whose two ends each have a loop of all but two of its faces.
func (m *model) prism(faces int) id {
	type corner struct{ low, high, lowVertex, highVertex, upright id }
	corners, up := make([]corner, faces-2), m.direction(0, 0, 1)
	turn := func(k float64) (sin, cos float64) { return math.Sincos(2 * math.Pi * k / float64(len(corners))) }
	edge := func(from, to, origin, along id) id {
		return m.add("EDGE_CURVE('',%v,%v,%v,.T.)", from, to, m.add("LINE('',%v,%v)", origin, along))
	}
	use := func(edge id, sense string) id { return m.add("ORIENTED_EDGE('',*,*,%v,.%s.)", edge, sense) }
	upward, radius := m.add("VECTOR('',%v,1.)", up), float64(faces)
	for k := range corners {
		c := &corners[k]
		sin, cos := turn(float64(k))
		c.low, c.high = m.point(radius*cos, radius*sin, 0), m.point(radius*cos, radius*sin, 10)
		c.lowVertex, c.highVertex = m.add("VERTEX_POINT('',%v)", c.low), m.add("VERTEX_POINT('',%v)", c.high)
		c.upright = edge(c.lowVertex, c.highVertex, c.low, upward)
	}
	var shell, bottom, top []id
	for k, c := range corners {
		next := corners[(k+1)%len(corners)]
		sin, cos := turn(float64(k) + 0.5)
		along := m.add("VECTOR('',%v,1.)", m.direction(-sin, cos, 0))
		low, high := edge(c.lowVertex, next.lowVertex, c.low, along), edge(c.highVertex, next.highVertex, c.high, along)
		bottom, top = append(bottom, use(low, "T")), append(top, use(high, "T"))
		shell = append(shell, m.face(c.low, m.direction(cos, sin, 0), "T", use(low, "T"), use(next.upright, "T"), use(high, "F"), use(c.upright, "F")))
	}
	shell = append(shell, m.face(corners[0].low, up, "F", bottom...), m.face(corners[0].high, up, "T", top...))
	return m.add("MANIFOLD_SOLID_BREP('',%v)", m.add("CLOSED_SHELL('',%s)", list(shell)))
}

// solid adds a prism's representation, and returns it with its origin.
func (m *model) solid(faces int, context id) (representation, origin id) {
	origin = m.placement(0)
	return m.add("ADVANCED_BREP_SHAPE_REPRESENTATION('',(%v,%v),%v)", origin, m.prism(faces), context), origin
}
