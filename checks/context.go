package checks

import (
	"context"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/inspect"
	"github.com/steplint/steplint/internal/scene"
)

// contextsForEachRule and sitesForEachRule bound the findings whose surroundings are listed, and whose place on the model is looked for.
const (
	contextsForEachRule = 50
	sitesForEachRule    = 5000
)

// addContext adds what the HTML report shows. The findings must still be in the order of r.graded.
func (r *run) addContext(ctx context.Context, result *finding.Result) {
	locator, counts := scene.NewLocator(r.file), map[string]int{}
	for i, g := range r.graded {
		f := &result.Findings[i]
		if counts[f.Rule]++; counts[f.Rule] <= contextsForEachRule {
			f.Context = g.describer.Context(g.Breach)
		}
		if counts[f.Rule] <= sitesForEachRule {
			f.Site = locator.OfBreach(g.Breach)
		}
	}
	result.Parts, result.Contents = r.file.Parts(), inspect.Contents(ctx, r.file, locator, scene.Options{Jobs: r.settings.Jobs})
}
