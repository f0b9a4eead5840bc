package page

import (
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

//go:embed assets/*.js assets/*.css assets/*.html
var assets embed.FS

// document is what the template reads.
type document struct {
	*Page
	Title string
	// Held is the tables of each file, where there was room for them.
	Held []held
	// Drawn reports whether any file has a picture.
	Drawn bool
	// LeftOut says what the page lacks, so as to stay small.
	LeftOut []string
	Policy  string
	Style   template.CSS
	Script  template.JS
	Data    template.JS
}

// Write writes the page.
func Write(w io.Writer, p *Page) error {
	d := newData(p)
	layout, err := template.New("page.html").Funcs(template.FuncMap{
		"inert": inert.Text, "number": phrase.Number, "count": phrase.Count, "marks": marksOf, "siteMarks": siteMarks,
		"link": func(f *finding.Finding) string { return fmt.Sprint("#finding-", d.findingIndex[f]) },
	}).ParseFS(assets, "assets/*.html")
	if err != nil {
		return err
	}
	doc := &document{Page: new(*p), Title: cmp.Or(p.Subject, title(p.Files))}
	if err := doc.fill(d, layout); err != nil {
		return err
	}
	style, err := styleSheet()
	if err != nil {
		return err
	}
	script, err := bundle("main.js", map[string]bool{})
	if err != nil {
		return err
	}
	doc.Policy, doc.Style, doc.Script, doc.Data = securityPolicy(style, script), template.CSS(style), template.JS(script), template.JS(encode(d))
	return layout.Execute(w, doc)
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

// title names the first files, those that fail before the others.
func title(files []File) string {
	var names []string
	for _, n := range byNeed(files) {
		names = append(names, filepath.Base(files[n].Path))
	}
	const named = 2
	return cmp.Or(phrase.List(names, "and", named), "No files")
}

// byNeed returns the indexes of the files, the worst first.
func byNeed(files []File) []int {
	order := make([]int, len(files))
	for n := range order {
		order[n] = n
	}
	rank := map[string]int{"failed": 2, "incomplete": 1}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(rank[files[b].Verdict], rank[files[a].Verdict]), cmp.Compare(files[b].Worst, files[a].Worst))
	})
	return order
}

// Names returns what a page calls each of some files. An absolute path says too much
// of the sender's machine, so it starts below the folder that holds all such files.
func Names(paths []string) []string {
	var shared []string
	for _, path := range paths {
		if folders := strings.SplitAfter(filepath.ToSlash(path), "/"); filepath.IsAbs(path) {
			if folders = folders[:len(folders)-1]; shared == nil {
				shared = folders
			}
			n := 0
			for n < min(len(shared), len(folders)) && shared[n] == folders[n] {
				n++
			}
			shared = shared[:n]
		}
	}
	names := slices.Clone(paths)
	for n, path := range paths {
		if filepath.IsAbs(path) {
			names[n] = path[len(strings.Join(shared, "")):]
		}
	}
	return names
}
