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
	d := newDump(ctx, w, path, parts)
	if lines {
		d.out.endObject()
		for i := range part21.Instance(d.p.Len()) {
			d.out.newLine()
			if d.governor(i).document(i); !d.goOn() {
				break
			}
		}
		d.out.newLine()
		return d.finish()
	}
	d.instances()
	d.out.buffer = append(d.out.buffer, "}\n"...)
	return d.finish()
}

// DumpIndexed is Dump for one JSON value that also has the index, the inverse
// attributes and the damage, and then the members of a further JSON object.
func DumpIndexed(ctx context.Context, w io.Writer, path string, parts []Part, further []byte) error {
	d := newDump(ctx, w, path, parts)
	d.instances()
	d.object("inverse", d.inverses)
	d.object("damage", d.damage)
	d.object("index", d.index)
	d.line("truncated")
	d.out.boolean(d.p.Truncated)
	d.out.buffer = append(append(append(d.out.buffer, ",\n"...), further[1:]...), '\n')
	return d.finish()
}

type dump struct {
	ctx     context.Context
	w       io.Writer
	out     *jsonSink
	p       *population.Population
	walkers []*walker
	err     error
}

// newDump starts with all that is no instance.
func newDump(ctx context.Context, w io.Writer, path string, parts []Part) *dump {
	d := &dump{ctx: ctx, w: w, out: &jsonSink{}, p: parts[0].Population}
	for _, part := range parts {
		d.walkers = append(d.walkers, newWalker(part.Population, part.Damage, d.out))
	}
	d.out.beginObject()
	d.out.key("version")
	d.walkers[0].integer(Version)
	d.walkers[0].file(path)
	return d
}

// goOn writes what has gathered, if that is much, and reports whether all is well.
func (d *dump) goOn() bool {
	const flushAt = 64 << 10
	if d.err == nil && len(d.out.buffer) >= flushAt {
		d.err = d.out.flush(d.ctx, d.w)
	}
	return d.err == nil
}

func (d *dump) finish() error {
	if d.err != nil {
		return d.err
	}
	return d.out.flush(d.ctx, d.w)
}

// line starts a member of an object on a new line.
func (d *dump) line(key string) {
	d.out.separate()
	d.out.newLine()
	d.out.key(key)
}

func (d *dump) object(key string, members func()) {
	d.out.key(key)
	d.out.beginObject()
	members()
	d.out.newLine()
	d.out.endObject()
}

// each yields the instances with their walkers. An object has each key once: that of the instance which references lead to.
func (d *dump) each(yield func(part21.Instance, *walker) bool) {
	for i := range part21.Instance(d.p.Len()) {
		if !d.goOn() || d.p.Lookup(d.p.ID(i)) == i && !yield(i, d.governor(i)) {
			return
		}
	}
}

func (d *dump) instances() {
	d.object("instances", func() {
		for i, w := range d.each {
			d.line(d.p.Label(i))
			w.document(i)
		}
	})
}

// governor returns the walker whose schema governs an instance, or else the first.
func (d *dump) governor(i part21.Instance) *walker {
	for _, w := range d.walkers {
		if !w.p.Shape(i).Foreign {
			return w
		}
	}
	return d.walkers[0]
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
