package baseline

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/textfile"
)

// version covers the file's layout and the way that fingerprints are made.
const version = 1

// Read opens the baseline at path.
func Read(path string) (*Baseline, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the baseline %s: %w", path, output.Cause(err))
	}
	b := New(path)
	if len(bytes.TrimSpace(text)) == 0 {
		return b, nil
	}
	var stored struct {
		Version int             `json:"version"`
		Files   json.RawMessage `json:"files"`
	}
	if err := json.Unmarshal(text, &stored); err != nil {
		return nil, malformed(path, text, err)
	}
	if stored.Version > version {
		return nil, fmt.Errorf("%s: the baseline has version %d, and this steplint reads up to %d; upgrade steplint", path, stored.Version, version)
	}
	if stored.Version < 1 || !bytes.HasPrefix(stored.Files, []byte("{")) {
		return nil, fmt.Errorf(`%s: not a steplint baseline, which has a "version" and "files" by path`, path)
	}
	whole := struct {
		Files map[string]file `json:"files"`
	}{}
	if err := json.Unmarshal(text, &whole); err != nil {
		return nil, malformed(path, text, err)
	}
	for _, key := range slices.Sorted(maps.Keys(whole.Files)) {
		b.files[spelt(key)] = whole.Files[key]
	}
	return b, nil
}

func malformed(path string, text []byte, err error) error {
	var offset int64
	cause := err.Error()
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	} else if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset, cause = mismatch.Offset, "unexpected "+mismatch.Value
	}
	line := 1 + bytes.Count(text[:min(int(offset), len(text))], []byte("\n"))
	return fmt.Errorf("%s:%d: not a steplint baseline: %s", path, line, cause)
}

// Write stores the baseline as JSON, sorted and with one entry a line, for diffs.
func (b *Baseline) Write(w io.Writer) error {
	var files []string
	for _, key := range slices.Sorted(maps.Keys(b.files)) {
		var entries []string
		for _, e := range b.files[key].Findings {
			entries = append(entries, "\n      "+encode(e))
		}
		files = append(files, fmt.Sprintf("\n    %s: {\"schema\": %s, \"findings\": [%s\n    ]}",
			encode(key), encode(b.files[key].Schema), strings.Join(entries, ",")))
	}
	_, err := fmt.Fprintf(w, "{\n  \"version\": %d,\n  \"files\": {%s\n  }\n}\n", version, strings.Join(files, ","))
	return err
}

func encode[T string | entry](value T) string {
	text, _ := json.Marshal(value) // Strings and integers always encode.
	return string(inert.JSON(text))
}
