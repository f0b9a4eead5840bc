package policy

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/util"

	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/textfile"
)

// addData puts the content of a data file where OPA does in a bundle: under the names of its folders.
func (h *House) addData(f policyFile) error {
	value, err := readData(f.path)
	if err != nil {
		return fmt.Errorf("%s: %w", f.path, err)
	}
	for _, folder := range slices.Backward(f.within) {
		value = ast.NewObject(ast.Item(ast.StringTerm(folder), ast.NewTerm(value)))
	}
	object, ok := value.(ast.Object)
	if !ok {
		return fmt.Errorf("%s: a data file at the top of its folder must give names with their values; put a bare list in a subfolder", f.path)
	}
	if h.Data == nil {
		h.Data = ast.NewObject()
	}
	if h.Data, ok = h.Data.Merge(object); !ok {
		return fmt.Errorf("%s: another data file gives a value under the same name", f.path)
	}
	return nil
}

func readData(path string) (ast.Value, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, output.Cause(err)
	}
	var value any
	if filepath.Ext(path) != ".json" {
		err = util.Unmarshal(text, &value)
	} else if err = json.Unmarshal(text, new(json.RawMessage)); err == nil {
		err = util.UnmarshalJSON(text, &value)
	}
	if fault, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fmt.Errorf("line %d: %w", 1+bytes.Count(text[:min(int(fault.Offset), len(text))], []byte("\n")), err)
	}
	if err != nil {
		return nil, err
	}
	if value == nil {
		return ast.NewObject(), nil
	}
	return ast.InterfaceToValue(value)
}
