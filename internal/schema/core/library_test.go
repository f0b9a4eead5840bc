package core

import (
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/testenv"
)

var shortForms, libraryModules sync.Map

// library resolves a module, such as "certification_arm", from ISO's short forms.
func library(t testing.TB, name string) *dictionary.Schema {
	t.Helper()
	root := testenv.Path(t, "schemas", "library")
	if known, ok := libraryModules.Load(name); ok {
		return known.(*dictionary.Schema)
	}
	schema, err := dictionary.Resolve(name, func(name string) (*express.File, error) {
		path := filepath.Join(root, "resources", name, name+".exp")
		if cut := strings.LastIndex(name, "_"); name[cut+1:] == "arm" || name[cut+1:] == "mim" {
			path = filepath.Join(root, "modules", name[:cut], name[cut+1:]+".exp")
		}
		if known, ok := shortForms.Load(path); ok {
			return known.(*express.File), nil
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		file, err := express.Parse(path, string(text))
		if err != nil {
			return nil, err
		}
		file.Published = true
		shortForms.Store(path, file)
		return file, nil
	})
	if err != nil {
		t.Fatal(err)
	}
	libraryModules.Store(name, schema)
	return schema
}
