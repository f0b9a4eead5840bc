package config

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/textfile"
)

// Find reads the nearest configuration from the working folder upward, and
// returns an empty one where there is none.
func Find() (*Config, error) {
	absolute, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	for dir := "."; ; dir, absolute = filepath.Join(dir, ".."), filepath.Dir(absolute) {
		for _, name := range fileNames {
			if _, err := os.Lstat(filepath.Join(dir, name)); err == nil {
				return Read(filepath.Join(dir, name))
			}
		}
		if absolute == filepath.Dir(absolute) {
			return &Config{}, nil
		}
	}
}

// Read reads the configuration at path.
func Read(path string) (*Config, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the configuration %s: %w", path, output.Cause(err))
	}
	c := &Config{Path: path}
	if err := c.decode(text); err != nil {
		return nil, c.place(err)
	}
	c.anchor()
	return c, nil
}

func (c *Config) decode(text []byte) error {
	if line := slices.IndexFunc(bytes.Split(text, []byte("\n")), func(line []byte) bool { return !utf8.Valid(line) }); line >= 0 {
		return lineError{line + 1, "the text is in a legacy code page; save the file as UTF-8"}
	}
	root, err := onlyDocument(text)
	if err != nil || root == nil {
		return err
	}
	// A newer version may have keys that this one lacks, so it is refused first.
	var head struct{ Version int }
	if root.Decode(&head) == nil && (head.Version > version || head.Version < 0) {
		return fmt.Errorf("the configuration has version %d, and this steplint reads up to %d; upgrade steplint", head.Version, version)
	}
	if err := conform(root, reflect.TypeFor[Config](), "the configuration"); err != nil {
		return err
	}
	return root.Decode(c)
}

// onlyDocument returns the content of the one YAML document that is not empty, or nil.
func onlyDocument(text []byte) (root *yaml.Node, err error) {
	for decoder := yaml.NewDecoder(bytes.NewReader(text)); ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, err
		case len(document.Content) == 0 || document.Content[0].ShortTag() == "!!null":
		case root != nil:
			return nil, errorAt(&document, "a second YAML document starts here, but a configuration is one document; remove the line with ---")
		default:
			root = document.Content[0]
		}
	}
}

// anchor makes the paths in the configuration lead from the working folder.
func (c *Config) anchor() {
	c.dir, _ = filepath.Abs(filepath.Dir(c.Path))
	c.ShortNames, c.Baseline = c.locate(c.ShortNames), c.locate(c.Baseline)
	for i, dir := range c.Policies {
		c.Policies[i] = c.locate(dir)
	}
	c.anchorSchemas(c.Schemas)
	for _, override := range c.Overrides {
		c.anchorSchemas(override.Schemas)
	}
}

// anchorSchemas leaves alone what names no file, since that is a catalogue name.
func (c *Config) anchorSchemas(sources []string) {
	for i, source := range sources {
		if _, err := os.Stat(c.locate(source)); err == nil && source != "core" {
			sources[i] = c.locate(source)
		}
	}
}

func (c *Config) locate(path string) string {
	if path == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(c.Path), filepath.FromSlash(path))
}

// lineError is a fault at a line of the configuration.
type lineError struct {
	line    int
	message string
}

func (e lineError) Error() string { return e.message }

func errorAt(node *yaml.Node, format string, args ...any) error {
	return lineError{node.Line, fmt.Sprintf(format, args...)}
}

// Errorf returns an error about a line of the configuration, or about a flag for line 0.
func (c *Config) Errorf(line int, format string, args ...any) error {
	if line == 0 {
		return fmt.Errorf(format, args...)
	}
	return fmt.Errorf("%s:%d: %s", c.Path, line, fmt.Sprintf(format, args...))
}

var yamlLine = regexp.MustCompile(`line (\d+): (.*)`)

// place puts the file and the line before an error, in the form that editors know.
func (c *Config) place(err error) error {
	if fault, ok := errors.AsType[lineError](err); ok {
		return c.Errorf(fault.line, "%s", fault.message)
	}
	if match := yamlLine.FindStringSubmatch(err.Error()); match != nil {
		return fmt.Errorf("%s:%s: %s", c.Path, match[1], match[2])
	}
	return fmt.Errorf("%s: %w", c.Path, err)
}
