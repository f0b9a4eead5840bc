package rules

import (
	"path"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func TestPlainEntriesAreWellFormed(t *testing.T) {
	p := fixture.Population(t, fixture.Schema(t, "SCHEMA s; END_SCHEMA;"), "")
	for owner, list := range plainMessages() {
		titled := map[string]bool{}
		for _, e := range list {
			newTemplate(evaluator.New(p, nil), p.Schema.Scope, e)
			for _, digest := range e.Digests {
				if !titled[digest] && (e.Title == "" || e.Help == "") {
					t.Errorf("the first entry for %s %s lacks a title or help", owner, digest)
				}
				titled[digest] = true
			}
		}
	}
}

func TestPlainEntriesAreAboutPublishedRules(t *testing.T) {
	published := map[string]bool{}
	for _, c := range clausesOf(core.For("automotive_design", nil)) {
		published[c.owner()+express.Digest(c.where.Syntax.Expr())] = true
	}
	for _, row := range testenv.Table(t, "schemas", "COUNTS.tsv") {
		for _, c := range clausesOf(fixture.Published(t, strings.TrimSuffix(path.Base(row["file"]), ".exp"))) {
			if plainMessages()[c.owner()] != nil {
				published[c.owner()+express.Digest(c.where.Syntax.Expr())] = true
			}
		}
	}
	for owner, list := range plainMessages() {
		for _, e := range list {
			for _, digest := range e.Digests {
				if !published[owner+digest] {
					t.Errorf("neither the core nor a long form has the rule %s of %s", digest, owner)
				}
			}
		}
	}
}

func TestOneLine(t *testing.T) {
	for source, want := range map[string]string{
		"( SIZEOF ( QUERY ( x <* a .\n b | x > 0. AND y ) ) = 0 ) -- why": "SIZEOF(QUERY(x <* a.b | x > 0. AND y)) = 0",
		"'SHOP.' +\n 'BOLT' IN (* see 4.2 *) TYPEOF( SELF\\ item )":       `'BOLT' IN TYPEOF(SELF\item)`,
		"name IN [ 'a ,  b','( c' ]":                                      "name IN ['a ,  b', '( c']",
		"(a) OR (b)":                                                      "(a) OR (b)",
	} {
		if got := oneLine(source); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
