package policy

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/policies"
)

// Encoding is one wording of a formal rule that a policy knows.
type Encoding struct {
	Wording string
	Digest  string
}

// schemasByWording lists, for each wording, the schemas that word their global rules so.
var schemasByWording = sync.OnceValue(func() (table map[string][]string) {
	text, err := policies.Files.ReadFile("wordings.yaml")
	if err == nil {
		err = yaml.Unmarshal(text, &table)
	}
	if err != nil {
		panic(err) // The file is embedded, and a test reads it.
	}
	return table
})

// Decides reports whether the rule gives the verdict on a formal rule of a
// schema, which the evaluator must then leave alone.
func (r *Rule) Decides(schema *dictionary.Schema) bool {
	return r.Formal() && (schema.Open || r.wordingOf(schema) != "")
}

// Wording returns the name of the one in force, or "" where the policy knows none.
// The core has no rules of its own. There a WHERE rule comes with its entity,
// and a global rule with the name of a schema that the file declares.
func (r *Rule) Wording(schema *dictionary.Schema, declared []string) string {
	if !r.Formal() {
		return ""
	}
	if !schema.Open {
		return r.wordingOf(schema)
	}
	if _, owner, _ := strings.Cut(r.File.Package, "."); schema.Entity(owner) != nil {
		return r.Custom.Encodes[0].Wording
	}
	return r.wordingFor(declared)
}

// WordedOtherwise reports whether a schema has the formal rule, with a text that the policy does not know.
func (r *Rule) WordedOtherwise(schema *dictionary.Schema) bool {
	return r.Formal() && !r.Decides(schema) && r.digest(schema) != ""
}

func (r *Rule) wordingFor(declared []string) string {
	for _, e := range r.Custom.Encodes {
		for _, schema := range declared {
			if slices.Contains(schemasByWording()[e.Wording], schema) {
				return e.Wording
			}
		}
	}
	return ""
}

// Declared returns the plain names of the schemas that a population claims to keep.
func Declared(p *population.Population) (names []string) {
	for _, section := range p.Sections {
		if section.Schema != "" && section.First < section.End && !p.Shape(section.First).Foreign {
			names = append(names, section.Schema)
		}
	}
	if names == nil {
		names = p.Schemas()
	}
	for n, name := range names {
		names[n] = plainName(name)
	}
	return names
}

// plainName is that by which wordings.yaml lists a schema.
func plainName(schema string) string { return strings.TrimSuffix(identifier.Parse(schema).Name, "_lf") }

func (r *Rule) wordingOf(schema *dictionary.Schema) string {
	digest := r.digest(schema)
	for _, e := range r.Custom.Encodes {
		if e.Digest == digest {
			return e.Wording
		}
	}
	return ""
}

// digest sums up a schema's text of a formal rule and of what the rule calls.
// It is empty where the schema lacks the rule.
func (r *Rule) digest(schema *dictionary.Schema) string {
	_, owner, _ := strings.Cut(r.File.Package, ".")
	var clauses []*dictionary.Where
	var parts []string
	if entity := schema.Entity(owner); entity != nil {
		clauses = entity.Where
	} else if n := slices.IndexFunc(schema.Rules, func(global *dictionary.Rule) bool { return global.Name == owner }); n >= 0 {
		preamble := *schema.Rules[n].Syntax
		preamble.Where = nil
		clauses, parts = schema.Rules[n].Where, []string{express.Digest(&preamble)}
	}
	n := slices.IndexFunc(clauses, func(clause *dictionary.Where) bool { return clause.ID == r.ID })
	if n < 0 {
		return ""
	}
	parts = appendDigests(parts, clauses[n].Syntax.Expr(), clauses[n].Scope)
	for _, name := range r.Custom.Derived {
		owner, name, _ := strings.Cut(name, ".")
		if entity := schema.Entity(owner); entity != nil {
			if a := entity.Attribute(name); a != nil && a.Kind == dictionary.Derived {
				parts = appendDigests(parts, a.Syntax.Value, a.Entity.Scope)
			}
		}
	}
	sum := sha256.Sum256([]byte(strings.Join(parts, " ")))
	return hex.EncodeToString(sum[:6])
}

// appendDigests adds that of a text, unless it is there, and those of the functions that it calls.
func appendDigests(digests []string, text express.Node, scope *dictionary.Scope) []string {
	digest := express.Digest(text)
	if slices.Contains(digests, digest) {
		return digests
	}
	digests = append(digests, digest)
	express.Walk(text, func(n express.Node) bool {
		if call, ok := n.(*express.Call); ok {
			if function, ok := scope.Lookup(call.Name.Name).(*dictionary.Algorithm); ok {
				digests = appendDigests(digests, function.Syntax, function.Scope)
			}
		}
		return true
	})
	return digests
}
