package finder

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/schema/identifier"
	"github.com/steplint/steplint/internal/text/suggest"
)

// Declaring returns a schema that has an entity, a type, a function or a global
// rule of that name, and the name in full. Where the sources name no one schema
// it tries all at hand, the newest AP242 first, and the core last.
func (f *Finder) Declaring(ctx context.Context, name string) (Choice, string, error) {
	name = strings.ToLower(name)
	choices, err := f.Named(ctx)
	var known []string
	if len(choices) == 0 && err == nil {
		choices, known, err = f.search(ctx, name)
	}
	if err != nil {
		return Choice{}, "", err
	}
	for _, wanted := range []string{name, f.shortNames[name]} {
		for _, choice := range choices {
			names := choice.Schema.Names()
			if slices.Contains(names, wanted) {
				return choice, wanted, nil
			}
			known = append(known, names...)
		}
	}
	hint := suggest.DidYouMean(name, slices.Values(known))
	if other := f.elsewhere(resolved{schema: choices[0].Schema}, name); other != "" {
		hint = "; " + other + " has it"
	}
	return Choice{}, "", fmt.Errorf("no schema at hand declares %s%s", name, hint)
}

// search returns the first schema at hand that declares a name, or else the
// variants of the core and all the names that it met.
func (f *Finder) search(ctx context.Context, name string) (_ []Choice, met []string, _ error) {
	texts, err := f.atHand()
	if err != nil {
		return nil, nil, err
	}
	// AP242 succeeds the protocols that most files declare.
	favoured := catalogue.All()
	slices.Reverse(favoured)
	favoured = slices.Concat(catalogue.Editions(identifier.Parse(identifier.AP242)), catalogue.Editions(identifier.Parse(identifier.AP214)), favoured)
	candidates := make([]candidate, len(texts))
	for i, t := range texts {
		candidates[i].text = t
	}
	if candidates, err = inOrderOf(ctx, favoured, candidates); err != nil {
		return nil, nil, err
	}
	for _, c := range candidates {
		file, err := c.text.parse(ctx)
		if err != nil {
			return nil, nil, err
		}
		for _, s := range file.Schemas {
			names := declaredNames(s)
			if slices.Contains(names, name) || slices.Contains(names, f.shortNames[name]) {
				choice, err := f.use(ctx, candidate{c.text, s.Name.Name})
				return []Choice{choice}, nil, err
			}
			met = append(met, names...)
		}
	}
	return []Choice{f.core(nil, nil), f.core(identifiers([]string{"specification_control_arm"}), nil)}, met, nil
}

func declaredNames(s *express.Schema) []string {
	var names []string
	express.Children(s, func(n express.Node) {
		switch n := n.(type) {
		case *express.Entity:
			names = append(names, n.Name.Name)
		case *express.TypeDecl:
			names = append(names, n.Name.Name)
		case *express.Algorithm:
			names = append(names, n.Name.Name)
		case *express.Variable:
			names = append(names, n.Name.Name)
		case *express.Rule:
			names = append(names, n.Name.Name)
		}
	})
	return names
}
