package program

import (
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
	return b != nil && (b.Nondeterministic || strings.HasPrefix(builtin, "net.") ||
		strings.HasPrefix(builtin, "json.") && strings.HasSuffix(builtin, "_schema") ||
		strings.HasPrefix(builtin, "providers.") || strings.HasPrefix(builtin, "crypto.x509."))
}
