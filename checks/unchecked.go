package checks

import (
	"regexp"
	"strings"

	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/text/phrase"
)

// uncheckedRules says which rules the core leaves out for a model, and how to get them. It is empty under any other schema.
func uncheckedRules(m *model.Model) string {
	report := m.Choice.Report
	if report.Used != core.Name || m.Population.Unreadable {
		return ""
	}
	var name string
	for _, declared := range report.Declared {
		if name = identifier.Parse(declared).Name; name != "" {
			break
		}
	}
	if name == "" {
		return "most rules of its schema, which this file does not name; to check them, name the schema with --schema"
	}
	how := "name its EXPRESS file with --schema"
	if report.Install != "" {
		how = "run: " + report.Install
	} else if needed, err := m.Choice.Needed(); err == nil {
		how = "use --schema " + needed + " in place of the core"
	}
	return "most rules of " + commonName(name) + ", which this file declares; to check them, " + how
}

var protocolNumber = regexp.MustCompile(`^ap\d{3}`)

// commonName returns what people call a schema, such as "AP214".
func commonName(schema string) string {
	switch number := protocolNumber.FindString(schema); {
	case schema == identifier.AP203:
		return "AP203"
	case schema == identifier.AP214:
		return "AP214"
	case number != "":
		return strings.ToUpper(number)
	}
	return strings.ToUpper(phrase.Cut(schema))
}
