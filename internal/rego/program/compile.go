package program

import (
	"fmt"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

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
	sources  []*Source
}

// Compile compiles some files, with those of the known ones that they refer to.
func Compile(roots, known []*Source, builtins map[string]*ast.Builtin) (*Compiled, error) {
	modules, trusted := map[string]*ast.Module{}, true
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		s := queue[0]
		if modules[s.Path] != nil {
			continue
		}
		module, err := s.Parse()
		if err != nil {
			return nil, err
		}
		modules[s.Path], trusted = module, trusted && s.Trusted
		ast.WalkRefs(module, func(ref ast.Ref) bool {
			queue = append(queue, sourcesUnder(ref, known)...)
			return false
		})
		queue = append(queue, sourcesUnder(module.Package.Path, known)...)
	}
	compiler := ast.NewCompiler().WithCapabilities(capabilitiesWith(builtins)).WithEnablePrintStatements(true)
	if trusted {
		compiler.WithSkipStages(checkingStages...)
	}
	if compiler.Compile(modules); compiler.Failed() {
		for _, failure := range compiler.Errors {
			if name, undefined := strings.CutPrefix(failure.Message, "undefined function data."); undefined {
				failure.Message += nearestRule(compiler, "data."+name)
			}
		}
		return nil, regoError(compiler.Errors, builtins)
	}
	return &Compiled{compiler, slices.Concat(roots, known)}, checkReferences(compiler, roots)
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

// checkReferences refuses a reference under data that leads to no rule. Rego
// takes it for data that is absent, and steplint has no such data.
func checkReferences(compiler *ast.Compiler, sources []*Source) error {
	var failures []error
	for _, s := range sources {
		if !s.House {
			continue
		}
		for _, r := range compiler.Modules[s.Path].Rules {
			ast.WalkTerms(r, func(t *ast.Term) bool {
				ref, ok := t.Value.(ast.Ref)
				if ok && ref.HasPrefix(ast.DefaultRootRef) && len(compiler.GetRulesDynamicWithOpts(ref, ast.RulesOptions{})) == 0 {
					failures = append(failures, fmt.Errorf("%s: no policy defines %s%s",
						Place(t.Location, r.Location), ref.ConstantPrefix(), nearestRule(compiler, ref.ConstantPrefix().String())))
				}
				return false
			})
		}
	}
	return JoinDistinct(failures)
}
