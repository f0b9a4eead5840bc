package finding

// Region is a stretch of a file. Lines and columns count from 1, columns count
// Unicode code points, and EndColumn is the first column past the stretch.
type Region struct {
	Line, Column       int
	EndLine, EndColumn int
}

// Excerpt is the line on which a region starts, cut around the region where
// the line is long. It is text from the file, which a report must neutralise.
type Excerpt struct {
	Text string
	// Column is the column in the file of the first code point of Text.
	Column int
	// Cut reports whether the line goes on past Text.
	Cut bool
}

// Finding is one breach of one rule, at the place to mend.
type Finding struct {
	Rule  string
	Level Level
	// Affects is what the receiver of the file would find wrong or missing.
	Affects Affects
	Message string
	// Instance is the instance to mend, such as "#40", or empty where there is none.
	Instance string
	// Entity is the type of Instance, with "+" between the leaves of a complex one.
	Entity string
	// Part is the label of the product that Instance belongs to, where one is known.
	Part string
	Region
	Excerpt Excerpt
	// Label is the word or two that stands beside the marked region.
	Label string
	// Details are further lines of evidence, such as a rule's text and the values it read.
	Details []string
	Help    string
	// Lowered is the reason why the profile reports this breach below its rule's level.
	Lowered string
	// Fixable says that `steplint fix` mends the finding.
	Fixable bool
	Related []Related
	// MoreRelated counts the places that Related leaves out.
	MoreRelated int
	// Fingerprint identifies the finding by content, so that it survives a
	// re-export that renumbers the instances. Findings that are alike share one.
	Fingerprint string
	// Context is what surrounds the finding. It is nil unless asked for.
	Context *Context
	// Site is where the finding lies on the model. It is nil unless asked for, and where that is not known.
	Site *Site
}

// Related is a further place that explains a finding.
type Related struct {
	Instance string
	Region
	Message string
}
