package bundle

import (
	"cmp"
	"encoding/json"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/levels"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/rego/term"
)

// table is the package steplint.rules, which describes each rule and runs it.
type table struct {
	settings checks.Settings
	// data is nil where there is no data file. packages holds those of all the policies.
	data     ast.Object
	packages []string
	ids      []string

	described map[string]description
	runs      strings.Builder
}

type description struct {
	// Stranded says why the rule cannot run, if so.
	Stranded   string      `json:"stranded,omitempty"`
	Exceptions []exception `json:"exceptions,omitempty"`
	// Echoes holds the rules whose findings stand for this one's.
	Echoes []string `json:"echoes,omitempty"`
	// Facts holds the built-ins that it calls, and for which a dump may lack an answer.
	Facts []string `json:"facts,omitempty"`
	// Split marks a rule whose definitions have levels of their own.
	Split bool `json:"split,omitempty"`
	// Words holds the attributes that a house rule may read, for a dump that was made without it.
	Words []string `json:"words,omitempty"`
}

type exception struct {
	Level     finding.Level `json:"level"`
	Predicate string        `json:"predicate"`
}

func newTable(data ast.Object, settings checks.Settings, rules []engine.CompiledRule) *table {
	t := &table{settings: settings, data: data, described: map[string]description{}}
	for _, r := range rules {
		t.ids = append(t.ids, r.ID)
	}
	return t
}

func (t *table) add(r engine.CompiledRule) error {
	d := description{Split: r.Parts != nil}
	if r.File.House && !r.Custom.ReadsDamage {
		d.Words = attributeNames(r.Program)
	}
	for _, b := range builtin.Step {
		if b.Domain != nil && r.Program.Calls(b.Name) {
			d.Facts = append(d.Facts, strings.TrimPrefix(b.Name, "step."))
		}
	}
	if t.settings.Profile != checks.Strict && !r.Formal() {
		d.Echoes = slices.DeleteFunc(slices.Clone(levels.Echoed(r.ID)), func(id string) bool { return !slices.Contains(t.ids, id) })
		for _, e := range levels.For(r.ID) {
			if !reflect.DeepEqual(e.When, levels.Condition{Text: e.When.Text, Predicate: e.When.Predicate}) {
				return fmt.Errorf("a bundle cannot tell where %s", e.When.Text)
			}
			if t.settings.Level(r.ID) == 0 {
				d.Exceptions = append(d.Exceptions, exception{e.Level, e.When.Predicate})
			}
		}
	}
	t.described[r.ID] = d
	if r.Parts == nil {
		t.run(r, r.Rule, r.Name)
	}
	for n, part := range r.Parts {
		t.run(r, part, partName(n))
	}
	return nil
}

var pathOfAttributes = regexp.MustCompile(`^[a-z][a-z0-9_.]*$`)

func attributeNames(p *program.Program) (names []string) {
	for word := range p.Words {
		if pathOfAttributes.MatchString(word) {
			names = append(names, strings.Split(word, ".")...)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(names)))
}

// run writes the definition that runs a rule, or a part of one, if the file concerns it.
func (t *table) run(r engine.CompiledRule, part *policy.Rule, name string) {
	level := cmp.Or(t.settings.Level(r.ID), part.Level)
	fmt.Fprintf(&t.runs, "\nresults[%q] contains [%q, result] if {\n", r.ID, level)
	if len(part.Custom.Entities) > 0 {
		fmt.Fprintf(&t.runs, "\tdump.has_any(%s)\n", term.Array(part.Custom.Entities, ast.StringTerm))
	}
	if strings.HasPrefix(r.ID, "global/") {
		t.runs.WriteString("\tnot input.truncated\n")
	}
	if r.Formal() {
		fmt.Fprintf(&t.runs, "\twording := input.wordings[%q]\n\twording != \"\"\n", r.ID)
	}
	path := r.Program.Rule[:len(r.Program.Rule)-1].Append(ast.StringTerm(name))
	fmt.Fprintf(&t.runs, "\tresults := %s%s\n\tsome result in results\n}\n", path, t.modifiers(r, part))
}

// modifiers gives a rule what is its own. OPA shares no value with a rule that has any, so they are few.
func (t *table) modifiers(r engine.CompiledRule, part *policy.Rule) string {
	var text strings.Builder
	with := func(target, value fmt.Stringer) { fmt.Fprintf(&text, "\n\t\twith %s as %s", target, value) }
	input := func(key string) ast.Ref { return ast.InputRootRef.Append(ast.StringTerm(key)) }
	if r.Program.Words["parameters"] && !r.File.Conftest {
		with(input("parameters"), r.Parameters.Term())
	}
	if r.Formal() && r.Program.Words["wording"] {
		with(input("wording"), ast.Var("wording"))
	}
	if (part.Custom.ReadsDamage || part.Custom.OtherEntities != nil) && !r.File.Conftest {
		with(input("rule"), ast.ObjectTerm(
			ast.Item(ast.StringTerm("reads_damage"), ast.BooleanTerm(part.Custom.ReadsDamage)),
			ast.Item(ast.StringTerm("other_entities"), term.Array(part.Custom.OtherEntities, ast.StringTerm)),
		))
	}
	// Conftest loads no data file from its folder of policies, so the data are part of this package.
	if r.File.House {
		for _, path := range t.dataPaths(nil, t.data) {
			with(ast.DefaultRootRef.Concat(path), ast.Ref{ast.VarTerm("files")}.Concat(path))
		}
	}
	return text.String()
}

// dataPaths returns the shortest that lead to data and to no package.
func (t *table) dataPaths(path ast.Ref, data ast.Object) (paths []ast.Ref) {
	if data == nil {
		return nil
	}
	data.Foreach(func(key, value *ast.Term) {
		inner, isObject := value.Value.(ast.Object)
		prefix := strings.Join(term.ConstantPath(path.Append(key)), ".") + "."
		if isObject && slices.ContainsFunc(t.packages, func(pkg string) bool { return strings.HasPrefix(pkg+".", prefix) }) {
			paths = append(paths, t.dataPaths(path.Append(key), inner)...)
		} else {
			paths = append(paths, path.Append(key))
		}
	})
	return paths
}

func (t *table) text() (string, error) {
	described, err := json.MarshalIndent(t.described, "", "\t")
	files := []byte("{}")
	if err == nil && t.data != nil {
		files, err = term.JSON(ast.NewTerm(t.data))
	}
	return fmt.Sprintf(`# METADATA
# description: The rules of this bundle, as steplint policy export found them.
package steplint.rules

import data.steplint.dump

described := json.unmarshal(%s)

# files is the content of the data files.
files := json.unmarshal(%q)
%s`, "`"+string(described)+"`", files, t.runs.String()), err
}
