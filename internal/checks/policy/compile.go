package policy

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/open-policy-agent/opa/v1/ast"
)

// capabilities leaves out what reaches outside the process or varies from run
// to run, so that a policy cannot leak a model and equal input gives equal bytes.
var capabilities = sync.OnceValue(func() *ast.Capabilities {
	c := ast.CapabilitiesForThisVersion()
	c.AllowNet = []string{}
	c.Builtins = slices.DeleteFunc(slices.Clone(c.Builtins), func(b *ast.Builtin) bool { return withheld(b.Name) })
	return c
})

func capabilitiesWith(builtins map[string]*ast.Builtin) *ast.Capabilities {
	c := *capabilities()
	c.Builtins = slices.AppendSeq(slices.Clone(c.Builtins), maps.Values(builtins))
	slices.SortFunc(c.Builtins, func(a, b *ast.Builtin) int { return strings.Compare(a.Name, b.Name) })
	return &c
}

func withheld(builtin string) bool {
	b := ast.BuiltinMap[builtin]
	return b != nil && (b.Nondeterministic || strings.HasPrefix(builtin, "net.") || strings.HasSuffix(builtin, "_schema") ||
		strings.HasPrefix(builtin, "providers.") || strings.HasPrefix(builtin, "crypto.x509."))
}

// prepare compiles together those of the rules that are not compiled yet, and any further files.
func (e *Engine) prepare(rules []*rule, further ...*source) error {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	rules = slices.DeleteFunc(slices.Clone(rules), func(r *rule) bool { return e.programs[r] != nil })
	roots := slices.Clone(further)
	for _, r := range rules {
		roots = append(roots, r.source)
	}
	if len(roots) == 0 {
		return nil
	}
	compiler, err := compile(roots, e.sources, declarations(stepBuiltins))
	if err != nil {
		return err
	}
	for _, r := range rules {
		module, _ := r.source.parse()
		e.programs[r] = newProgram(compiler, module.Package.Path.Append(ast.StringTerm(r.name)), e.sources)
	}
	return nil
}

func (e *Engine) program(r *rule) *program {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	return e.programs[r]
}

// checkingStages only look for mistakes, and take a quarter of the compiler's time.
var checkingStages = []ast.StageID{
	ast.StageCheckKeywordOverrides, ast.StageCheckVoidCalls, ast.StageCheckRuleConflicts, ast.StageCheckUndefinedFuncs,
	ast.StageCheckSafetyRuleHeads, ast.StageCheckRecursion, ast.StageCheckTypes, ast.StageBuildRequiredCapabilities,
}

// compile compiles some files, with those of the known ones that they refer to.
func compile(roots, known []*source, builtins map[string]*ast.Builtin) (*ast.Compiler, error) {
	modules, trusted := map[string]*ast.Module{}, true
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		s := queue[0]
		if modules[s.path] != nil {
			continue
		}
		module, err := s.parse()
		if err != nil {
			return nil, err
		}
		modules[s.path], trusted = module, trusted && s.trusted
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
		return nil, regoError(compiler.Errors)
	}
	return compiler, checkReferences(compiler, roots)
}

// sourcesUnder returns the files whose rules a reference may lead to.
func sourcesUnder(ref ast.Ref, known []*source) (sources []*source) {
	if !ref.HasPrefix(ast.DefaultRootRef) {
		return nil
	}
	target := strings.Join(append(constantPath(ref[1:]), ""), ".")
	for _, s := range known {
		if pkg := s.pkg + "."; strings.HasPrefix(target, pkg) || strings.HasPrefix(pkg, target) {
			sources = append(sources, s)
		}
	}
	return sources
}

// checkReferences refuses a reference under data that leads to no rule. Rego
// takes it for data that is absent, and steplint has no such data.
func checkReferences(compiler *ast.Compiler, sources []*source) error {
	var failures []error
	for _, s := range sources {
		if !s.house {
			continue
		}
		for _, r := range compiler.Modules[s.path].Rules {
			ast.WalkTerms(r, func(t *ast.Term) bool {
				ref, ok := t.Value.(ast.Ref)
				if ok && ref.HasPrefix(ast.DefaultRootRef) && len(compiler.GetRulesDynamicWithOpts(ref, ast.RulesOptions{})) == 0 {
					failures = append(failures, fmt.Errorf("%s: no policy defines %s%s",
						place(t.Location, r.Location), ref.ConstantPrefix(), nearestRule(compiler, ref.ConstantPrefix().String())))
				}
				return false
			})
		}
	}
	return joinDistinct(failures)
}

// regoError words the errors of Rego's parser and compiler, one a line.
func regoError(err error) error {
	var list ast.Errors
	if !errors.As(err, &list) {
		return err
	}
	failures := make([]error, len(list))
	for n, failure := range list {
		message := failure.Message
		if name, undefined := strings.CutPrefix(message, "undefined function "); undefined {
			message += undefinedFunctionHint(name)
		}
		if message == "illegal utf-8 character" {
			message += "; save the file as UTF-8"
		}
		if failure.Details != nil {
			message = strings.Join(append([]string{message}, failure.Details.Lines()...), "\n  ")
		}
		failures[n] = fmt.Errorf("%s: %s", place(failure.Location), strings.ReplaceAll(message, "\t", " "))
	}
	return joinDistinct(failures)
}

// place writes the first location that is known as "file:line".
func place(locations ...*ast.Location) string {
	for _, l := range locations {
		if l != nil && l.File != "" {
			return fmt.Sprintf("%s:%d", l.File, max(l.Row, 1))
		}
	}
	return queryPath
}

func joinDistinct(failures []error) error {
	return errors.Join(slices.CompactFunc(failures, func(a, b error) bool { return a.Error() == b.Error() })...)
}
