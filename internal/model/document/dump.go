package document

import (
	"context"
	"fmt"
	"io"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// Part is the instances of a file that one schema governs.
type Part struct {
	Population *population.Population
	// Damage may be nil.
	Damage evaluator.Damage
}

// Dump writes the documents of a file as it makes them: as one JSON value, or
// as JSON Lines whose first line describes the file. Parts has a member for
// each of the file's schemas, and at least one.
func Dump(ctx context.Context, w io.Writer, path string, parts []Part, lines bool) error {
	const flushAt = 64 << 10
	out := &jsonSink{}
	walkers := make([]*walker, len(parts))
	for n, part := range parts {
		walkers[n] = newWalker(part.Population, part.Damage, out)
	}
	out.beginObject()
	out.key("version")
	walkers[0].integer(Version)
	walkers[0].file(path)
	if lines {
		out.endObject()
	} else {
		out.key("instances")
		out.beginObject()
	}
	for i := range part21.Instance(walkers[0].p.Len()) {
		walker := governor(walkers, i)
		switch {
		case lines:
			out.newLine()
		case walker.p.Lookup(walker.p.ID(i)) != i:
			continue // An object has each key once: that of the instance which references lead to.
		default:
			out.separate()
			out.newLine()
			out.key(walker.p.Label(i))
		}
		walker.document(i)
		if len(out.buffer) >= flushAt {
			if err := out.flush(ctx, w); err != nil {
				return err
			}
		}
	}
	out.newLine()
	if !lines {
		out.buffer = append(out.buffer, "}}\n"...)
	}
	return out.flush(ctx, w)
}

// Loss says what a file holds that its documents lack, or is empty.
func Loss(file *part21.File) string {
	if file.Truncated {
		return "the file ends early"
	}
	for i := range part21.Instance(file.Len()) {
		if file.Lookup(file.ID(i)) != i {
			return fmt.Sprintf("#%d is defined twice", file.ID(i))
		}
		if file.Signatures[file.Signature(i)].Broken {
			return fmt.Sprintf("#%d could not be read", file.ID(i))
		}
	}
	return ""
}

// JSON returns the document of one instance. It is safe for concurrent use.
func JSON(p *population.Population, i part21.Instance) []byte {
	out := &jsonSink{}
	newWalker(p, nil, out).document(i)
	return out.buffer
}

// governor returns the walker whose schema governs an instance, or else the first.
func governor(walkers []*walker, i part21.Instance) *walker {
	for _, w := range walkers {
		if !w.p.Shape(i).Foreign {
			return w
		}
	}
	return walkers[0]
}
