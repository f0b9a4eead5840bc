package builtin

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/rego/term"
)

var pmiBuiltins = []Builtin[*Reader]{{
	Name: "step.pmi", Operands: takes(Operand{"kind", String}), Result: Result{Type: Objects},
	Doc: "The [decoded PMI](pmi.md#the-decoded-pmi) of one kind: `\"dimensions\"`, `\"tolerances\"`, `\"datums\"`, " +
		"`\"targets\"`, `\"annotations\"`, `\"views\"` or `\"standards\"`. Any that could not be decoded in full is left " +
		"out, and counts as a skipped check.",
	Call:   func(r *Reader, a Arguments) (*ast.Term, error) { return r.pmiOf(a.Text(0)) },
	Domain: func(*Reader) []string { return slices.Sorted(maps.Keys(pmiKinds)) },
}}

// pmiList is one kind of PMI as Rego values, which are made once for all rules.
type pmiList struct {
	all, complete *ast.Term
	incomplete    []*pmi.Record
}

type pmiRecord interface{ Head() *pmi.Record }

var pmiKinds = map[string]func(*pmi.PMI) (*pmiList, error){
	"dimensions":  func(p *pmi.PMI) (*pmiList, error) { return newPMIList(p.Dimensions) },
	"tolerances":  func(p *pmi.PMI) (*pmiList, error) { return newPMIList(p.Tolerances) },
	"datums":      func(p *pmi.PMI) (*pmiList, error) { return newPMIList(p.Datums) },
	"targets":     func(p *pmi.PMI) (*pmiList, error) { return newPMIList(p.Targets) },
	"annotations": func(p *pmi.PMI) (*pmiList, error) { return newPMIList(p.Annotations) },
	"views":       func(p *pmi.PMI) (*pmiList, error) { return newPMIList(p.Views) },
	"standards":   func(p *pmi.PMI) (*pmiList, error) { return newPMIList(p.Standards) },
}

// newPMIList goes through JSON, so that a policy sees just what `inspect` writes.
func newPMIList[T pmiRecord](records []T) (*pmiList, error) {
	list, scalars := &pmiList{}, term.Encoder{}
	var all, complete []*ast.Term
	for _, record := range records {
		value, err := scalars.Of(record)
		if err != nil {
			return nil, err
		}
		if all = append(all, value); record.Head().Incomplete {
			list.incomplete = append(list.incomplete, record.Head())
		} else {
			complete = append(complete, all[len(all)-1])
		}
	}
	list.all, list.complete = ast.ArrayTerm(all...), ast.ArrayTerm(complete...)
	return list, nil
}

func (r *Reader) pmiOf(kind string) (_ *ast.Term, err error) {
	list := r.pmiLists[kind]
	if list == nil {
		if pmiKinds[kind] == nil {
			return nil, fmt.Errorf("there is no PMI of the kind %q: use %s", kind, strings.Join(slices.Sorted(maps.Keys(pmiKinds)), ", "))
		}
		if list, err = pmiKinds[kind](r.m.PMI()); err != nil {
			return nil, err
		}
		r.pmiLists[kind] = list
	}
	if r.options.ReadsDamage {
		return list.all, nil
	}
	return r.recall(question{"pmi", part21.None, kind}, func() (*ast.Term, int) {
		for _, record := range list.incomplete {
			r.passOver(record.Instance.Instance)
		}
		return list.complete, len(list.incomplete)
	}), nil
}

// passOver counts a skipped check for an instance that the rule is not shown.
func (r *Reader) passOver(i part21.Instance) {
	r.dependencies.distrust(i)
	if parts := r.p.Shape(i).Signature.Parts; len(parts) > 0 {
		r.dependencies.listed[r.kind(parts[0].Name)] = true
	}
}
