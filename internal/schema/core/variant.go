package core

import (
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

//go:embed */*.exp
var sources embed.FS

// variant is one of the schemas that the sources add up to. Each layer is a
// list of file name patterns, parted by spaces. A declaration in one layer
// replaces any of that name in the layers before it.
type variant struct {
	// base is the MIM or the ARM.
	base string
	// edition holds what one edition lays out otherwise.
	edition string
	// module holds the selects of the module that the file declares, which are closed.
	module string
	// omitted lists the entities to leave unchecked, parted by spaces.
	omitted string
	// lenient opens every select and enumeration, and makes the ARM's attributes optional.
	lenient bool
}

var loaded sync.Map

// schema resolves the variant, once.
func (v variant) schema() *dictionary.Schema {
	load, _ := loaded.LoadOrStore(v, sync.OnceValue(func() *dictionary.Schema {
		schema, err := v.resolve()
		if err != nil {
			// The sources are compiled in, and a test resolves every variant.
			panic(fmt.Sprintf("the core schema %+v is broken: %v", v, err))
		}
		return schema
	}))
	return load.(func() *dictionary.Schema)()
}

func (v variant) resolve() (*dictionary.Schema, error) {
	shared, own := read(v.base)+read(v.edition), read(v.module)
	head := "SCHEMA " + Name + ";\n" + shared
	file, err := express.Parse(Name+".exp", head+own+"END_SCHEMA;\n")
	if err != nil {
		return nil, err
	}
	syntax := file.Schemas[0]
	syntax.Entities = latest(syntax.Entities, func(e *express.Entity) string { return e.Name.Name })
	syntax.Types = latest(syntax.Types, func(t *express.TypeDecl) string { return t.Name.Name })
	schema, err := dictionary.Resolve(Name, func(string) (*express.File, error) { return file, nil })
	if err != nil {
		return nil, err
	}
	schema.Open, schema.OpenSelects = true, true
	for _, t := range schema.Types {
		switch {
		case t.Type.Choice == nil:
		case v.lenient:
			t.Type.Choice.Extensible = true
		case int(t.Syntax.Start) >= len(head):
			closeWithBases(schema, t)
		}
	}
	if v.lenient && v.base == arm {
		// ISO's resources fix the attributes of a MIM, but each draft of an ARM has its own say.
		for _, e := range schema.Entities {
			for _, a := range e.Attributes {
				a.Optional = true
			}
		}
	}
	return schema.Without(strings.Fields(v.omitted)...), nil
}

// closeWithBases stops a select, and those that it is based on, from admitting non-members.
func closeWithBases(schema *dictionary.Schema, t *dictionary.DefinedType) {
	for t != nil {
		t.Type.Choice.Extensible = false
		choice, ok := t.Syntax.Type.(*express.ChoiceType)
		if !ok {
			return
		}
		t = schema.Type(choice.BasedOn.Name)
	}
}

// read joins the sources of a layer.
func read(layer string) string {
	var text strings.Builder
	for pattern := range strings.FieldsSeq(layer) {
		// The patterns are ours and the files embedded, so neither call can fail.
		paths, _ := fs.Glob(sources, pattern)
		for _, path := range paths {
			content, _ := sources.ReadFile(path)
			text.Write(content)
		}
	}
	return text.String()
}

// latest keeps the last declaration of each name.
func latest[T comparable](declarations []T, name func(T) string) []T {
	last := make(map[string]T, len(declarations))
	for _, d := range declarations {
		last[name(d)] = d
	}
	return slices.DeleteFunc(declarations, func(d T) bool { return last[name(d)] != d })
}
