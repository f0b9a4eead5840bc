package compatibility

import (
	"fmt"
	"go/format"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

const module = "github.com/steplint/steplint"

// testAPI has apidiff compare the released API with the source. The record is a Go
// module of bare declarations, since export data changes with the version of Go.
func testAPI(t *testing.T, r release) {
	record, err := r.record("api.txtar", func() string { return declarations(t) })
	must(t, err)
	if _, err := exec.LookPath("apidiff"); err != nil {
		t.Skip("put apidiff on PATH to run this test: go install -C tools golang.org/x/exp/cmd/apidiff")
	}
	dir := t.TempDir()
	must(t, txtar.Write(txtar.Parse([]byte(record)), dir))
	released := filepath.Join(dir, "api.zip")
	run(t, dir, "apidiff", "-m", "-w", released, module)
	if breaks := run(t, *source, "apidiff", "-m", "-incompatible", released, module); breaks != "" {
		t.Errorf("the Go API has changed incompatibly:\n%s", breaks)
	}
}

// madeUpName matches the names that the compiler gives to some unnamed results.
var madeUpName = regexp.MustCompile(`#rv\d+ `)

// declarations returns the exported API of the source's public packages, as an archive.
func declarations(t *testing.T) string {
	compiled := map[string]string{}
	const libraries = `{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}} {{.Export}}{{end}}`
	for _, line := range lines(run(t, *source, "go", "list", "-export", "-deps", "-f", libraries, "./...")) {
		path, file, _ := strings.Cut(line, " ")
		compiled[path] = file
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })

	version := run(t, *source, "go", "list", "-m", "-f", "{{.GoVersion}}")
	archive := fmt.Sprintf("-- go.mod --\nmodule %s\n\ngo %s", module, version)
	for _, path := range slices.Sorted(maps.Keys(compiled)) {
		dir, ours := strings.CutPrefix(path+"/", module+"/")
		if !ours || strings.Contains(path+"/", "/internal/") {
			continue
		}
		pkg, err := packages.Import(path)
		must(t, err)
		text, err := format.Source(madeUpName.ReplaceAll(declare(pkg), nil))
		must(t, err)
		archive += fmt.Sprintf("-- %sapi.go --\n%s", dir, text)
	}
	return archive
}

// declare returns Go source with the exported names of a package, and no code.
func declare(pkg *types.Package) []byte {
	imports := map[string]bool{}
	qualifier := func(other *types.Package) string {
		if other == pkg {
			return ""
		}
		imports[fmt.Sprintf("import %q\n", other.Path())] = true
		return other.Name()
	}
	var body strings.Builder
	for _, name := range pkg.Scope().Names() {
		if token.IsExported(name) {
			body.WriteString(declaration(pkg.Scope().Lookup(name), qualifier) + "\n")
		}
	}
	return fmt.Appendf(nil, "package %s\n%s%s", pkg.Name(), strings.Join(slices.Sorted(maps.Keys(imports)), ""), &body)
}

const noCode = " { panic(0) }"

func declaration(object types.Object, q types.Qualifier) string {
	switch object := object.(type) {
	case *types.Const:
		if basic, ok := object.Type().(*types.Basic); ok && basic.Info()&types.IsUntyped != 0 {
			return fmt.Sprintf("const %s = %s", object.Name(), object.Val().ExactString())
		}
		return types.ObjectString(object, q) + " = " + object.Val().ExactString()
	case *types.Func:
		return types.ObjectString(object, q) + noCode
	case *types.TypeName:
		if !object.IsAlias() {
			return typeDeclaration(object.Type(), q)
		}
	}
	return types.ObjectString(object, q)
}

func typeDeclaration(named types.Type, q types.Qualifier) string {
	text := fmt.Sprintf("type %s %s", types.TypeString(named, q), exportedPart(named.Underlying(), q))
	for method := range types.NewMethodSet(types.NewPointer(named)).Methods() {
		if !method.Obj().Exported() {
			continue
		}
		receiver, name := method.Recv(), method.Obj().Name()
		if types.NewMethodSet(named).Lookup(nil, name) != nil {
			receiver = named
		}
		signature := strings.TrimPrefix(types.TypeString(method.Type(), q), "func")
		text += fmt.Sprintf("\nfunc (%s) %s%s%s", types.TypeString(receiver, q), name, signature, noCode)
	}
	return text
}

// exportedPart leaves out a struct's private fields, but keeps whether == can compare it.
func exportedPart(underlying types.Type, q types.Qualifier) string {
	structure, ok := underlying.(*types.Struct)
	if !ok {
		return types.TypeString(underlying, q)
	}
	text, canCompare := "struct {\n", true
	for field := range structure.Fields() {
		switch {
		case !field.Exported():
			canCompare = canCompare && types.Comparable(field.Type())
		case field.Embedded():
			text += types.TypeString(field.Type(), q) + "\n"
		default:
			text += field.Name() + " " + types.TypeString(field.Type(), q) + "\n"
		}
	}
	if !canCompare {
		text += "_ func()\n"
	}
	return text + "}"
}
