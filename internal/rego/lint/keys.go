package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/suggest"
)

var (
	documentKeys = []string{"id", "type", "types", "attributes", "parameters"}
	// storedKeys are those of the objects that stand for the values in a file.
	storedKeys = append([]string{"ref", "dangling", "external", "omitted", "invalid"}, valueKeys...)
)

// descend returns what some keys lead to, or an error for one that leads nowhere.
func (l *linter) descend(known inferred, keys []*ast.Term) (_ inferred, err error) {
	for _, t := range keys {
		key, named := t.Value.(ast.String)
		switch {
		case known.many:
			known.many = false
		case named:
			if known, err = l.enter(known, string(key)); err != nil {
				return inferred{}, err
			}
		case known.form == ofValue || known.form == ofMember:
			known.form = ofMember
		default:
			known = inferred{}
		}
	}
	return known, nil
}

func (l *linter) enter(known inferred, key string) (inferred, error) {
	switch known.form {
	case ofDocument:
		return l.enterDocument(known, key)
	case ofReference:
		if key != "ref" {
			return inferred{}, fmt.Errorf("a reference has no key %s%s", key, throughReference)
		}
	case ofAttributes:
		if l.names.hasEntity(known.entity) || !l.names.lacksAny(l.rule.Custom.OtherEntities) {
			entity, err := known.pick(func(entity string) error { return l.names.checkAttribute(entity, key) })
			return inferred{form: ofValue, entity: entity, attribute: key}, err
		}
	case ofValue, ofMember:
		// A derived attribute may hold a document, of an instance that is not in the file.
		mayBeDocument := slices.Contains(documentKeys, key) && !l.names.always(known, isExplicit)
		if !mayBeDocument && !slices.Contains(storedKeys, key) {
			return inferred{}, fmt.Errorf("the value of %s has no key %s%s", known.attribute, key, valueKeyHint(key, l.names))
		}
	}
	return inferred{}, nil
}

func (l *linter) enterDocument(known inferred, key string) (inferred, error) {
	switch {
	case key == "attributes":
		return inferred{form: ofAttributes, entity: known.entity, armEntity: known.armEntity}, nil
	case key == "type" || key == "types":
		return inferred{form: ofEntityName, many: key == "types"}, nil
	case slices.Contains(documentKeys, key):
		return inferred{}, nil
	case l.names.hasAttribute(key):
		return inferred{}, fmt.Errorf("a document has no key %s; did you mean attributes.%[1]s?", key)
	}
	return inferred{}, fmt.Errorf("a document has no key %s%s", key, suggest.DidYouMean(key, slices.Values(documentKeys)))
}

const throughReference = "; read an instance through a reference with step.get or step.instance"

func valueKeyHint(key string, names *Vocabulary) string {
	if key == "attributes" || names.hasAttribute(key) {
		return throughReference
	}
	return suggest.DidYouMean(key, slices.Values(storedKeys))
}

// checkComparison refuses to compare a value with a constant that it can never be.
func (l *linter) checkComparison(known inferred, constant *ast.Term) error {
	text, isText := constant.Value.(ast.String)
	_, isNumber := constant.Value.(ast.Number)
	if known.form == ofEntityName && isText {
		for name := range strings.SplitSeq(string(text), "+") {
			if err := l.names.checkEntity(name, l.rule.Custom.OtherEntities); err != nil {
				return err
			}
		}
	}
	if known.form != ofValue || !isText && !isNumber {
		return nil
	}
	for kind, advice := range objectKinds {
		if l.names.always(known, func(a *dictionary.Attribute) bool { return a.Type.Kind == kind }) {
			return fmt.Errorf("%s cannot be compared with %s: it is %s", known.attribute, constant, advice)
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
