package policy

import (
	"fmt"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/suggest"
)

// holding is what the proofreader knows of a value. The zero value knows nothing.
type holding struct {
	form form
	// many marks a collection of such values.
	many bool
	// entity and attribute are empty where they are unknown.
	entity, attribute string
}

type form uint8

const (
	ofUnknown form = iota
	ofDocument
	ofReference
	ofEntityName
	ofAttributes
	// ofValue is the value of an attribute, and ofMember what an index leads to in it.
	ofValue
	ofMember
)

// library says what the rules and functions of the library give.
var library = map[string]holding{
	"data.lib.products.parts":       documentsOf("product"),
	"data.lib.products.versions":    documentsOf("product_definition_formation"),
	"data.lib.products.definitions": documentsOf("product_definition"),
	"data.lib.products.of":          {form: ofDocument, entity: "product"},
	"data.lib.assembly.roots":       documentsOf("product"),
	"data.lib.assembly.leaves":      documentsOf("product"),
	"data.lib.assembly.children":    documentsOf("product"),
	"data.lib.assembly.parents":     documentsOf("product"),
	"data.lib.assembly.descendants": documentsOf("product"),
	"data.lib.assembly.parent":      {form: ofDocument, entity: "product"},
	"data.lib.assembly.child":       {form: ofDocument, entity: "product"},
	"data.lib.assembly.usages":      documentsOf("next_assembly_usage_occurrence"),
	"data.lib.units.lengths":        documentsOf("named_unit"),
	"data.lib.units.angles":         documentsOf("named_unit"),
}

func documentsOf(entity string) holding { return holding{form: ofDocument, many: true, entity: entity} }

// resultOfCall takes the operands without the one that gets the result.
func resultOfCall(function string, operands []*ast.Term) holding {
	entityAt := func(n int) string {
		role, _ := operands[n].Value.(ast.String)
		entity, _, _ := strings.Cut(string(role), ".")
		return entity
	}
	switch function {
	case "step.instance":
		return holding{form: ofDocument}
	case "step.instances", "step.users", "step.reach":
		return documentsOf(entityAt(len(operands) - 1))
	case "step.refs", "step.user_refs", "step.reach_refs", "step.unreached":
		return holding{form: ofReference, many: true, entity: entityAt(len(operands) - 1)}
	case "step.find":
		return holding{form: ofReference, many: true, entity: entityAt(0)}
	}
	return library[function]
}

var (
	documentKeys = []string{"id", "type", "types", "attributes", "parameters"}
	// storedKeys are those of the objects that stand for the values in a file.
	storedKeys = append([]string{"ref", "dangling", "external", "omitted", "invalid"}, valueKeys...)
)

// descend returns what some keys lead to, or an error for one that leads nowhere.
func (p *proofreader) descend(held holding, keys []*ast.Term) (_ holding, err error) {
	for _, term := range keys {
		key, named := term.Value.(ast.String)
		switch {
		case held.many:
			held.many = false
		case named:
			if held, err = p.enter(held, string(key)); err != nil {
				return holding{}, err
			}
		case held.form == ofValue || held.form == ofMember:
			held.form = ofMember
		default:
			held = holding{}
		}
	}
	return held, nil
}

func (p *proofreader) enter(held holding, key string) (holding, error) {
	switch held.form {
	case ofDocument:
		return p.enterDocument(held, key)
	case ofReference:
		if key != "ref" {
			return holding{}, fmt.Errorf("a reference has no key %s%s", key, throughReference)
		}
	case ofAttributes:
		if p.names.hasEntity(held.entity) || !p.names.lacksAny(p.rule.Custom.OtherEntities) {
			return holding{form: ofValue, entity: held.entity, attribute: key}, p.names.checkAttribute(held.entity, key)
		}
	case ofValue, ofMember:
		// A derived attribute may hold a document, of an instance that is not in the file.
		mayBeDocument := slices.Contains(documentKeys, key) && !p.names.always(held, isExplicit)
		if !mayBeDocument && !slices.Contains(storedKeys, key) {
			return holding{}, fmt.Errorf("the value of %s has no key %s%s", held.attribute, key, valueKeyHint(key, p.names))
		}
	}
	return holding{}, nil
}

func (p *proofreader) enterDocument(held holding, key string) (holding, error) {
	switch {
	case key == "attributes":
		return holding{form: ofAttributes, entity: held.entity}, nil
	case key == "type" || key == "types":
		return holding{form: ofEntityName, many: key == "types"}, nil
	case slices.Contains(documentKeys, key):
		return holding{}, nil
	case p.names.hasAttribute(key):
		return holding{}, fmt.Errorf("a document has no key %s; did you mean attributes.%[1]s?", key)
	}
	return holding{}, fmt.Errorf("a document has no key %s%s", key, suggest.DidYouMean(key, slices.Values(documentKeys)))
}

const throughReference = "; read an instance through a reference with step.get or step.instance"

func valueKeyHint(key string, names *vocabulary) string {
	if key == "attributes" || names.hasAttribute(key) {
		return throughReference
	}
	return suggest.DidYouMean(key, slices.Values(storedKeys))
}

// checkComparison refuses to compare a value with a constant that it can never be.
func (p *proofreader) checkComparison(held holding, constant *ast.Term) error {
	text, isText := constant.Value.(ast.String)
	_, isNumber := constant.Value.(ast.Number)
	if held.form == ofEntityName && isText {
		for name := range strings.SplitSeq(string(text), "+") {
			if err := p.names.checkEntity(name, p.rule.Custom.OtherEntities); err != nil {
				return err
			}
		}
	}
	if held.form != ofValue || !isText && !isNumber {
		return nil
	}
	for kind, advice := range objectKinds {
		if p.names.always(held, func(a *dictionary.Attribute) bool { return a.Type.Kind == kind }) {
			return fmt.Errorf("%s cannot be compared with %s: it is %s", held.attribute, constant, advice)
		}
	}
	return nil
}

// objectKinds are the kinds of type whose values are objects in a document.
var objectKinds = map[express.Kind]string{
	express.Enumeration: "an enumeration, whose item is under .enum",
	express.Select:      "a reference, or a typed value whose content is under .value",
	express.EntityRef:   "a reference, whose id is under .ref",
}

func isExplicit(a *dictionary.Attribute) bool { return a.Kind == dictionary.Explicit }
