package program

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/text/suggest"
)

// regoError words the errors of Rego's parser and compiler, one a line.
func regoError(err error, builtins map[string]*ast.Builtin) error {
	var list ast.Errors
	if !errors.As(err, &list) {
		return err
	}
	failures := make([]error, len(list))
	for n, failure := range list {
		message := failure.Message
		if name, undefined := strings.CutPrefix(message, "undefined function "); undefined {
			message += undefinedFunctionHint(name, builtins)
		}
		if message == "illegal utf-8 character" {
			message += "; save the file as UTF-8"
		}
		if failure.Details != nil {
			message = strings.Join(append([]string{message}, failure.Details.Lines()...), "\n  ")
		}
		failures[n] = fmt.Errorf("%s: %s", Place(failure.Location), strings.ReplaceAll(message, "\t", " "))
	}
	return JoinDistinct(failures)
}

// QueryPath stands for a file's name in what is said about a query.
const QueryPath = "query"

// Place writes the first location that is known as "file:line".
func Place(locations ...*ast.Location) string {
	for _, l := range locations {
		if l != nil && l.File != "" {
			return fmt.Sprintf("%s:%d", l.File, max(l.Row, 1))
		}
	}
	return QueryPath
}

// JoinDistinct joins errors, less those that repeat the one before.
func JoinDistinct(failures []error) error {
	return errors.Join(slices.CompactFunc(failures, func(a, b error) bool { return a.Error() == b.Error() })...)
}

func undefinedFunctionHint(name string, builtins map[string]*ast.Builtin) string {
	if withheld(name) {
		return "; a policy has no network, clock or random numbers"
	}
	return suggest.DidYouMean(name, maps.Keys(builtins))
}

func nearestRule(compiler *ast.Compiler, name string, data ast.Object) string {
	var names []string
	if data != nil {
		for _, key := range data.Keys() {
			names = append(names, ast.DefaultRootRef.Append(key).String())
		}
	}
	for _, module := range compiler.Modules {
		for _, r := range module.Rules {
			names = append(names, r.Ref().GroundPrefix().String())
		}
	}
	return suggest.DidYouMean(name, slices.Values(names))
}
