package report

import (
	"bufio"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

//go:embed page
var pageFiles embed.FS

// pageScripts are joined into one script, in this order.
var pageScripts = []string{"elements.js", "model.js", "wireframe.js", "card.js", "list.js", "tree.js", "main.js"}

const (
	pageList   = 20  // entries in a list of the coverage
	pageGroups = 100 // groups shown to a reader whose viewer runs no script
)

var seriousness = map[topic]int{topicAtRisk: 1, topicWrong: 2, topicBreaches: 2}

// page is what the template shows without any script: the script draws the rest from Data.
type page struct {
	Options
	Subject  string
	Verdict  verdict
	Reason   string
	Failures []string
	Answer   []remark
	Coverage []remark
	Digest   []string
	Policy   string
	Style    template.CSS
	Script   template.JS
	Data     template.JS
}

func writeHTML(out *bufio.Writer, results []finding.Result, options Options) error {
	layout, err := template.New("page.html").Funcs(template.FuncMap{"inert": inert.Text}).ParseFS(pageFiles, "page/page.html")
	if err != nil {
		return err
	}
	style, err := pageText("page.css")
	if err != nil {
		return err
	}
	script, err := pageText(pageScripts...)
	if err != nil {
		return err
	}
	data, err := encode(pageDataOf(results, options))
	if err != nil {
		return err
	}
	t, worstFirst := tallyOf(options, results...), answer(options, results...)
	slices.SortStableFunc(worstFirst, func(a, b remark) int { return seriousness[b.Topic] - seriousness[a.Topic] })
	return layout.Execute(out, page{
		Options:  options,
		Subject:  subject(results),
		Verdict:  t.Verdict,
		Reason:   t.reason(),
		Failures: few(failuresByCause(results), pageGroups, func(f sharedFailure) string { return f.text }),
		Answer:   worstFirst,
		Coverage: coverage(pageList, results...),
		Digest:   pageDigest(results, options),
		Policy:   securityPolicy(style, script),
		Style:    template.CSS(style),
		Script:   template.JS(script),
		Data:     template.JS(data),
	})
}

func pageText(names ...string) (string, error) {
	var text strings.Builder
	for _, name := range names {
		content, err := pageFiles.ReadFile("page/" + name)
		if err != nil {
			return "", err
		}
		text.Write(content)
	}
	// A browser hashes the text after it has made its line ends LF.
	return strings.ReplaceAll(text.String(), "\r\n", "\n"), nil
}

// securityPolicy lets the page run its own style and script, load nothing, and parse no text as HTML.
func securityPolicy(style, script string) string {
	hash := func(text string) string {
		sum := sha256.Sum256([]byte(text))
		return base64.StdEncoding.EncodeToString(sum[:])
	}
	return fmt.Sprintf("default-src 'none'; style-src 'sha256-%s'; script-src 'sha256-%s'; "+
		"base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'", hash(style), hash(script))
}

func subject(results []finding.Result) string {
	if len(results) == 1 {
		return results[0].Path
	}
	return phrase.Count(len(results), "file")
}

// pageDigest gives each group one line, the most serious first.
func pageDigest(results []finding.Result, options Options) []string {
	groups := allGroups(results, options)
	slices.SortStableFunc(groups, func(a, b group) int { return int(b.level) - int(a.level) })
	return few(groups, pageGroups, func(g group) string {
		f := g.findings[0]
		line := fmt.Sprintf("%s: %s[%s]: %s", position(g.result.Path, f.Region), g.level, g.rule, headline(f))
		if rest := len(g.findings) - 1; rest > 0 {
			line += ", and " + phrase.Number(rest) + " more"
		}
		return line
	})
}
