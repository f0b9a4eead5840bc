package part21

import (
	"context"
	"fmt"
	"math"
	"sync"

	"github.com/steplint/steplint/internal/loader/charset"
	"github.com/steplint/steplint/internal/loader/limit"
)

// Options adjust how a file is read. The zero value gives the defaults.
type Options struct {
	// Encoding is that of text that is not ASCII. The zero value has it detected.
	Encoding charset.Encoding
	Limits   limit.Limits
	// Progress, if set, is told now and then how many bytes have been parsed.
	Progress func(done, total int64)
}

// progressStep is the number of bytes between two looks at the context.
const progressStep = 1 << 20

// A parser reads a file one statement at a time: a section's keyword, a record
// of the header, an instance. A method that returns false has met something
// that costs the statement, and has said what with expected or refuse.
type parser struct {
	cursor
	statement
	file   *File
	limits limit.Limits
	census census
	// refusal is the limit that the file has been found to pass.
	refusal error

	// values is filled up to used, and from top on.
	values    []Value
	used, top int
	// reached is the most that used has been, and the least that top has.
	reached   struct{ used, top int }
	names     *names
	spellings map[string]*spelling
	// guesses holds the latest entity name for each hash of how a record starts.
	guesses    [1 << guessBits]*spelling
	signatures map[string]uint32
	key        []byte
	parts      []part

	section section
	// seen holds the sections that have been opened.
	seen [endOfFile + 1]bool
	// schemas holds those that DATA sections have named.
	schemas []string
	scopes  []head
	links   links

	slips   []slip
	tallies map[tallyKey]*tally
	// mentions holds the ids in text that could not be read.
	mentions []uint64
	// ambiguous holds the instances whose id is also that of an instance of another type.
	ambiguous []Instance
	// rereadable is how many more bytes recovery may read a second time.
	rereadable int
	// afterGarble is the offset of the statement after the latest one that
	// could have been a misspelt keyword.
	afterGarble int
	// closed is the offset past END-ISO-10303-21;, once that has been read.
	closed int
}

// statement is what is known of the statement being read.
type statement struct {
	// start is the statement's offset, and token that of its latest parameter.
	start, token int
	lastString   Span
	owner        head
	// current is the instance that the statement has added.
	current Instance
	// wanted is what should have stood where reading failed.
	wanted string
}

// Parse reads an exchange structure, and keeps text without changing it. What
// is wrong with the text goes into the File's Faults: an error is a
// *limit.Error, that of the context, or that the encoding is unknown.
func Parse(ctx context.Context, text []byte, options Options) (*File, error) {
	return parse(ctx, text, options, pieceSize)
}

func newParser(f *File, limits limit.Limits, names *names) *parser {
	return &parser{
		file: f, statement: statement{current: None}, limits: limits, names: names,
		spellings: map[string]*spelling{}, signatures: map[string]uint32{}, tallies: map[tallyKey]*tally{},
	}
}

func parse(ctx context.Context, text []byte, options Options, pieceSize int) (*File, error) {
	encoding, err := charset.Lookup(string(options.Encoding))
	if err != nil {
		return nil, err
	}
	f := &File{bodies: map[Instance]int{}, ends: map[Instance]int{}}
	f.grid = sync.OnceValue(f.layGrid)
	p := newParser(f, options.Limits.WithDefaults(), &names{file: f, indexes: map[string]int{}})
	if !p.prepare(text, encoding, pieceSize) {
		return f, nil
	}
	if err := p.allocate(); err != nil {
		return nil, err
	}
	most := 0
	progress := func(done int) {
		// What has been read ahead may have to be read again.
		if most = max(most, done); options.Progress != nil {
			options.Progress(int64(most), int64(len(p.text)))
		}
	}
	if err := p.statements(ctx, p.readAhead(ctx, progress), progress); err != nil {
		return nil, err
	}
	p.finish()
	return f, nil
}

// headroom keeps the parser's stack, which starts at the end of the table, off
// the values that have been read ahead of it.
const headroom = 1024

// allocate sizes the tables once, by the punctuation that each entry needs.
func (p *parser) allocate() error {
	values, instances := p.census.values+min(headroom, p.census.values/64), p.census.instances
	if uint64(values) > math.MaxUint32 || instances > math.MaxInt32/2 {
		return limit.Exceeded("", "the file has more than 2^32 values or 2^30 instances")
	}
	p.values, p.top, p.reached.top = make([]Value, values), values, values
	p.file.values, p.file.instances = p.values, make([]instance, 0, instances)
	p.rereadable = 4 * len(p.text)
	return nil
}

// statements reads the file from its start, and takes over what has been read ahead.
func (p *parser) statements(ctx context.Context, ahead lead, progress func(done int)) error {
	for due := 0; p.section != endOfFile && !p.file.Truncated; {
		if p.pos >= due {
			if err := ctx.Err(); err != nil {
				return err
			}
			if len(p.file.Signatures) > maxSignature/2 {
				return limit.Exceeded("", "the file writes its instances in more than %d different ways", maxSignature/2)
			}
			progress(p.pos + ahead.bytes)
			due = p.pos + progressStep
		}
		b := p.space()
		if piece := ahead.take(p.pos); piece != nil && p.adopt(piece) {
			continue
		}
		p.statement = statement{start: p.pos, token: p.pos, current: None}
		used, strays := p.used, p.strays
		if !p.readStatement(b) {
			if p.refusal != nil {
				return p.refusal
			}
			p.reached.used, p.reached.top = max(p.reached.used, p.used), min(p.reached.top, p.top)
			p.slips, p.used, p.top = p.slips[:0], used, len(p.values)
			p.recover()
			p.strays = strays
		}
		p.commit()
	}
	progress(len(p.text))
	return nil
}

// expected fails the statement because something else stands here.
func (p *parser) expected(what string) bool {
	p.wanted = what
	return false
}

// refuse fails the whole file because it is past a limit here.
func (p *parser) refuse(flag, format string, arguments ...any) bool {
	at := p.file.position(p.pos)
	p.refusal = limit.Exceeded(flag, "line %d, column %d: %s", at.line, at.column, fmt.Sprintf(format, arguments...))
	return false
}

func (p *parser) finish() {
	p.closeSection()
	p.values = p.values[:p.used]
	p.file.values = p.values
	p.buildIndex()
	p.resolve()
	p.file.hasIllegible = p.file.hasIllegible || p.file.Truncated || len(p.file.ends) > 0
	p.reportStrays()
	p.sumUp()
}
