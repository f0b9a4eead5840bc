package inspect

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/loader/literal"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Instance is one instance with its neighbours.
type Instance struct {
	Version  int    `json:"version"`
	Path     string `json:"path"`
	Instance string `json:"instance"`
	Entity   string `json:"entity"`
	Known    bool   `json:"known"`
	Line     int    `json:"line"`
	Part     string `json:"part,omitempty"`
	// Unreadable is the text of an instance whose syntax is wrong.
	Unreadable string      `json:"unreadable,omitempty"`
	Attributes []attribute `json:"attributes"`
	RefersTo   []neighbour `json:"refers_to"`
	UsedBy     []neighbour `json:"used_by"`
}

type attribute struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// neighbour is the other end of a reference, which Attribute holds.
type neighbour struct {
	Instance  string `json:"instance"`
	Entity    string `json:"entity"`
	Name      string `json:"name,omitempty"`
	Attribute string `json:"attribute"`
}

// ParseID reads the name of an instance. The # may be left out, since a shell takes it for a comment.
func ParseID(name string) (uint64, error) {
	id, err := strconv.ParseUint(strings.TrimPrefix(name, "#"), 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%q is not an instance: write its number, as in 40 or '#40'", name)
	}
	return id, nil
}

// Describe returns the instance with an id.
func Describe(file *model.File, id uint64) (*Instance, error) {
	if err := file.Readable(); err != nil {
		return nil, err
	}
	i := file.Source().Lookup(id)
	if i == part21.None {
		return nil, fmt.Errorf("%s has no instance #%d", file.Path(), id)
	}
	m := file.Of(i)
	p := m.Population
	shape := p.Shape(i)
	view := &Instance{
		Version:    version,
		Path:       file.Path(),
		Instance:   p.Label(i),
		Entity:     shape.Name,
		Known:      shape.Known,
		Line:       p.Region(p.Locate(i)).Line,
		Part:       m.Products.Owner(i),
		Attributes: []attribute{},
		RefersTo:   []neighbour{},
		UsedBy:     []neighbour{},
	}
	if shape.Signature.Broken {
		view.Unreadable = p.Source(p.Whole(i))
	}
	names := attributeNames{}
	for slot, v := range p.Parameters(i) {
		name, seen := names.of(shape, slot), map[part21.Instance]bool{}
		view.Attributes = append(view.Attributes, attribute{name, literal.Whole(p.File, v)})
		p.EachReference(v, func(target part21.Instance) {
			if !seen[target] {
				seen[target] = true
				view.RefersTo = append(view.RefersTo, newNeighbour(file.Of(target).Population, target, name))
			}
		})
	}
	uses := p.Uses(i)
	for n, use := range uses {
		if n == 0 || use != uses[n-1] {
			p := file.Of(use.User).Population
			view.UsedBy = append(view.UsedBy, newNeighbour(p, use.User, names.of(p.Shape(use.User), int(use.Slot))))
		}
	}
	return view, nil
}

// attributeNames holds the name of each slot of the shapes that were asked about.
type attributeNames map[*population.Shape][]string

// of gives a position where the schema has no name, and adds the entity to a name that two attributes have.
func (known attributeNames) of(shape *population.Shape, slot int) string {
	if known[shape] == nil {
		holders := map[string]int{}
		for _, s := range shape.Slots {
			if s.Attribute != nil {
				holders[s.Attribute.Name]++
			}
		}
		for n, s := range shape.Slots {
			name := "parameter " + strconv.Itoa(n+1)
			if a := s.Attribute; a != nil && holders[a.Name] > 1 {
				name = a.Entity.Name + "." + a.Name
			} else if a != nil {
				name = a.Name
			}
			known[shape] = append(known[shape], name)
		}
	}
	return known[shape][slot]
}

func newNeighbour(p *population.Population, i part21.Instance, attribute string) neighbour {
	return neighbour{Instance: p.Label(i), Entity: p.Shape(i).Name, Name: nameOf(p, i), Attribute: attribute}
}

// nameOf returns the first id or name of an instance that says anything.
func nameOf(p *population.Population, i part21.Instance) string {
	for n, slot := range p.Shape(i).Slots {
		if a := slot.Attribute; a != nil && (a.Name == "id" || a.Name == "name") {
			if text := strings.TrimSpace(p.Text(p.Parameters(i)[n])); text != "" {
				return text
			}
		}
	}
	return ""
}

func (view *Instance) print(out *page) {
	out.line("%s %s", view.Instance, entityTitle(view.Entity, view.Known))
	out.field("at", view.Path+":"+strconv.Itoa(view.Line))
	out.field("part", view.Part)
	out.field("unreadable", cut(view.Unreadable))
	var attributes, targets, users table
	for _, a := range view.Attributes {
		attributes = append(attributes, [2]string{a.Name, cut(a.Value)})
	}
	for _, n := range view.RefersTo {
		targets = append(targets, [2]string{n.Attribute, n.String()})
	}
	for _, n := range view.UsedBy {
		users = append(users, [2]string{n.Attribute + " of", n.String()})
	}
	attributes.print(out, "Attributes", len(attributes))
	targets.print(out, "Refers to", mostLines)
	users.print(out, "Used as", mostLines)
}

func (n neighbour) String() string {
	text := n.Instance + " " + entityTitle(n.Entity, true)
	if n.Name != "" {
		text += " '" + phrase.Cut(n.Name) + "'"
	}
	return text
}
