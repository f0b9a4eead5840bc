package inert_test

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/text/inert"
)

func TestText(t *testing.T) {
	for text, want := range map[string]string{
		"Болт M8 螺栓":         "Болт M8 螺栓",
		"Body::Pad":          "Body::Pad",
		"پیچ\u200cها":        "پیچ\u200cها",
		"a\r\n\tb":           `a\r\n\tb`,
		"\x1b[31m \u009b":    `\x1b[31m \u009b`,
		"a\u202eb\U000e0041": `a\u202eb\U000e0041`,
		"\xff":               `\xff`,
		"::error::x":         `:\x3aerror::x`,
		"a ##[error]":        `a ##\x5berror]`,
		"##VSO[task]":        `##VSO\x5btask]`,
	} {
		if got := inert.Text(text); got != want {
			t.Errorf("Text(%q) = %s, want %s", text, got, want)
		}
	}
}

func TestLines(t *testing.T) {
	if got, want := inert.Lines("a {\r\n\tb\x1b\n}"), "a {\n    b\\x1b\n}"; got != want {
		t.Errorf("%q, want %q", got, want)
	}
}

func TestMarkdown(t *testing.T) {
	for text, want := range map[string]string{
		"#40 is a product_definition, and 1 < 2": "#40 is a product_definition, and 1 < 2",
		`'\X2\0411\X0\ '`:                        `'\X2\0411\X0\ '`,
		"[a](b) *c* _d_ `e` ~f~":                 "\\[a\\](b) \\*c\\* \\_d\\_ \\`e\\` \\~f\\~",
		`\[a\](b)`:                               `\\\[a\\\](b)`,
		"https://example.com www.example.com":    `https\://example.com www\.example.com`,
		"<img> &lt;":                             `\<img> \&lt;`,
		"@someone":                               "@\u2060someone",
		"    # heading":                          `\# heading`,
		"> quote":                                `\> quote`,
	} {
		if got := inert.Markdown(text); got != want {
			t.Errorf("Markdown(%q) = %s, want %s", text, got, want)
		}
	}
}

func FuzzInert(f *testing.F) {
	f.Add("::a:: ##[b] \x1b \u202e \U000e0041 \u0085 \"##\",[")
	f.Fuzz(func(t *testing.T, text string) {
		whole := inert.Text(text)
		for i := range text {
			if prefix := inert.Text(text[:i]); !strings.HasPrefix(whole, prefix) {
				t.Fatalf("%q does not start with %q", whole, prefix)
			}
		}
		encoded, _ := json.Marshal(text)
		encoded = inert.JSON(encoded)
		var decoded string
		if err := json.Unmarshal(encoded, &decoded); err != nil || utf8.ValidString(text) && decoded != text {
			t.Errorf("%q comes back from JSON as %q, %v", text, decoded, err)
		}
		for _, safe := range []string{whole, string(encoded)} {
			if strings.ContainsAny(safe, "\x1b\n\r\u0085\u202e") || strings.Contains(safe, "##[") || strings.HasPrefix(safe, "::") {
				t.Errorf("%q is not inert", safe)
			}
		}
	})
}
