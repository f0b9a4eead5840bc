package inspect

import (
	"cmp"
	"fmt"

	"github.com/steplint/steplint/internal/model"
)

// part is a product. Parts form a graph, which a tree would repeat and a cycle make endless.
type part struct {
	Instance string       `json:"instance"`
	Label    string       `json:"label"`
	Children []occurrence `json:"children"`
	Measures *measures    `json:"measures,omitempty"`
}

type occurrence struct {
	// Part is an index into the parts.
	Part  int `json:"part"`
	Count int `json:"count"`
}

func listParts(file *model.File) []part {
	parts := []part{}
	for _, found := range file.Parts() {
		children := make([]occurrence, len(found.Children))
		for n, child := range found.Children {
			children[n] = occurrence(child)
		}
		parts = append(parts, part{Instance: found.Instance, Label: found.Label, Children: children})
	}
	return parts
}

// deepestLevel bounds the indentation. An assembly at that level starts a tree of its own.
const deepestLevel = 24

// progress is how far the drawing of a part has come.
type progress uint8

const (
	unseen progress = iota
	postponed
	underway
	drawn
)

// forest draws the children of each assembly once, so it takes a line for each part and each use of one.
type forest struct {
	out      *page
	parts    []part
	progress []progress
	// later holds the assemblies that were met at deepestLevel.
	later []int
}

func printTrees(out *page, parts []part) {
	f := forest{out: out, parts: parts, progress: make([]progress, len(parts))}
	used := make([]bool, len(parts))
	for _, parent := range parts {
		for _, child := range parent.Children {
			used[child.Part] = true
		}
	}
	for n := range parts {
		if !used[n] {
			f.tree(n)
		}
	}
	// What is left is in a cycle, or below one. Assemblies come first, and take their parts along.
	for n := range parts {
		if f.progress[n] == unseen && len(parts[n].Children) > 0 {
			f.tree(n)
		}
	}
}

func (f *forest) tree(root int) {
	for f.later = []int{root}; len(f.later) > 0; f.later = f.later[1:] {
		f.out.line("  %s", f.parts[f.later[0]])
		f.children(f.later[0], "  ", 1)
	}
}

func (f *forest) children(parent int, indent string, level int) {
	f.progress[parent] = underway
	children := f.parts[parent].Children
	for n, child := range children {
		branch, below := "├─ ", "│  "
		if n == len(children)-1 {
			branch, below = "└─ ", "   "
		}
		if child.Count > 1 {
			branch += fmt.Sprintf("%d × ", child.Count)
		}
		remark := f.meet(child.Part, level)
		f.out.line("%s%s%s  %s", indent, branch, f.parts[child.Part], remark)
		if remark == "" {
			f.children(child.Part, indent+below, level+1)
		}
	}
	f.progress[parent] = drawn
}

// meet says why a part's children are not to be drawn here, or returns "".
func (f *forest) meet(n, level int) string {
	switch progress := f.progress[n]; {
	case len(f.parts[n].Children) == 0:
		return ""
	case progress == underway:
		return "(a cycle: it contains itself)"
	case progress == drawn:
		return "(see above)"
	case progress == postponed:
		return "(see below)"
	case level == deepestLevel:
		f.progress[n], f.later = postponed, append(f.later, n)
		return "(see below)"
	}
	return ""
}

func (p part) String() string { return cmp.Or(p.Label, "(unnamed)") + "  " + p.Instance }
