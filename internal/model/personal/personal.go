// Package personal finds where a file names a person or holds a local path: in
// its header, and in its administrative data.
package personal

import (
	"slices"
	"strconv"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/model/navigate"
)

// Kind is what a mention gives away.
type Kind string

// The kinds of mention.
const (
	// Name is a person's name, user name or address.
	Name Kind = "name"
	// Path leads to a folder on the writer's computer or network.
	Path Kind = "path"
)

// Mention is a string that names a person or holds a local path.
type Mention struct {
	Kind Kind
	// Text is the whole string, decoded.
	Text string
	// Anonymous is what can stand in its place, and is no mention: of a path, the name of the file.
	Anonymous string
	// Instance is part21.None in the header.
	Instance part21.Instance
	// Entity and Attribute are lower case. Attribute is empty in a header record
	// other than the three that every file has.
	Entity, Attribute string
	// Span is that of the string, with its quotes.
	Span part21.Span
}

// InHeader returns the mentions in the header, in order. A record whose syntax is broken has none.
func InHeader(file *part21.File) []Mention {
	var mentions []Mention
	names := newJudge(file)
	for _, record := range file.Header {
		var authors []string
		for slot, v := range record.Values {
			m := Mention{Instance: part21.None, Entity: record.Name}
			if attributes := document.HeaderAttributes(record.Name); slot < len(attributes) {
				m.Attribute = attributes[slot]
			}
			eachString(file, v, []int{slot}, func(text string, path []int) {
				isPerson := (m.Attribute == "author" || m.Attribute == "authorization") && names.isName(text)
				if isPerson {
					authors = append(authors, text)
				}
				// One who works alone is often given as the organization too.
				if m.read(text, isPerson || m.Attribute == "organization" && slices.Contains(authors, text)) {
					m.Span = file.Inside(file.LocateInHeader(record, path...))
					mentions = append(mentions, m)
				}
			})
		}
	}
	return mentions
}

// administrative are the entities whose strings are searched.
var administrative = []string{
	"person", "address", "organization", "approval", "action", "action_method", "versioned_action_request", "certification", "contract",
	"security_classification", "document", "external_source", "identification_assignment", "organizational_project",
	"digital_file", "external_item_identification", "ifcperson", "ifcaddress", "ifcorganization", "ifcdocumentinformation",
}

// nameRoles hold the parts of a person's name, and idRoles what tells one person from another.
var (
	nameRoles = navigate.Roles("person.last_name", "person.first_name", "person.middle_names",
		"ifcperson.familyname", "ifcperson.givenname", "ifcperson.middlenames")
	idRoles = navigate.Roles("person.id", "ifcperson.id", "ifcperson.identification")
)

// InData returns the mentions in the instances that tell of people, organizations,
// approvals and documents, in file order. The names and properties of parts are not searched.
func InData(p *population.Population) []Mention {
	var mentions []Mention
	names := newJudge(p.File)
	for _, i := range searched(p) {
		mentions = append(mentions, inInstance(p, i, names)...)
	}
	return mentions
}

func searched(p *population.Population) (instances []part21.Instance) {
	for _, entity := range administrative {
		instances = append(instances, p.Extent(p.Schema.Entity(entity))...)
	}
	slices.Sort(instances)
	return slices.Compact(instances)
}

func inInstance(p *population.Population, i part21.Instance, names judge) (mentions []Mention) {
	r := navigate.Plain(p)
	// Once a person is named, an initial or a staff number helps to tell who it is.
	isNamed := false
	for _, role := range nameRoles {
		eachString(p.File, r.Value(i, role), nil, func(text string, _ []int) { isNamed = isNamed || names.isName(text) })
	}
	for slot, v := range p.Parameters(i) {
		m := Mention{Instance: i, Entity: p.Shape(i).Name}
		var role navigate.Role
		if a := p.Shape(i).Slots[slot].Attribute; a != nil {
			m.Attribute, role = a.Name, navigate.Role{Entity: a.Entity.Name, Attribute: a.Name}
		}
		isID := slices.Contains(idRoles, role)
		eachString(p.File, v, []int{slot}, func(text string, path []int) {
			var isPerson bool
			switch {
			case isID || slices.Contains(nameRoles, role):
				isPerson = names.isName(text) || isNamed && !isBlank(text)
			case r.Is(i, "personal_address"):
				isPerson = !isBlank(text)
			}
			if !m.read(text, isPerson) {
				return
			}
			if isID {
				// Some schemas want no two people to have the same id.
				m.Anonymous = "person " + strconv.FormatUint(p.ID(i), 10)
			}
			m.Span = p.Inside(p.Locate(i, path...))
			mentions = append(mentions, m)
		})
	}
	return mentions
}

// read fills in what a string gives away, and reports whether it gives away anything.
func (m *Mention) read(text string, isPerson bool) bool {
	m.Text, m.Kind, m.Anonymous = text, Name, ""
	if isPerson {
		return true
	}
	rest := withoutFolders(text)
	if rest != text {
		m.Kind = Path
	}
	m.Anonymous = mailAddress.ReplaceAllStringFunc(rest, keepFileName)
	return m.Anonymous != text
}

// eachString visits the strings in a value at any depth, with the path to each.
func eachString(file *part21.File, v part21.Value, path []int, visit func(text string, path []int)) {
	switch v.Kind() {
	case part21.String:
		visit(file.Text(v), path)
	case part21.Typed:
		_, inner := file.Typed(v)
		eachString(file, inner, path, visit)
	case part21.List:
		for n, member := range file.List(v) {
			eachString(file, member, append(path, n), visit)
		}
	}
}
