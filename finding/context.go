package finding

// Part is a product in a file's product structure. Parts form a graph: one
// part may have several parents, and a faulty file may hold a cycle.
type Part struct {
	// Label is the product's number and name, as Finding.Part gives it.
	Label    string
	Instance string
	Children []Occurrence
}

// Occurrence says how many times an assembly uses a part.
type Occurrence struct {
	// Part is an index into Result.Parts.
	Part  int
	Count int
}

// Context is the surroundings of a finding.
type Context struct {
	// UsedBy and RefersTo are the first few instances on either side of the finding's own.
	UsedBy, RefersTo []Neighbour
	// MoreUsedBy and MoreRefersTo count the rest.
	MoreUsedBy, MoreRefersTo int
	// Edges is a wireframe of the shell, for a topology finding. The HTML report goes by Finding.Site instead.
	Edges []Edge
}

// Neighbour is an instance that refers to another, or that another refers to.
type Neighbour struct {
	Instance string
	Entity   string
	// Attribute is the one that holds the reference.
	Attribute string
	Line      int
}

// Edge is a polyline in model space.
type Edge struct {
	Points [][3]float64
	Faulty bool
}
