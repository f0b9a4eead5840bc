package inspect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/text/phrase"
)

func (v *PMI) print(out *page) {
	out.line("%s", v.Path)
	for _, standard := range v.PMI.Standards {
		out.field("standard", standard.Title)
	}
	all := v.requirements()
	out.field("semantic", cmp.Or(counted(all), "none"))
	if n := len(v.PMI.Annotations); n > 0 {
		out.field("drawn", phrase.Count(n, "annotation"))
	}
	var parts []string
	byPart := map[string][]requirement{}
	for _, r := range all {
		if byPart[r.Part] == nil {
			parts = append(parts, r.Part)
		}
		byPart[r.Part] = append(byPart[r.Part], r)
	}
	for _, part := range parts {
		for _, kind := range kinds {
			printRequirements(out, kind, part, slices.DeleteFunc(slices.Clone(byPart[part]), func(r requirement) bool { return r.kind != kind }))
		}
	}
	var views [][]string
	for _, view := range v.PMI.Views {
		views = append(views, []string{view.Instance.ID, cmp.Or(view.Name, "(no name)"), phrase.Count(len(view.Annotations), "annotation")})
	}
	printColumns(out, "Saved views", views)
}

var kinds = []string{kindDatum, kindTarget, kindDimension, kindTolerance}

func counted(all []requirement) string {
	counts := map[string]int{}
	for _, r := range all {
		counts[r.kind]++
	}
	var said []string
	for _, kind := range kinds {
		if counts[kind] > 0 {
			said = append(said, phrase.Count(counts[kind], kind))
		}
	}
	return strings.Join(said, ", ")
}

// printRequirements names the unit in the heading if all have the same, and else on each line.
func printRequirements(out *page, kind, part string, requirements []requirement) {
	var units []string
	for _, r := range requirements {
		if r.unit.Quantity == pmi.Length && len(units) < 2 && !slices.Contains(units, r.unit.Name) {
			units = append(units, r.unit.Name)
		}
	}
	title := strings.ToUpper(kind[:1]) + kind[1:] + "s"
	if part != "" {
		title += " of " + part
	}
	if len(units) == 1 {
		title += "; unit: " + units[0]
	}
	var rows [][]string
	for _, r := range requirements {
		if len(units) == 1 || r.unit.Quantity == pmi.Angle {
			r.unit.Name = ""
		}
		if kind == kindTarget {
			r.sort = ""
		}
		rows = append(rows, []string{r.Instance.ID, r.sort, cut(r.text), r.unit.Name, r.attachment(), r.Name, r.remark()})
	}
	printColumns(out, title, rows)
}

// printColumns lines up rows under a title, unless there are none. It leaves out the columns that are empty.
func printColumns(out *page, title string, rows [][]string) {
	if rows == nil {
		return
	}
	out.heading(title)
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for n, text := range row {
			widths[n] = max(widths[n], utf8.RuneCountInString(text))
		}
	}
	for _, row := range rows {
		var line strings.Builder
		for n, text := range row {
			if widths[n] > 0 {
				fmt.Fprintf(&line, "  %-*s", widths[n], text)
			}
		}
		out.line("%s", line.String())
	}
}
