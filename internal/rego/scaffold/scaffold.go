// Package scaffold starts a house rule.
package scaffold

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"text/template"

	"github.com/steplint/steplint/internal/text/output"
)

//go:embed template
var templates embed.FS

var ruleName = regexp.MustCompile(`^[a-z][a-z0-9]*([-_][a-z0-9]+)*$`)

// Write writes a working house rule and its test into a folder, and returns
// their paths. It overwrites nothing.
func Write(ctx context.Context, dir, name string) ([]string, error) {
	name = strings.TrimPrefix(name, "custom/")
	if !ruleName.MatchString(name) {
		return nil, fmt.Errorf("%q cannot name a rule: use lower-case words joined by hyphens, such as part-number", name)
	}
	names := struct{ ID, Package string }{"custom/" + strings.ReplaceAll(name, "_", "-"), strings.ReplaceAll(name, "-", "_")}
	paths := []string{filepath.Join(dir, names.Package+".rego"), filepath.Join(dir, names.Package+"_test.rego")}
	for _, path := range paths {
		if _, err := os.Lstat(path); err == nil {
			return nil, fmt.Errorf("%s exists already", path)
		} else if !errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%s: %w", path, output.Cause(err))
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, fmt.Errorf("%s: %w", dir, output.Cause(err))
	}
	files := template.Must(template.ParseFS(templates, "template/*"))
	for n, file := range []string{"rule.rego.tmpl", "test.rego.tmpl"} {
		if err := output.WriteFile(ctx, paths[n], func(w io.Writer) error { return files.ExecuteTemplate(w, file, names) }); err != nil {
			return nil, err
		}
	}
	return paths, nil
}
