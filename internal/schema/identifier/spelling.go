package identifier

import (
	"regexp"
	"slices"
	"strings"
)

// nicknames are the aliases that stand for one published schema beyond doubt. A draft is
// another schema, and AP203, AP209 and AP210 have had two names each.
var nicknames = whole(`ap214_?(is)?|ap242_?(is)?|ap203_?ed?2`)

// spellable is a name with only punctuation around it. Spaces or hyphens may stand for its underscores.
var spellable = regexp.MustCompile(`^[^\pL\pN]*([A-Za-z]\w*(?:[ -]\w+)*)[^\pL\pN]*$`)

var underscores = strings.NewReplacer(" ", "_", "-", "_")

// Respelt returns the identifier without its flaws, and reports whether there is just one way to write it so.
func (id Identifier) Respelt() (string, bool) {
	head, tail, hasObjectID := strings.Cut(id.Raw, "{")
	match := spellable.FindStringSubmatch(head)
	if match == nil {
		return "", false
	}
	name := strings.ToLower(underscores.Replace(match[1]))
	if nicknames.MatchString(name) {
		name = published(name)
	}
	if strings.ContainsAny(match[1], " -") && !slices.Contains([]string{AP203, AP203e2, AP209, AP210, AP214, AP242}, name) {
		return "", false
	}
	text := strings.ToUpper(name)
	if hasObjectID {
		text += head[len(strings.TrimRight(head, " ")):] + "{" + tail
	}
	respelt := Parse(text)
	// Only an object identifier with all its arcs can have lost no more than its brace.
	if hasObjectID && !strings.Contains(tail, "}") && len(respelt.ObjectID) == wholeObjectID {
		text += "}"
		respelt = Parse(text)
	}
	return text, len(respelt.Flaws) == 0 && !respelt.IsAlias()
}

// wholeObjectID is the number of arcs in that of a schema of ISO 10303.
const wholeObjectID = 7

// IsAlias reports whether the name is a draft's or a nickname. That of a short form is as good as that of its long form.
func (id Identifier) IsAlias() bool { return id.Name != id.Written && id.Name != id.Written+"_lf" }
