package program

import (
	"context"
	"fmt"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/storage"
	"github.com/open-policy-agent/opa/v1/storage/inmem"

	"github.com/steplint/steplint/internal/rego/term"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Environment is what Rego is compiled with.
type Environment struct {
	Builtins map[string]*ast.Builtin
	// Data is the content of the data files. It may be nil.
	Data ast.Object
}

func (e Environment) store() storage.Store {
	if e.Data == nil {
		return inmem.New()
	}
	return inmem.NewFromASTObject(e.Data)
}

// missingKey follows a reference into the data as far as its keys are fixed. It reports
// whether it enters the data at all, and gives an error for a key that the data lack.
func (e Environment) missingKey(ref ast.Ref) (enters bool, _ error) {
	at, path := e.Data, term.ConstantPath(ref[1:])
	for n, key := range path {
		if at == nil {
			break
		}
		value := at.Get(ast.StringTerm(key))
		if value == nil {
			keys, _ := term.Strings(ast.ArrayTerm(at.Keys()...))
			return n > 0, fmt.Errorf("no data file has %s%s", ref[:n+2], suggest.DidYouMean(key, slices.Values(keys)))
		}
		at, _ = value.Value.(ast.Object)
	}
	return e.Data != nil, nil
}

// conflicts refuses data at the path of a rule.
func (e Environment) conflicts(compiler *ast.Compiler) ast.Errors {
	if e.Data == nil {
		return nil
	}
	store := e.store()
	transaction := storage.NewTransactionOrDie(context.Background(), store)
	defer store.Abort(context.Background(), transaction)
	return ast.CheckPathConflicts(compiler, storage.NonEmpty(context.Background(), store, transaction))
}
