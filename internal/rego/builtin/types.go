package builtin

import (
	"fmt"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/rego/term"
)

// Operand is what a built-in takes in one position. The manual calls it by Name.
type Operand struct {
	Name string
	Kind Kind
}

// Kind says what an operand stands for, and so which names in it the linter checks.
type Kind uint8

// The kinds of operand. One in the plural is a single one, or an array or set of them.
const (
	Instance Kind = iota
	// Instances may also name entities, for all their instances.
	Instances
	Entity
	Entities
	Path
	Paths
	Role
	Moves
	String
	// Shape is a product, a body, or "model" for all of the file.
	Shape
	// Value is anything.
	Value
)

var (
	anInstance    = Operand{"x", Instance}
	someInstances = Operand{"xs", Instances}
	anEntity      = Operand{"entity", Entity}
	aPath         = Operand{"path", Path}
	somePaths     = Operand{"paths", Paths}
	aRole         = Operand{"role", Role}
	someMoves     = Operand{"moves", Moves}
)

func takes(operands ...Operand) []Operand { return operands }

// NamesEntity tells the name of an entity from an instance's id, among Instances.
func NamesEntity(text string) bool { return !strings.HasPrefix(text, "#") }

var (
	anyObject = types.NewObject(nil, types.NewDynamicProperty(types.S, types.A))
	// Objects is the type of an array of objects.
	Objects     = types.NewArray(nil, anyObject)
	someStrings = types.NewAny(types.S, types.NewArray(nil, types.S), types.NewSet(types.S))
)

func (k Kind) regoType() types.Type {
	switch k {
	case Instance, Instances, Shape, Value:
		return types.A
	case Entities, Paths, Moves:
		return someStrings
	}
	return types.S
}

// checkTypes catches what the compiler could not know.
func checkTypes(operands []Operand, terms []*ast.Term) error {
	for n, o := range operands {
		_, ok := terms[n].Value.(ast.String)
		switch o.Kind {
		case Instance, Instances, Shape, Value:
			continue
		case Entities, Paths, Moves:
			if !ok {
				_, ok = term.Strings(terms[n])
			}
		}
		if !ok {
			return fmt.Errorf("operand %d must be a string, not %s", n+1, ast.ValueName(terms[n].Value))
		}
	}
	return nil
}

// Result is what a built-in gives: its type, and what the linter may take it to hold.
type Result struct {
	Type types.Type
	// Form is that in which it gives instances, if it does. Many marks an array of them.
	Form Form
	Many bool
	// Of names the operand that says of which entity they are, or is empty.
	Of string
}

// Form is a way to give an instance.
type Form uint8

// The forms.
const (
	Document Form = iota + 1
	Reference
)

var (
	aDocument  = Result{Type: anyObject, Form: Document}
	aReference = Result{Type: anyObject, Form: Reference}
	references = Result{Type: Objects, Form: Reference, Many: true}
)

func documentsOf(o Operand) Result { return Result{Objects, Document, true, o.Name} }

func referencesOf(o Operand) Result { return Result{Objects, Reference, true, o.Name} }
