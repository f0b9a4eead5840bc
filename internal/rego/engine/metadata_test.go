package engine_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/rego/engine"
)

func TestMetadataFollowsItsScope(t *testing.T) {
	const (
		pkg      = "package custom.shop.x\n"
		one, two = "deny contains \"one\" if true\n", "deny contains \"two\" if true\n"
	)
	block := func(yaml string) string { return "# METADATA\n# {" + yaml + "}\n" }
	note, warning := block("custom: {level: note, help: relax}"), block("custom: {level: warning}")
	for name, c := range map[string]struct{ a, b, want string }{
		"above the second":   {a: pkg + one + note + two, want: "error one; note two relax"},
		"above the first":    {a: pkg + note + one + two, want: "error two; note one relax"},
		"above the only one": {a: warning + pkg + note + one, want: "note one relax"},
		"under a package":    {a: warning + pkg + one + note + two, want: "warning one; note two relax"},
		"in another file":    {a: pkg + one, b: pkg + note + two, want: "error one; note two relax"},
		"entities":           {a: pkg + one + block("custom: {entities: [plane]}") + two, want: "error one"},
		"a document":         {a: pkg + one + block("scope: document, custom: {level: note}") + two, want: "note one; note two"},
		"two in a row":       {a: pkg + block("scope: document, custom: {level: warning}") + "\n" + note + one + two, want: "warning two; note one relax"},
		"the same finding":   {a: pkg + note + one + one, want: "error one"},
		"subpackages":        {a: pkg + one, b: block("scope: subpackages, custom: {level: note}") + "package custom\n", want: "note one"},
		"another's packages": {a: pkg + one, b: block("scope: subpackages, custom: {level: note}") + "package custom.sho\n", want: "error one"},
		"the narrowest wins": {a: warning + pkg + one, b: block("scope: subpackages, custom: {level: note}") + "package custom.shop\n", want: "warning one"},
		"parameters": {
			a:    pkg + one + block("custom: {parameters: {word: three}}") + "deny contains input.parameters.word if true\n",
			want: "error one; error three",
		},
		"a contradiction": {a: warning + pkg + one, b: note + pkg + two, want: "b.rego:1: METADATA: custom.level differs from that at"},
		"a wrong scope":   {a: pkg + block("scope: package") + one, want: "a.rego:2: METADATA: the scope above deny must be rule or document"},
	} {
		t.Run(name, func(t *testing.T) {
			files := []string{"a.rego", c.a}
			if c.b != "" {
				files = append(files, "b.rego", c.b)
			}
			e, err := engine.New(engine.Options{Dirs: folder(t, files...)})
			if err != nil {
				if !strings.Contains(err.Error(), c.want) {
					t.Errorf("got %v, want %s", err, c.want)
				}
				return
			}
			outcome := mustCheck(t, e, ap242(t, products), isHouse)
			var got []string
			for _, b := range outcome.Breaches {
				rule := outcome.Rules[0]
				got = append(got, strings.TrimSpace(fmt.Sprint(cmp.Or(b.Level, rule.Level), " ", b.Message, " ", cmp.Or(b.Help, rule.Help))))
			}
			if got := strings.Join(got, "; "); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}
