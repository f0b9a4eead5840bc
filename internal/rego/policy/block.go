package policy

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/internal/rego/program"
)

// scope says what a block describes. The names and their meanings are OPA's.
type scope string

const (
	// ofSubpackages is a package and all below it.
	ofSubpackages scope = "subpackages"
	ofPackage     scope = "package"
	// ofDocument is all the definitions of a rule.
	ofDocument scope = "document"
	// ofRule is the one definition below the block.
	ofRule scope = "rule"
)

// block is the YAML of one METADATA comment.
type block struct {
	file *program.Source
	line int
	text string
	// subject is the first word of the statement that follows, and subjectLine is where that is.
	subject     string
	subjectLine int
	scope       scope
}

func (b block) errorf(format string, arguments ...any) error {
	return fmt.Errorf("%s:%d: METADATA: %w", b.file.Path, b.line, fmt.Errorf(format, arguments...))
}

func (b block) decode(into any) error {
	// Blank lines stand for those above the block, so that an error gives the file's line.
	if err := yaml.Unmarshal([]byte(strings.Repeat("\n", b.line)+b.text), into); err != nil {
		return b.errorf("%w", err)
	}
	return nil
}

// readScope takes the scope that the block states, or else the default for its place.
func (b *block) readScope() error {
	allowed := []scope{ofRule, ofDocument}
	if b.subject == "package" {
		allowed = []scope{ofPackage, ofSubpackages}
	}
	var stated struct{ Scope scope }
	if strings.Contains(b.text, "scope") {
		if err := b.decode(&stated); err != nil {
			return err
		}
	}
	if b.scope = cmp.Or(stated.Scope, allowed[0]); !slices.Contains(allowed, b.scope) {
		return b.errorf("the scope above %s must be %s or %s, not %s", b.subject, allowed[0], allowed[1], b.scope)
	}
	return nil
}

// readBlocks returns the blocks above a file's package and above its rules.
func readBlocks(s *program.Source) ([]block, error) {
	blocks := slices.DeleteFunc(scanBlocks(s), func(b block) bool { return b.subject != "package" && !ruleName.MatchString(b.subject) })
	for n := range blocks {
		if err := blocks[n].readScope(); err != nil {
			return nil, err
		}
	}
	return blocks, nil
}

// scanBlocks reads the comments from the text, which costs far less than to parse it.
func scanBlocks(s *program.Source) (blocks []block) {
	number, placed, open := 0, 0, false
	for line := range strings.Lines(s.Text) {
		number++
		comment, isComment := strings.CutPrefix(strings.TrimLeft(line, " \t"), "#")
		switch {
		case isComment && strings.TrimSpace(comment) == "METADATA":
			blocks, open = append(blocks, block{file: s, line: number}), true
		case isComment && open:
			blocks[len(blocks)-1].text += comment
		case isComment || strings.TrimSpace(line) == "":
			open = false
		default:
			for open = false; placed < len(blocks); placed++ {
				blocks[placed].subject, _, _ = strings.Cut(strings.Fields(line)[0], "[")
				blocks[placed].subjectLine = number
			}
		}
	}
	return blocks
}

// inherited returns the blocks that describe all of a package, from the widest scope to the narrowest.
func inherited(blocks []block, pkg string) []block {
	wide := pick(blocks, func(b block) bool { return b.scope == ofSubpackages && strings.HasPrefix(pkg+".", b.file.Package+".") })
	slices.SortStableFunc(wide, func(a, b block) int { return len(a.file.Package) - len(b.file.Package) })
	return append(wide, pick(blocks, func(b block) bool { return b.scope == ofPackage && b.file.Package == pkg })...)
}

func pick(blocks []block, wanted func(block) bool) (picked []block) {
	for _, b := range blocks {
		if wanted(b) {
			picked = append(picked, b)
		}
	}
	return picked
}

// onlyDescribes reports whether a file has no rule, and is there for its block about the packages below its own.
func onlyDescribes(s *program.Source) bool {
	if !s.House {
		return false
	}
	module, _ := s.Parse()
	blocks, _ := readBlocks(s)
	return len(module.Rules) == 0 && slices.ContainsFunc(blocks, func(b block) bool { return b.scope == ofSubpackages })
}
