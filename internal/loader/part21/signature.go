package part21

import (
	"encoding/binary"
	"strings"
)

// A spelling is one way in which the file writes a name.
type spelling struct {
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
		s = &spelling{name: p.nameIndex(word), hasLower: hasLower(word), parameters: -1}
		p.spellings[string(word)] = s
	}
	if s.hasLower {
		p.slip(lowerCase, span)
	}
	return s
}

func (p *parser) nameIndex(word []byte) int {
	name := strings.ToLower(string(word))
	index, known := p.nameIndexes[name]
	if !known {
		index = len(p.file.names)
		p.nameIndexes[name] = index
		p.file.names = append(p.file.names, name)
	}
	return index
}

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
		s.Parts = append(s.Parts, Part{Name: f.names[part.name], Parameters: part.parameters})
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
