package repair

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// explainUnclosed returns nil unless t is open at the end of the input.
func (m *Mender) explainUnclosed(t scan.Token) *lexer.Diagnostic {
	span := m.spanOf(t.Start, t.End)
	text := span.Text()
	if d := m.explainDerived(t, span); d != nil {
		return d
	}
	var d *lexer.Diagnostic
	switch at, opener := openerIn(text); {
	case t.End < m.In.End() || m.startsChar(text) || !utf8.ValidString(text) && t.Kind != scan.Unclosed:
		return nil
	case t.Kind == scan.Unclosed && opener == "#|":
		d = diag.UnclosedComment.At(spans.Part(span, 0, 2), "this comment is never closed")
		d.Hint = "block comments nest, and each `#|` needs its own `|#`"
	case t.Kind == scan.Unclosed && (opener == "(;" || opener == "#!"):
		d = diag.UnclosedComment.At(spans.Part(span, 0, 2), "this comment is never closed")
	case opener == `"` || opener == "#<<":
		d = diag.UnclosedString.At(spans.Part(span, at, at+len(opener)), "this string is never closed")
		if end := t.Start + strings.IndexAny(text+"\n", "\r\n"); opener == `"` {
			offer(d, &lexer.Fix{Span: m.spanOf(end, end), Insert: `"`})
		}
	case opener == "#{" && m.dialect().Symbols.Quoting == dialect.Braces:
		d = diag.UnclosedString.At(spans.Part(span, at, at+len(opener)), "this `#{` is never closed")
	default:
		if d = m.explainOpenSymbol(span); d == nil {
			return nil
		}
	}
	d.Incomplete = true
	return d
}

// explainDerived returns nil unless t is an importer's own kind of comment or
// string, left open.
func (m *Mender) explainDerived(t scan.Token, span lexer.Span) (d *lexer.Diagnostic) {
	derived := m.dialect().Derived
	if derived == nil || t.Kind != scan.Unclosed {
		return nil
	}
	opens := func(opener string) bool { return strings.HasPrefix(span.Text(), opener) }
	if i := slices.IndexFunc(derived.Comments, opens); i >= 0 {
		d = diag.UnclosedComment.At(spans.Part(span, 0, len(derived.Comments[i])), "this comment is never closed")
	} else if !opens(`"`) && slices.ContainsFunc(derived.Quotes, opens) {
		d = diag.UnclosedString.At(spans.Part(span, 0, 1), "this string is never closed")
	} else if _, opener := openerIn(span.Text()); opener == "" {
		d = diag.UnclosedString.At(span, "%s is never closed", source.Quote(span.Text()))
	} else {
		return nil
	}
	d.Incomplete = t.End == m.In.End()
	return d
}

// openerIn finds what opens a comment, a string or a quoted name in a token.
func openerIn(text string) (index int, opener string) {
	for _, opener := range []string{"#|", "(;", "#!", "#<<", "#{"} {
		if strings.HasPrefix(text, opener) {
			return 0, opener
		}
	}
	if i := strings.IndexAny(text, `"|\`); i >= 0 {
		return i, text[i : i+1]
	}
	return 0, ""
}

// explainOpenSymbol returns nil unless a bar or a backslash is left open.
func (m *Mender) explainOpenSymbol(span lexer.Span) *lexer.Diagnostic {
	quoting := *m.dialect()
	if scan.Classify(&quoting, "|a|") == scan.Verbatim {
		quoting.Symbols = dialect.Symbols{Quoting: dialect.BarsAndBackslashes}
	}
	if _, fault := literal.Symbol(&quoting, span.Text(), 0); fault != nil && fault.Kept == "" {
		return fault.At(span)
	}
	return nil
}
