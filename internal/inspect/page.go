package inspect

import (
	"context"
	"io"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/model"
	htmlpage "github.com/steplint/steplint/internal/page"
	"github.com/steplint/steplint/internal/scene"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Picture is a file as the HTML page shows it. It has no other form.
type Picture struct{ file htmlpage.File }

// Draw returns that of a file.
func Draw(ctx context.Context, file *model.File) (*Picture, error) {
	if err := file.Readable(); err != nil {
		return nil, err
	}
	contents := Contents(ctx, file, scene.NewLocator(file), scene.Options{})
	return &Picture{htmlpage.File{Path: file.Path(), Parts: file.Parts(), Contents: contents}}, ctx.Err()
}

func (*Picture) print(*page) {}

// WriteHTML writes a Picture, or Several of them, as one page. It names the program's version.
func WriteHTML(w io.Writer, view View, version string) error {
	views := []View{view}
	if several, is := view.(*Several); is {
		views = several.Files
	}
	p := &htmlpage.Page{Version: version}
	var paths []string
	for _, own := range views {
		f := own.(*Picture).file
		p.Files, paths = append(p.Files, f), append(paths, f.Path)
	}
	for n, name := range htmlpage.Names(paths) {
		p.Files[n].Path, p.Files[n].Summary = name, holding(p.Files[n].Contents)
	}
	p.Answer = htmlpage.Answer{
		Tone: htmlpage.Plain, Question: "What is in " + phrase.Agree(len(views), "it", "them") + "?", Reply: phrase.Count(len(views), "file"),
		Detail: "Nothing was checked for this page. To learn whether a file will import, run steplint check.",
	}
	if len(views) == 1 {
		p.Answer.Reply = p.Files[0].Summary
	}
	return htmlpage.Write(w, p)
}

// holding says in a few words what a file holds.
func holding(c *finding.Contents) string {
	parts := len(slices.DeleteFunc(slices.Clone(c.Bill), func(l finding.BillLine) bool { return l.Assembly }))
	text := phrase.Count(parts, "part")
	if parts < len(c.Bill) {
		text = "an assembly of " + phrase.Count(parts, "different part")
	}
	if n := len(c.Requirements); n > 0 {
		text += ", with " + phrase.Number(n) + " " + phrase.Agree(n, "dimension, tolerance or datum", "dimensions, tolerances and datums")
	}
	return text
}
