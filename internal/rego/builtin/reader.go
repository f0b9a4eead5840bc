package builtin

import (
	"errors"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/rego/term"
)

// Options describe the rule that reads.
type Options struct {
	// Words holds the strings in the rule's text, and so the attributes of a document that it may read.
	Words map[string]bool
	// OtherEntities are those that the rule knows although the schema may not.
	OtherEntities []string
	// ReadsDamage hands the rule damaged values too, and drops none of its findings.
	ReadsDamage bool
	// Untracked saves the cost of noting each step. The rule is then stopped at the
	// first value that cannot be trusted, and must be run again: see NeedsTracking.
	Untracked bool
	// CheckNames, if set, may refuse the names in an argument.
	CheckNames func(at *ast.Location, kind Kind, argument *ast.Term) error
}

// Reader is one rule's view of a model, which its built-ins fetch from.
type Reader struct {
	*Data
	options      Options
	dependencies *dependencies
	// answers keeps those that cost much to give again.
	answers map[question]*ast.Term
	// looked counts the values that the model has read for the rule.
	looked int
	// noted holds the instances whose documents have been handed out.
	noted map[part21.Instance]bool
	roles map[string]*role
	paths map[string][]string
	// Gap says what the rule asked for and could not be given, or is empty.
	Gap string
}

// question is a call of a built-in about an instance, or part21.None, and a name.
type question struct {
	builtin  string
	instance part21.Instance
	name     string
}

// costly is the number of values looked at from which an answer is kept.
const costly = 32

// Read starts a rule's reading. It ends the one before, whose place it takes.
func (d *Data) Read(options Options) *Reader {
	d.reader = Reader{
		Data: d, options: options, dependencies: newDependencies(d.p, options),
		answers: map[question]*ast.Term{}, noted: map[part21.Instance]bool{},
		roles: map[string]*role{}, paths: map[string][]string{},
	}
	return &d.reader
}

var errNeedsTracking = errors.New("the rule has met a value that cannot be trusted")

// precheck finds the instance that a call is about.
func (r *Reader) precheck(operands []Operand, a Arguments) (_ Arguments, found bool, _ error) {
	if r.NeedsTracking() {
		return a, false, errNeedsTracking
	}
	if r.options.CheckNames != nil {
		for n, o := range operands {
			if err := r.options.CheckNames(a.Location, o.Kind, a.Terms[n]); err != nil {
				return a, false, err
			}
		}
	}
	if len(operands) == 0 {
		return a, true, nil
	}
	switch operands[0].Kind {
	case Shape:
		a.instance = r.Documents.Resolve(a.Terms[0].Value)
		return a, a.instance != part21.None || a.Terms[0].Value == ast.String(wholeModel), nil
	case Instance:
		a.instance = r.Documents.Resolve(a.Terms[0].Value)
		return a, a.instance != part21.None, nil
	case Instances:
		a.instances, found = r.resolveAll(a.Terms[0])
		return a, found, nil
	}
	return a, true, nil
}

// resolveAll takes instances, and the names of entities for all of theirs. It reports false for anything else.
func (r *Reader) resolveAll(argument *ast.Term) (instances []part21.Instance, found bool) {
	for _, member := range term.Members(argument) {
		if name, ok := member.Value.(ast.String); ok && NamesEntity(string(name)) {
			instances = append(instances, r.kind(string(name)).extent()...)
			continue
		}
		i := r.Documents.Resolve(member.Value)
		if i == part21.None {
			return nil, false
		}
		instances = append(instances, i)
	}
	return instances, true
}

// recall answers a question once if that is costly, so that a rule which asks
// it from each of an instance's many neighbours is not quadratic.
func (r *Reader) recall(q question, answer func() (value *ast.Term, cost int)) *ast.Term {
	value, known := r.answers[q]
	if !known {
		var cost int
		if value, cost = answer(); cost >= costly {
			r.answers[q] = value
		}
	}
	return value
}

func (r *Reader) has(k *kind, i part21.Instance) bool { return k.shapes[r.p.Shape(i).Index] }

// untyped reports whether an instance has a part that neither the schema nor the rule knows.
func (r *Reader) untyped(i part21.Instance) bool {
	return slices.ContainsFunc(r.p.Shape(i).Unknown(), func(name string) bool { return !slices.Contains(r.options.OtherEntities, name) })
}

func (r *Reader) damaged(i part21.Instance, field document.Field) bool {
	return field.Damaged(r.p, r.damage, i)
}
