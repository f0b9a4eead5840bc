package outline

import (
	"fmt"
	"io"
	"strings"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

// WriteVerdict prints the warnings of a usable schema, and then what it holds.
func WriteVerdict(w io.Writer, choice finder.Choice) error {
	var b strings.Builder
	warnings := choice.Schema.Review()
	for _, warning := range warnings {
		fmt.Fprintf(&b, "%s: warning: %s\n", warning.Place(), warning.Message)
	}
	kind, flaws := "private", ""
	if choice.Published {
		kind = "published"
	}
	switch n := len(warnings); {
	case n >= dictionary.MaxDiagnostics:
		flaws = fmt.Sprintf(", with %d warnings or more", n)
	case n > 0:
		flaws = ", with " + phrase.Count(n, "warning")
	}
	fmt.Fprintf(&b, "%s: the %s schema %s is usable%s\n  %s\n", choice.Report.Used, kind, choice.Schema.Name, flaws, Count(choice.Schema))
	_, err := io.WriteString(w, inert.Lines(b.String()))
	return err
}
