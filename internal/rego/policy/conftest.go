package policy

import (
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"text/template"

	"github.com/steplint/steplint/internal/rego/program"
)

// A policy for Conftest runs through house rules that are written for it here, one for each of its own.

// ConftestPackage is the one whose rules Conftest reports.
const ConftestPackage = "main"

var conftestRule = regexp.MustCompile(`^(deny|violation|warn)((?:_[a-zA-Z0-9]+)*)$`)

//go:embed conftest.tmpl
var adapterText string

var adapterTemplate = template.Must(template.New("adapter").Parse(adapterText))

// addConftest takes the files that are no house rules. It refuses those that the package main does not rest on.
func (h *House) addConftest(foreign []*program.Source) error {
	roots := slices.DeleteFunc(slices.Clone(foreign), func(s *program.Source) bool { return s.Package != ConftestPackage })
	used, err := program.Referenced(roots, slices.Concat(foreign, h.Sources))
	failures := []error{err}
	for _, s := range foreign {
		if !slices.Contains(used, s) || s.Family() == "custom" {
			failures = append(failures, fmt.Errorf(
				"%s: package %s would never run: name it custom.NAME for a rule, lib.NAME for shared code, or main for a policy of Conftest", s.Path, s.Package))
		}
		s.Conftest = true
	}
	adapters, err := adapt(roots)
	h.Sources = slices.Concat(h.Sources, foreign, adapters)
	return errors.Join(append(failures, err)...)
}

func adapt(files []*program.Source) (adapters []*program.Source, _ error) {
	first := map[string]*program.Source{}
	for _, s := range slices.Backward(files) {
		module, _ := s.Parse()
		for _, r := range module.Rules {
			if len(r.Head.Args) == 0 {
				first[r.Head.Ref()[0].String()] = s
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(first)) {
		match := conftestRule.FindStringSubmatch(name)
		if match == nil {
			continue
		}
		var text strings.Builder
		err := adapterTemplate.Execute(&text, struct {
			Name, Suffix, Source string
			Warns, Excepts       bool
		}{name, strings.TrimPrefix(match[2], "_"), first[name].Path, match[1] == "warn", first["exception"] != nil})
		if err != nil {
			return nil, err
		}
		s := program.NewSource(first[name].Path+" ("+name+")", text.String(), "custom.main."+name)
		s.House, s.Conftest, adapters = true, true, append(adapters, s)
	}
	if len(files) > 0 && adapters == nil {
		return nil, fmt.Errorf("%s: package main checks nothing: define deny, violation or warn", files[0].Path)
	}
	return adapters, nil
}
