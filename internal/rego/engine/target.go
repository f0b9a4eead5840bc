package engine

import (
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/lint"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
)

// Target is a model that rules are run on, with what they share. It is for one goroutine.
type Target struct {
	*builtin.Data
	// Collects says that the run has all the files, so that the rules across files are to collect their entries.
	Collects bool
	// Work multiplies the instances that a policy for Conftest may be given. Zero stands for 1.
	Work int

	m *model.Model
	// dumps holds the input of such a policy, without the facts of the model and with them.
	dumps map[bool]*ast.Term
	p     *population.Population
	names *lint.Vocabulary
	// file is the part of input that is the same for every rule.
	file ast.Object
	// declared holds the plain names of the schemas that the population claims to keep.
	declared []string
	// shared holds the values of the support packages, none of which rests on damage.
	shared program.Values
	// positions holds that of each member in the long lists that findings point into.
	positions map[part21.Value]map[part21.Instance]int
	// renew returns a target for the same model that shares nothing with this one.
	renew func() *Target
}

// NewTarget takes the path at which the model's file is on disk, and the folder outside which step.file does not look.
func NewTarget(m *model.Model, root, path string) *Target {
	p, data := m.Population, builtin.NewData(m, root, path)
	t := &Target{
		Data: data, m: m, dumps: map[bool]*ast.Term{}, p: p, names: lint.NewVocabulary(p.Schema), file: data.Documents.File(m.Path), declared: policy.Declared(p),
		shared: program.Values{}, positions: map[part21.Value]map[part21.Instance]int{},
	}
	t.renew = func() *Target {
		renewed := NewTarget(m, root, path)
		renewed.Collects, renewed.Work = t.Collects, t.Work
		return renewed
	}
	return t
}

// isBoundBy reports whether the population must keep a rule as its policy has it.
func (t *Target) isBoundBy(r *policy.Rule) bool {
	return !r.Formal() || r.Wording(t.p.Schema, t.declared) != ""
}

// concerns reports whether the population has an instance that a rule is about.
func (t *Target) concerns(r *policy.Rule) bool {
	if r.Parts != nil {
		return slices.ContainsFunc(r.Parts, t.concerns)
	}
	return len(r.Custom.Entities) == 0 || slices.ContainsFunc(r.Custom.Entities, func(name string) bool { return t.Count(name) > 0 })
}

func (t *Target) input(given policy.Parameters, wording string) *ast.Term {
	input := ast.NewObject(ast.Item(ast.StringTerm("parameters"), given.Term()))
	t.file.Foreach(input.Insert)
	if wording != "" {
		input.Insert(ast.StringTerm("wording"), ast.StringTerm(wording))
	}
	return ast.NewTerm(input)
}

// readOptions has the names in a house rule's calls checked as they are made, since they may be computed.
func (t *Target) readOptions(r *policy.Rule, p *program.Program) builtin.Options {
	options := builtin.Options{Words: p.Words, OtherEntities: r.Custom.OtherEntities, ReadsDamage: r.Custom.ReadsDamage}
	if len(p.House) > 0 {
		options.CheckNames = func(at *ast.Location, kind builtin.Kind, argument *ast.Term) error {
			if at == nil || !p.House[at.File] {
				return nil
			}
			return t.names.CheckArgument(kind, argument, r.Custom.OtherEntities)
		}
	}
	return options
}
