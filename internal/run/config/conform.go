package config

import (
	"encoding"
	"maps"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/internal/text/suggest"
)

// conform holds a node against the Go type that it will be decoded into. The
// decoder would refuse most of the same faults, but in Go's terms, with no
// suggestion and at times with no line.
func conform(node *yaml.Node, t reflect.Type, name string) error {
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	if node.ShortTag() == "!!null" {
		return nil
	}
	switch target := reflect.New(t).Interface().(type) {
	case yaml.Unmarshaler:
		return nil
	case encoding.TextUnmarshaler:
		if err := target.UnmarshalText([]byte(node.Value)); err != nil {
			return errorAt(node, "%s: %v", name, err)
		}
		return nil
	}
	switch t.Kind() {
	case reflect.Struct:
		return conformStruct(node, t, name)
	case reflect.Slice:
		return conformList(node, t.Elem(), name)
	}
	if node.Decode(reflect.New(t).Interface()) != nil {
		return errorAt(node, "%s must be %s", name, kindNames[t.Kind()])
	}
	return nil
}

var kindNames = map[reflect.Kind]string{
	reflect.Bool: "true or false", reflect.Int: "a whole number", reflect.String: "a single value", reflect.Map: "a mapping of keys to values",
}

func conformList(node *yaml.Node, member reflect.Type, name string) error {
	if node.Kind != yaml.SequenceNode {
		return errorAt(node, "%s must be a list, written in [ ] or with a dash before each entry", name)
	}
	for _, entry := range node.Content {
		if err := conform(entry, member, "an entry of "+name); err != nil {
			return err
		}
	}
	return nil
}

func conformStruct(node *yaml.Node, t reflect.Type, name string) error {
	if node.Kind != yaml.MappingNode {
		return errorAt(node, "%s must be %s", name, kindNames[reflect.Map])
	}
	fields, given := keys(t), map[string]bool{}
	for pair := range slices.Chunk(node.Content, 2) {
		key, value := pair[0], pair[1]
		field, known := fields[key.Value]
		if !known {
			hint := suggest.DidYouMean(key.Value, maps.Keys(fields))
			if hint == "" {
				hint = "; the keys are " + strings.Join(slices.Sorted(maps.Keys(fields)), ", ")
			}
			return errorAt(key, "unknown key %q%s", key.Value, hint)
		}
		if err := conform(value, field.Type, key.Value); err != nil {
			return err
		}
		given[key.Value] = len(value.Content) > 0 || value.ShortTag() != "!!null" && strings.TrimSpace(value.Value) != ""
	}
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		if fields[key].Tag.Get("required") != "" && !given[key] {
			return errorAt(node, "%s needs %q", name, key)
		}
	}
	return nil
}

// keys returns the fields of a struct by their names in YAML.
func keys(t reflect.Type) map[string]reflect.StructField {
	fields := map[string]reflect.StructField{}
	for _, field := range reflect.VisibleFields(t) {
		if key, _, _ := strings.Cut(field.Tag.Get("yaml"), ","); key != "" && key != "-" {
			fields[key] = field
		}
	}
	return fields
}
