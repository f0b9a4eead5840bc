package finding

// Contents is what a file holds, as the HTML report shows it.
type Contents struct {
	// Figures are the size, volume and mass of the whole model, and Facts the exporter, the schema and the like.
	Figures, Facts []Fact
	// Bill is the flat bill of materials.
	Bill []BillLine
	// Requirements are the dimensions, tolerances and datums.
	Requirements []Requirement
	// Scene is the model in triangles, or nil where it has none. Only the report of the same release can read it.
	Scene []byte
	// NotDrawn says in words what Scene lacks.
	NotDrawn []string
}

// Fact is a name with its value in words, such as "Volume" and "1,200 mm³".
type Fact struct{ Name, Value string }

// BillLine is a part or an assembly, with its total quantity and the measures of one piece. What is not known is empty.
type BillLine struct {
	// Part is an index into Result.Parts.
	Part               int
	Assembly           bool
	Quantity           string
	Revision, Material string
	Size, Volume, Mass string
}

// Requirement is a dimension, a tolerance or a datum.
type Requirement struct {
	Instance string
	// Kind is a word or two, such as "diameter", and Text is as on a drawing.
	Kind, Text string
	// Remark holds its name, its unit, and whatever else Text leaves out.
	Remark string
	// Attachment counts the geometry that it is on, as in "2 faces".
	Attachment string
	Site       *Site
}

// Site is where on the model a finding or a requirement lies. Bodies, faces
// and edges go by the numbers of their instances.
type Site struct {
	// Parts holds indexes into Result.Parts.
	Parts []int
	// Occurrences holds the relationships and mapped items that place one shape in another.
	Occurrences []uint64
	// Bodies holds those that are meant as wholes.
	Bodies, Faces, Edges []uint64
	Strokes              []Stroke
}

// Stroke is a straight line on a body, in the body's own coordinates and in millimetres. With equal ends it is a point.
type Stroke struct {
	Body     uint64
	From, To [3]float64
}
