package shape

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Explain words a misfit that was found in the form of a head, or after a mark.
func (m Misfit) Explain(code diag.Code, head string, isMark bool) *lexer.Diagnostic {
	whole, usage := source.Quote(head), "it is written ("+strings.TrimSpace(head+" "+m.in.text)+")"
	if isMark {
		usage = whole + " takes: " + m.in.text
	}
	if m.bracket != nil {
		brackets := map[kind]string{aList: "()", aVector: "[]"}[m.bracket.takes]
		whole = m.bracket.noun() + " of " + whole
		usage = m.bracket.withArticle() + " is written " + brackets[:1] + m.in.text + brackets[1:]
	}
	var d *lexer.Diagnostic
	switch span := m.at.Span(); m.problem {
	case surplus:
		d = code.At(span, "this is one part too many for the %s", whole)
	case lacking:
		d = code.At(span, "this %s lacks its %s", whole, m.wanted.noun())
	case uncallable:
		d = code.At(span, "this cannot be called, but it starts a list where the %s has code", whole)
		usage = "a bracket may be out of place, or a quote mark lost"
	case dropped:
		d = code.At(span, "this does nothing in the middle of the %s", whole)
		usage = "a bracket before it may close too early"
	default:
		d = code.At(span, "the %s needs %s here, and has %s", whole, m.wanted.withArticle(), describe(m.at))
	}
	return diag.Say(usage).On(d)
}

func (s *slot) noun() string {
	if s.takes == aWord {
		return source.Quote(s.word[1:])
	}
	return strings.ReplaceAll(strings.ToLower(s.word), "-", " ")
}

func (s *slot) withArticle() string {
	switch noun := s.noun(); {
	case s.takes == aWord:
		return noun
	case strings.IndexByte("aeiou", noun[0]) >= 0:
		return "an " + noun
	default:
		return "a " + noun
	}
}

func describe(x ast.Sexpr) string {
	switch x := x.(type) {
	case *ast.Pair:
		return "a list"
	case *ast.Vector:
		return "a vector"
	case *ast.Marked:
		return source.Quote(x.Mark + "…")
	}
	return source.Quote(x.String())
}
