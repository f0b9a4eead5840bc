package config

import (
	"context"
	_ "embed"
	"fmt"
	"io"
	"os"

	"github.com/steplint/steplint/internal/text/output"
)

// SchemaFileName is the name under which the starter refers to the format's JSON Schema.
const SchemaFileName = ".steplint.schema.json"

var (
	//go:embed starter.yaml
	starter string
	//go:embed steplint.schema.json
	jsonSchema string
)

// WriteStarter writes a first configuration and its JSON Schema in the working
// folder. It never replaces a configuration.
func WriteStarter(ctx context.Context) error {
	for _, name := range fileNames {
		if _, err := os.Lstat(name); err == nil {
			return fmt.Errorf("%s exists already; edit it, or delete it to start again", name)
		}
	}
	if err := writeText(ctx, SchemaFileName, jsonSchema); err != nil {
		return err
	}
	return writeText(ctx, FileName, starter)
}

func writeText(ctx context.Context, path, text string) error {
	return output.WriteFile(ctx, path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}
