package tester

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/rego/term"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// snippet is the little file that a test runs a rule over.
type snippet struct {
	*model.Model
	target     *engine.Target
	parameters json.RawMessage
	skipped    int
	// folder holds the files that the snippet names, if it has any.
	folder string
}

const (
	snippetName   = "snippet.stp"
	snippetHeader = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('" + snippetName + "','2026-01-01T00:00:00',(''),(''),'','','');"
	snippetFrame  = "ISO-10303-21;\nHEADER;\n%s\nFILE_SCHEMA(('%s'));\nENDSEC;\nDATA;\n%s\nENDSEC;\nEND-ISO-10303-21;\n"
)

func readSnippet(ctx context.Context, given *ast.Term, schemas *finder.Finder) (*snippet, error) {
	if _, bare := given.Value.(ast.String); bare {
		given = ast.ObjectTerm(ast.Item(ast.StringTerm("data"), given))
	}
	f := term.NewFields(given, "a snippet", []string{"data", "schema", "header", "parameters", "files", "skipped"})
	text := fmt.Sprintf(snippetFrame,
		cmp.Or(f.Text("header"), snippetHeader), cmp.Or(f.Text("schema"), strings.ToUpper(identifier.AP242)), f.Text("data"))
	s, files := &snippet{parameters: f.JSON("parameters")}, f.Texts("files")
	if skipped := f.JSON("skipped"); skipped != nil && json.Unmarshal(skipped, &s.skipped) != nil {
		f.Fail(fmt.Errorf("skipped of a snippet must be a whole number, not %s", skipped))
	}
	if f.Err != nil {
		return nil, f.Err
	}
	file, err := part21.Parse(ctx, []byte(text), part21.Options{})
	if err != nil {
		return nil, err
	}
	if len(file.Faults) > 0 && s.skipped == 0 && file.Faults[0].Rule != part21.RuleRawUTF8 {
		return nil, fmt.Errorf("the snippet is not valid Part 21: %s", file.Faults[0].Message)
	}
	file.StoredSize = int64(len(text))
	bound, err := model.Open(ctx, snippetName, file, schemas)
	if err != nil {
		return nil, err
	}
	if f.Get("files") != nil {
		if s.folder, err = folderWith(append(files, snippetName)); err != nil {
			return nil, err
		}
	}
	s.Model = bound.Models()[0]
	s.target = engine.NewTarget(s.Model, s.folder, filepath.Join(s.folder, snippetName))
	return s, nil
}

// folderWith makes a temporary folder of empty files, which cannot lie outside it.
func folderWith(files []string) (folder string, err error) {
	if folder, err = os.MkdirTemp("", "steplint-test-"); err != nil {
		return "", err
	}
	defer func() {
		if err != nil {
			_ = os.RemoveAll(folder)
		}
	}()
	root, err := os.OpenRoot(folder)
	if err != nil {
		return folder, err
	}
	defer root.Close()
	for _, name := range files {
		if err := cmp.Or(root.MkdirAll(filepath.Dir(name), 0o700), root.WriteFile(name, nil, 0o600)); err != nil {
			return folder, err
		}
	}
	return folder, nil
}

func (s *snippet) remove() {
	if s.folder != "" {
		_ = os.RemoveAll(s.folder)
	}
}

// faults says what in the snippet may have made a rule skip a check.
func (s *snippet) faults(structural []breach.Breach) string {
	var text strings.Builder
	for _, b := range structural {
		fmt.Fprintf(&text, "\n  %s: %s", s.label(b.Instance), b.Message)
	}
	for _, shape := range s.Population.Shapes {
		if !shape.Known && len(shape.Instances) > 0 {
			fmt.Fprintf(&text, "\n  %s: the schema lacks %s", s.label(shape.Instances[0]), shape.Name)
		}
	}
	return text.String()
}
