package dictionary

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// bindImports makes imported names visible (clause 11). Schemas import each
// other in cycles, so the clauses are applied until no scope grows.
func (r *resolver) bindImports() {
	b := importBinder{resolver: r, renamed: map[*express.ImportItem]int{}}
	importers := map[*Scope][]*Scope{}
	queued := map[*Scope]bool{}
	for _, s := range r.scopes {
		queued[s] = true
		for _, clause := range s.Syntax.Imports {
			source := r.byName[clause.Schema.Name]
			importers[source] = append(importers[source], s)
		}
	}
	for index, bound := range r.table.bindings {
		if !isNamedType(bound.declaration) {
			b.onlyByReference.add(index)
		}
	}
	queue := slices.Clone(r.scopes)
	for slices.Reverse(queue); len(queue) > 0; queue = queue[1:] {
		s := queue[0]
		queued[s] = false
		if !b.apply(s) {
			continue
		}
		for _, importer := range importers[s] {
			if !queued[importer] {
				queued[importer] = true
				queue = append(queue, importer)
			}
		}
	}
	for _, s := range r.scopes {
		r.checkImports(s)
	}
}

type importBinder struct {
	*resolver
	// onlyByReference holds the constants and algorithms, which USE does not take.
	onlyByReference bitSet
	// renamed holds the binding that each AS has made.
	renamed map[*express.ImportItem]int
}

// apply takes in what a schema's sources export so far, and reports whether it now exports more.
func (b *importBinder) apply(s *Scope) (grew bool) {
	for _, clause := range s.Syntax.Imports {
		source := b.byName[clause.Schema.Name]
		switch {
		case len(clause.Items) > 0:
		case clause.Use:
			s.visible.addAll(source.exported, b.onlyByReference)
			grew = s.exported.addAll(source.exported, b.onlyByReference) || grew
		default:
			s.visible.addAll(source.exported, nil)
		}
		for i := range clause.Items {
			if index := b.item(s, source, &clause.Items[i]); index >= 0 {
				s.visible.add(index)
				grew = clause.Use && s.exported.add(index) || grew
			}
		}
	}
	return grew
}

// item returns the binding that an item of an import clause brings, or -1.
func (b *importBinder) item(s, source *Scope, item *express.ImportItem) int {
	index := source.find(item.Name.Name, source.exported)
	if index < 0 || item.As.Name == item.Name.Name {
		return index
	}
	if _, bound := b.renamed[item]; !bound {
		b.renamed[item] = b.table.bind(item.As.Name, b.table.bindings[index].declaration, s)
	}
	return b.renamed[item]
}

func (r *resolver) checkImports(s *Scope) {
	flaws := r.flaws(s)
	if s == r.schema.Scope {
		// What the governing schema lacks, a file would be blamed for using.
		flaws = &r.errors
	}
	for _, clause := range s.Syntax.Imports {
		source := r.byName[clause.Schema.Name]
		for _, item := range clause.Items {
			index := source.find(item.Name.Name, source.exported)
			switch {
			case index < 0:
				flaws.unknown(s, item.Name, source.Name+" neither declares nor USEs %s", source.names(source.exported, anything))
			case s.declared(item.As.Name) != r.table.bindings[index].declaration:
				r.warnings.add(s, item.As, "%s already names something else here: import it AS another name", item.As.Name)
			}
		}
	}
}
