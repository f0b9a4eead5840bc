package config

import (
	"context"
	_ "embed"
	"fmt"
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
	if err := output.WriteFile(ctx, SchemaFileName, output.Content([]byte(jsonSchema))); err != nil {
		return err
	}
	return output.WriteFile(ctx, FileName, output.Content([]byte(starter)))
}
