package bundle

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/format"

	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/rego/policy"
	"github.com/steplint/steplint/internal/rego/program"
)

// conftestPackage takes the place of the user's package main, since the bundle reports its findings through a main of its own.
const conftestPackage = "steplint.conftest"

var (
	callsStep = regexp.MustCompile(`\bstep\.\w+\(`)
	readsMain = regexp.MustCompile(`\bdata\.` + policy.ConftestPackage + `\b`)
)

// portable returns the text of a file as the bundle has it.
func portable(s *program.Source, rules []engine.CompiledRule) (string, error) {
	module, err := s.Parse()
	if err != nil {
		return "", err
	}
	text := s.Text
	if s.Old {
		modern, err := format.AstWithOpts(module, format.Opts{RegoVersion: ast.RegoV0CompatV1})
		if err == nil {
			module, err = ast.ParseModule(s.Path, string(modern))
		}
		if err != nil {
			return "", fmt.Errorf("%s cannot be rewritten in today's Rego: %w", s.Path, err)
		}
		text = string(modern)
	}
	lines, row := strings.Split(text, "\n"), module.Package.Location.Row-1
	if s.Package == policy.ConftestPackage {
		lines[row] = strings.Replace(lines[row], policy.ConftestPackage, conftestPackage, 1)
	}
	if callsStep.MatchString(text) {
		lines[row] += "\n\nimport data.steplint.step"
	}
	text = strings.Join(lines, "\n") + partsIn(s, rules)
	if s.House {
		text = readsMain.ReplaceAllString(text, "data."+conftestPackage)
	}
	return text, nil
}

// partsIn repeats each definition that has METADATA of its own under a name of its own, by which its findings get their level.
func partsIn(s *program.Source, rules []engine.CompiledRule) string {
	var text strings.Builder
	for _, r := range rules {
		for n, part := range r.Parts {
			if part.File == s {
				fmt.Fprintf(&text, "\n%s%s\n", partName(n), strings.TrimPrefix(part.DefinitionText(), part.Name))
			}
		}
	}
	return text.String()
}

func partName(n int) string { return fmt.Sprintf("steplint_definition_%d", n+1) }
