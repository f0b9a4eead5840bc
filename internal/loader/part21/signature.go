package part21

import (
	"encoding/binary"
	"strings"
	"sync"
)

// A spelling is one way in which the file writes a name.
type spelling struct {
	word string
	// name is an index into the File's names.
	name     int
	hasLower bool
	// signature is the latest for a simple record so spelled, which had that
	// many parameters. It saves nearly all searches of the signatures.
	signature  uint32
	parameters int
}

// A part is a Part whose name is an index into the File's names.
type part struct{ name, parameters int }

// intern returns the spelling of a name that is written at span.
func (p *parser) intern(word []byte, span Span) *spelling {
	s := p.spellings[string(word)]
	if s == nil {
		s = &spelling{word: string(word), name: p.nameIndex(word), hasLower: hasLower(word), parameters: -1}
		p.spellings[s.word] = s
	}
	if s.hasLower {
		p.slip(lowerCase, span)
	}
	return s
}

// guessBits sizes the table of guesses.
const guessBits = 9

// guess returns where to remember the entity name of the record that starts here.
func (p *parser) guess() **spelling {
	var opening uint64
	if p.pos+8 <= len(p.text) {
		opening = binary.LittleEndian.Uint64(p.text[p.pos:])
	}
	return &p.guesses[opening*0x9E3779B97F4A7C15>>(64-guessBits)]
}

// names interns a file's names, for all the parsers that read it.
type names struct {
	mutex   sync.Mutex
	file    *File
	indexes map[string]int
}

func (n *names) index(name string) int {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	index, known := n.indexes[name]
	if !known {
		index = len(n.file.names)
		n.indexes[name] = index
		n.file.names = append(n.file.names, name)
	}
	return index
}

func (n *names) at(index int) string {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	return n.file.names[index]
}

func (p *parser) nameIndex(word []byte) int { return p.names.index(strings.ToLower(string(word))) }

func (p *parser) simpleSignature(s *spelling, parameters int) uint32 {
	if s.parameters != parameters {
		s.signature, s.parameters = p.signature(Signature{}, part{s.name, parameters}), parameters
	}
	return s.signature
}

// signature returns the index of the signature that has the flags of s and these parts.
func (p *parser) signature(s Signature, parts ...part) uint32 {
	key := p.key[:0]
	key = append(key, bit(s.Complex), bit(s.Broken))
	for _, part := range parts {
		key = binary.AppendUvarint(key, uint64(part.name))
		key = binary.AppendUvarint(key, uint64(part.parameters))
	}
	p.key = key
	if index, known := p.signatures[string(key)]; known {
		return index
	}
	f, width := p.file, 0
	for _, part := range parts {
		s.Parts = append(s.Parts, Part{Name: p.names.at(part.name), Parameters: part.parameters})
		width += part.parameters
	}
	index := uint32(len(f.Signatures))
	p.signatures[string(key)] = index
	f.Signatures, f.widths = append(f.Signatures, s), append(f.widths, uint32(width))
	return index
}

func bit(set bool) byte {
	if set {
		return 1
	}
	return 0
}
