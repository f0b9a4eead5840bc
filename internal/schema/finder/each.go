package finder

import (
	"context"
	"iter"
	"os"

	"github.com/steplint/steplint/finding"
)

// Each yields every schema in a source, which is what Load takes or a folder,
// and goes on after one that is broken. It keeps none of them.
func (f *Finder) Each(ctx context.Context, source string) iter.Seq2[Choice, error] {
	return func(yield func(Choice, error) bool) {
		texts, err := f.textsOf(source)
		if err != nil {
			yield(Choice{}, err)
		}
		for _, t := range texts {
			if ctx.Err() != nil {
				yield(Choice{}, ctx.Err())
				return
			}
			if !f.eachIn(ctx, t, yield) {
				return
			}
		}
	}
}

func (f *Finder) textsOf(source string) ([]*text, error) {
	if info, err := os.Stat(source); err == nil && info.IsDir() {
		return f.newFolder(source, true).texts()
	}
	c, err := f.candidate(source)
	if err != nil {
		return nil, err
	}
	return []*text{c.text}, nil
}

func (f *Finder) eachIn(ctx context.Context, t *text, yield func(Choice, error) bool) bool {
	file, err := t.parse(ctx)
	if err != nil {
		return yield(Choice{}, err)
	}
	for _, s := range file.Schemas {
		r, err := f.link(ctx, s.Name.Name, file, t)
		if err != nil {
			// The file's other schemas would only repeat the flaw.
			return yield(Choice{}, err)
		}
		if !yield(Choice{Schema: r.schema, Report: finding.Schema{Used: t.label}, Published: r.published && file.Published}, nil) {
			return false
		}
	}
	return true
}
