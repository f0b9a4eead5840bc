package loader

import (
	"encoding/json"
	"iter"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/document"
)

// Population is the instances of a file, with their types. It is read-only, and
// safe for concurrent use.
type Population model.File

// Len returns the number of instances.
func (p *Population) Len() int { return (*model.File)(p).Source().Len() }

// Document returns the JSON document of an instance by its number, 40 for #40,
// in the format that `steplint dump` prints. It is nil where there is none.
func (p *Population) Document(id uint64) json.RawMessage {
	if i := (*model.File)(p).Source().Lookup(id); i != part21.None {
		return p.document(i)
	}
	return nil
}

// Documents yields the number and the JSON document of each instance, in file order.
func (p *Population) Documents() iter.Seq2[uint64, json.RawMessage] {
	return func(yield func(uint64, json.RawMessage) bool) {
		for i := range part21.Instance(p.Len()) {
			if !yield((*model.File)(p).Source().ID(i), p.document(i)) {
				return
			}
		}
	}
}

func (p *Population) document(i part21.Instance) json.RawMessage {
	return document.JSON((*model.File)(p).Of(i).Population, i)
}
