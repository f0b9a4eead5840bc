package rulebook

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/internal/text/textfile"
)

// fewSchemas is as many as are all read to find a rule. A library of short forms has over a thousand.
const fewSchemas = 64

// atHand loads the core and the schemas at hand that may hold the rules of some patterns.
func (b *Book) atHand(ctx context.Context, patterns ...string) ([]finder.Choice, error) {
	named, err := b.finder.Named(ctx)
	if err != nil {
		return nil, err
	}
	sources, err := b.finder.AtHand()
	if err != nil {
		return nil, err
	}
	if len(sources) > fewSchemas {
		declaration := declarationOf(patterns)
		sources = slices.DeleteFunc(sources, func(source string) bool {
			text, err := textfile.Read(source)
			return err == nil && !declaration.Match(text)
		})
	}
	choices := named
	for _, source := range append(sources, finder.Core) {
		// A broken schema that nobody named keeps no other's rule from being found.
		if choice, err := b.finder.Load(ctx, source); err == nil {
			choices = append(choices, choice)
		}
	}
	return choices, ctx.Err()
}

var leadingName = regexp.MustCompile(`^\w*`)

// declarationOf matches the head of an entity, type or rule that a pattern may name.
func declarationOf(patterns []string) *regexp.Regexp {
	var names []string
	for _, pattern := range patterns {
		names = append(names, leadingName.FindString(pattern[strings.Index(pattern, "/")+1:]))
	}
	return regexp.MustCompile(`(?im)^\s*(ENTITY|TYPE|RULE)\s+(` + strings.Join(names, "|") + `)`)
}
