package bind

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// starts finds the terminals that a production must start with. There are none
// if it may start otherwise: with nothing, a lookahead or the importer's code.
type starts struct {
	*tags.Grammar
	known map[*tags.Production][]int
}

// gate returns the gate of p, and what an error says that p would have taken.
func (s starts) gate(p *tags.Production) (gate descent.Gate, wanted descent.Terminal) {
	for _, i := range s.ofProduction(p) {
		t := terminal(s.Terminals[i])
		gate.Admit(t)
		wanted.Names, wanted.Literals = append(wanted.Names, t.Names...), append(wanted.Literals, t.Literals...)
	}
	if wanted.Names != nil {
		return gate, wanted
	}
	gate.Admit(terminal(tags.Terminal{}))
	if wanted.Names = []string{withArticle(p.Type.Name())}; p.Form == tags.Datum {
		wanted.Names = []string{"a datum"}
	}
	return gate, wanted
}

func (s starts) ofProduction(p *tags.Production) []int {
	if _, ok := s.known[p]; !ok && p.Form == tags.Tagged {
		s.known[p] = s.ofExpr(p.Body)
	} else if !ok {
		s.known[p] = ofAny(p.Members, s.ofProduction)
	}
	return s.known[p]
}

func (s starts) ofExpr(e *tags.Expr) []int {
	switch e.Op {
	case tags.Take:
		return []int{e.Terminal}
	case tags.Child:
		return s.ofProduction(e.Slot.Child)
	case tags.Choice:
		return ofAny(e.Parts, s.ofExpr)
	case tags.Keep, tags.Sequence, tags.OneOrMore:
		return s.ofExpr(e.Parts[0])
	default:
		return nil
	}
}

func ofAny[T any](alternatives []T, of func(T) []int) (all []int) {
	for _, alternative := range alternatives {
		terminals := of(alternative)
		if terminals == nil {
			return nil
		}
		for _, t := range terminals {
			if !slices.Contains(all, t) {
				all = append(all, t)
			}
		}
	}
	return all
}

func terminal(t tags.Terminal) descent.Terminal {
	kinds, name := ^scan.Set(0), "any token"
	if t.Kind != "" {
		kind := scan.KindNamed(t.Kind)
		kinds, name = 1<<kind, describe(kind)
	}
	var literals []string
	if t.Text != "" {
		literals = []string{t.Text}
		if name = source.Quote(t.Text); t.Kind != "" && kinds&scan.Strings != 0 {
			name = source.Quote(`"` + t.Text + `"`)
		}
	}
	return descent.Terminal{Kinds: kinds, Text: t.Text, Names: []string{name}, Literals: literals}
}

// describe names a kind of token to someone who has not seen the grammar.
func describe(kind scan.Kind) string {
	switch {
	case kind == scan.EOF:
		return "the end of input"
	case kind == scan.Char:
		return "a character"
	case kind == scan.Verbatim:
		return "a verbatim atom"
	case scan.Closers.Has(kind):
		return source.Quote(kind.Bracket())
	case kind == scan.LParen:
		return "`(`"
	case kind == scan.LBracket:
		return "`[`"
	case kind == scan.LBrace:
		return "`{`"
	}
	return withArticle(kind.String())
}

// withArticle turns HereString into "a here string".
func withArticle(name string) string {
	var words strings.Builder
	for i, r := range name {
		if i > 0 && 'A' <= r && r <= 'Z' && name[i-1] >= 'a' {
			words.WriteByte(' ')
		}
		words.WriteRune(r)
	}
	switch text := strings.ToLower(words.String()); {
	case text == "":
		return "a value"
	case strings.ContainsAny(text[:1], "aeiou"):
		return "an " + text
	default:
		return "a " + text
	}
}
