// Package identifier reads the schema identifiers of FILE_SCHEMA, in all the
// ways that exporters spell them.
package identifier

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Identifier is one string of FILE_SCHEMA.
type Identifier struct {
	Raw string
	// Written is the name as the file gives it, in lower case and without stray characters.
	Written string
	// Name is the published name that Written stands for: the same, unless
	// Written is a draft's name or a nickname.
	Name string
	// ObjectID holds the arcs of the object identifier. It is nil where there
	// is none, or one that is not made of whole numbers.
	ObjectID []int
	// Flaws says how Raw departs from ISO 10303-21, each in a phrase that can follow its subject.
	Flaws []string
}

// The published names of the protocols that go by other names too.
const (
	AP203   = "config_control_design"
	AP203e2 = "ap203_configuration_controlled_3d_design_of_mechanical_parts_and_assemblies_mim_lf"
	AP209   = "ap209_multidisciplinary_analysis_and_design_mim_lf"
	AP210   = "ap210_electronic_assembly_interconnect_and_packaging_design_mim_lf"
	AP214   = "automotive_design"
	AP242   = "ap242_managed_model_based_3d_engineering_mim_lf"
	IFC4x3  = "ifc4x3_add2"
)

var aliases = []struct {
	written *regexp.Regexp
	name    string
}{
	{whole(`ap203|config_control_design_(lf|cc\d)`), AP203},
	{whole(`ap203_?e(d)?2|ccdclg|configuration_control_3d_design_(ed2_)?mim(_lf)?|ap203_configuration_controlled_3d_design\w*_mim(_lf)?`), AP203e2},
	{whole(`ap209|ap209_multidisciplinary_analysis_and_design(_mim)?`), AP209},
	{whole(`ap210|ap210_electronic_assembly_interconnect_and_packaging_design(_mim)?`), AP210},
	{whole(`ap214_?(is|dis|cd|e\d)?|automotive_design_(lf|cc\d+)`), AP214},
	{whole(`ap242_?(is|dis|e\d)?|ap242_managed_model_based_3d_engineering(_mim)?`), AP242},
	{whole(`ifc4x3(_(rc|tc|add)\d)?`), IFC4x3},
	{whole(`ifc4_?add\d(_?tc\d)?`), "ifc4"},
	{whole(`ifc2x3_(tc1|final)`), "ifc2x3"},
}

func whole(pattern string) *regexp.Regexp { return regexp.MustCompile("^(?:" + pattern + ")$") }

var (
	namePattern = regexp.MustCompile(`[A-Za-z]\w*`)
	// arcPattern takes 10303 and standard(0) alike.
	arcPattern = regexp.MustCompile(`^(?:(\d+)|[A-Za-z][\w-]*\((\d+)\))$`)
)

// Parse reads an identifier such as "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }".
func Parse(raw string) Identifier {
	id := Identifier{Raw: raw}
	head, tail, hasObjectID := strings.Cut(raw, "{")
	head = strings.TrimSpace(head)
	name := namePattern.FindString(head)
	id.Written = strings.ToLower(name)
	id.Name = cmp.Or(published(id.Written), id.Written)
	switch {
	case name == "":
		id.Flaws = append(id.Flaws, "has no schema name")
	case name != head:
		id.Flaws = append(id.Flaws, fmt.Sprintf("has the stray characters %q beside the name", strings.Replace(head, name, "", 1)))
	}
	if name != strings.ToUpper(name) {
		id.Flaws = append(id.Flaws, "is not in upper case")
	}
	if hasObjectID {
		id.parseObjectID(tail)
	}
	return id
}

func published(written string) string {
	for _, alias := range aliases {
		if alias.written.MatchString(written) {
			return alias.name
		}
	}
	return ""
}

func (id *Identifier) parseObjectID(text string) {
	arcs, closed := strings.CutSuffix(strings.TrimSpace(text), "}")
	if !closed {
		id.Flaws = append(id.Flaws, "has an object identifier that does not end with }")
	}
	for arc := range strings.FieldsSeq(arcs) {
		number, ok := parseArc(arc)
		if !ok {
			id.ObjectID = nil
			id.Flaws = append(id.Flaws, fmt.Sprintf("has %q in its object identifier, where a whole number belongs", arc))
			return
		}
		id.ObjectID = append(id.ObjectID, number)
	}
}

func parseArc(arc string) (int, bool) {
	switch strings.ToLower(arc) {
	case "iso":
		return 1, true
	case "standard":
		return 0, true
	}
	match := arcPattern.FindStringSubmatch(arc)
	if match == nil {
		return 0, false
	}
	number, err := strconv.Atoi(match[1] + match[2])
	return number, err == nil
}

// Version returns the part of ISO 10303 and the version of it that the object
// identifier names, or zeros.
func (id Identifier) Version() (part, version int) {
	if len(id.ObjectID) < 5 || id.ObjectID[2] != 10303 {
		return 0, 0
	}
	return id.ObjectID[3], id.ObjectID[4]
}
