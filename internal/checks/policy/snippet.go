package policy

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
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/loader/loaded"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// Binder puts the snippet of a test under a schema.
type Binder func(context.Context, *part21.File) (*population.Population, error)

// Under returns the Binder that chooses a schema as a check does.
func Under(schemas *finder.Finder) Binder {
	return func(ctx context.Context, snippet *part21.File) (*population.Population, error) {
		file, err := loaded.Bind(ctx, "", snippet, schemas)
		if err != nil {
			return nil, err
		}
		return file.Population(part21.None), nil
	}
}

// UnderCore is the Binder that uses the core schema.
func UnderCore(ctx context.Context, snippet *part21.File) (*population.Population, error) {
	schemas, err := finder.New(finder.Options{Sources: []string{finder.Core}})
	if err != nil {
		return nil, err
	}
	return Under(schemas)(ctx, snippet)
}

// snippet is the little file that a test runs a rule over.
type snippet struct {
	*subject
	parameters json.RawMessage
	skipped    int
	structural []breach.Breach
	// folder holds the files that the snippet names, if it has any.
	folder string
}

const (
	snippetName   = "snippet.stp"
	snippetHeader = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('" + snippetName + "','2026-01-01T00:00:00',(''),(''),'','','');"
	snippetFrame  = "ISO-10303-21;\nHEADER;\n%s\nFILE_SCHEMA(('%s'));\nENDSEC;\nDATA;\n%s\nENDSEC;\nEND-ISO-10303-21;\n"
)

func readSnippet(ctx context.Context, term *ast.Term, bind Binder) (*snippet, error) {
	if _, bare := term.Value.(ast.String); bare {
		term = ast.ObjectTerm(ast.Item(ast.StringTerm("data"), term))
	}
	f := newFields(term, "a snippet", []string{"data", "schema", "header", "parameters", "files", "skipped"})
	text := fmt.Sprintf(snippetFrame,
		cmp.Or(f.text("header"), snippetHeader), cmp.Or(f.text("schema"), strings.ToUpper(identifier.AP242)), f.text("data"))
	s, files := &snippet{parameters: f.json("parameters")}, f.texts("files")
	if skipped := f.json("skipped"); skipped != nil && json.Unmarshal(skipped, &s.skipped) != nil {
		f.fail(fmt.Errorf("skipped of a snippet must be a whole number, not %s", skipped))
	}
	if f.err != nil {
		return nil, f.err
	}
	file, err := part21.Parse(ctx, []byte(text), part21.Options{})
	if err != nil {
		return nil, err
	}
	if len(file.Faults) > 0 && s.skipped == 0 && file.Faults[0].Rule != part21.RuleRawUTF8 {
		return nil, fmt.Errorf("the snippet is not valid Part 21: %s", file.Faults[0].Message)
	}
	p, err := bind(ctx, file)
	if err != nil {
		return nil, err
	}
	in := Input{Path: snippetName}
	if f.get("files") != nil {
		if s.folder, err = folderWith(append(files, snippetName)); err != nil {
			return nil, err
		}
		in = Input{Path: filepath.Join(s.folder, snippetName), Root: s.folder}
	}
	outcome, damage := structure.Check(ctx, p, structure.Options{})
	s.subject, s.structural = newSubject(p, damage, in), outcome.Breaches
	s.file = s.documents.File(snippetName)
	return s, nil
}

func (f *fields) json(key string) json.RawMessage {
	t := f.get(key)
	if t == nil {
		return nil
	}
	value, err := ast.JSON(t.Value)
	f.fail(err)
	text, err := json.Marshal(value)
	f.fail(err)
	return text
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
func (s *snippet) faults() string {
	var text strings.Builder
	for _, b := range s.structural {
		fmt.Fprintf(&text, "\n  %s: %s", s.label(b.Instance), b.Message)
	}
	for _, shape := range s.p.Shapes {
		if !shape.Known && len(shape.Instances) > 0 {
			fmt.Fprintf(&text, "\n  %s: the schema lacks %s", s.label(shape.Instances[0]), shape.Name)
		}
	}
	return text.String()
}
