package repair

import (
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// repairQuote patches a string that lacks a quote, if the form has one.
func (m *Mender) repairQuote() lexer.Diagnostics {
	origin := m.Origin()
	text := m.In.Slice(origin, m.end)
	q, ok := m.lostQuote(m.In, origin, m.end, m.ranOut)
	if !ok {
		return nil
	}
	start, end := origin+q.Start, origin+q.End
	m.Patch(scan.Token{Kind: scan.Placeholder, Start: start, End: end})

	d, at := diag.UnclosedString.At(m.spanOf(start, start+1), "this string is never closed"), m.spanOf(end, end)
	edge, size := utf8.DecodeLastRuneInString(text[:q.End])
	lookalike := m.spanOf(end-size, end)
	if q.Opening {
		d, at = diag.UnclosedString.At(m.spanOf(end-1, end), "this string is never opened"), m.spanOf(start, start)
		edge, size = utf8.DecodeRuneInString(text[q.Start:])
		lookalike = m.spanOf(start, start+size)
	}
	if asciiFor(edge) == '"' {
		d.Fix = &lexer.Fix{Span: lookalike, Insert: `"`, Sure: true}
		d.Notes = []lexer.Note{{Span: lookalike, Message: "this only looks like a `\"`"}}
	} else {
		if m.ranOut && end == m.In.End() && m.isCutShort(scan.Token{}) {
			d.Hint, q.Sure = cutShort, false
		}
		offer(d, &lexer.Fix{Span: at, Insert: `"`, Sure: q.Sure})
		m.quoteGuessed = !q.Sure
	}
	return lexer.Diagnostics{d}
}

// lostQuote is [guess.LostQuote] for the text between two offsets.
func (m *Mender) lostQuote(in *source.Input, start, end int, whole bool) (guess.Quote, bool) {
	return guess.LostQuote(in.Config, in.Slice(start, end), whole, &m.effort, func(from, to int) *guess.Census {
		m.searched += end - start
		return censusWithout(in.Recall(nil), start, end, start+from, start+to, &m.effort)
	})
}
