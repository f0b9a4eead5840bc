package program

import (
	"fmt"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/storage"

	"github.com/steplint/steplint/internal/rego/term"
)

// checkingStages only look for mistakes, and take a quarter of the compiler's time.
var checkingStages = []ast.StageID{
	ast.StageCheckKeywordOverrides, ast.StageCheckVoidCalls, ast.StageCheckRuleConflicts, ast.StageCheckUndefinedFuncs,
	ast.StageCheckSafetyRuleHeads, ast.StageCheckRecursion, ast.StageCheckTypes, ast.StageBuildRequiredCapabilities,
}

// Compiled is some files, with all that they refer to.
type Compiled struct {
	compiler *ast.Compiler
	store    storage.Store
	sources  []*Source
}

// Referenced returns some files, and those of the known ones that they refer to.
func Referenced(roots, known []*Source) (sources []*Source, _ error) {
	seen := map[string]bool{}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		s := queue[0]
		if seen[s.Path] {
			continue
		}
		module, err := s.Parse()
		if err != nil {
			return nil, err
		}
		seen[s.Path], sources = true, append(sources, s)
		ast.WalkRefs(module, func(ref ast.Ref) bool {
			queue = append(queue, sourcesUnder(ref, known)...)
			return false
		})
		queue = append(queue, sourcesUnder(module.Package.Path, known)...)
	}
	return sources, nil
}

// Compile compiles some files, with those of the known ones that they refer to.
func Compile(roots, known []*Source, with Environment) (*Compiled, error) {
	sources, err := Referenced(roots, known)
	if err != nil {
		return nil, err
	}
	modules, trusted := map[string]*ast.Module{}, true
	for _, s := range sources {
		modules[s.Path], _ = s.Parse()
		trusted = trusted && s.Trusted
	}
	compiler := ast.NewCompiler().WithCapabilities(capabilitiesWith(with.Builtins)).WithEnablePrintStatements(true)
	if trusted {
		compiler.WithSkipStages(checkingStages...)
	}
	if compiler.Compile(modules); compiler.Failed() {
		for _, failure := range compiler.Errors {
			if name, undefined := strings.CutPrefix(failure.Message, "undefined function data."); undefined {
				failure.Message += nearestRule(compiler, "data."+name, nil)
			}
		}
		return nil, regoError(compiler.Errors, with.Builtins)
	}
	if conflicts := with.conflicts(compiler); len(conflicts) > 0 {
		return nil, regoError(conflicts, nil)
	}
	return &Compiled{compiler, with.store(), slices.Concat(roots, known)}, checkReferences(compiler, roots, with)
}

// sourcesUnder returns the files whose rules a reference may lead to.
func sourcesUnder(ref ast.Ref, known []*Source) (sources []*Source) {
	if !ref.HasPrefix(ast.DefaultRootRef) {
		return nil
	}
	target := strings.Join(append(term.ConstantPath(ref[1:]), ""), ".")
	for _, s := range known {
		if pkg := s.Package + "."; strings.HasPrefix(target, pkg) || strings.HasPrefix(pkg, target) {
			sources = append(sources, s)
		}
	}
	return sources
}

// checkReferences refuses a reference under data that leads to no rule and to nothing
// in a data file. Rego takes it for a value that is absent, and the rule then passes.
func checkReferences(compiler *ast.Compiler, sources []*Source, with Environment) error {
	var failures []error
	for _, s := range sources {
		if !s.House || s.Conftest {
			continue
		}
		for _, r := range compiler.Modules[s.Path].Rules {
			ast.WalkTerms(r, func(t *ast.Term) bool {
				ref, ok := t.Value.(ast.Ref)
				if !ok || !ref.HasPrefix(ast.DefaultRootRef) || len(compiler.GetRulesDynamicWithOpts(ref, ast.RulesOptions{})) > 0 {
					return false
				}
				enters, err := with.missingKey(ref)
				if !enters {
					err = fmt.Errorf("no policy defines %s%s", ref.ConstantPrefix(), nearestRule(compiler, ref.ConstantPrefix().String(), with.Data))
				}
				if err != nil {
					failures = append(failures, fmt.Errorf("%s: %w", Place(t.Location, r.Location), err))
				}
				return false
			})
		}
	}
	return JoinDistinct(failures)
}
