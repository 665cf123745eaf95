package repair

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// SkipToken deals with the tokens that the grammar does not mention. It drops
// trivia, and reports a malformed token and turns it into one that parses.
func (m *Mender) SkipToken() bool {
	switch {
	case m.Kind == scan.Directive:
		m.In.Obey(m.Start, m.Text())
	case m.Kind == scan.Shebang && (m.Start != m.In.Base() || m.here().Start().Line > 1):
		m.report(diag.MisplacedDirective.At(m.here(), "a `#!` line can only be the first line of a file"))
		m.Kind = scan.Placeholder
	case m.Kind == scan.Trailer && m.Origin() >= 0:
		m.Kind, m.End = scan.Placeholder, m.Start+len("#!eof")
		m.Seek(m.End)
		m.report(diag.MisplacedDirective.At(m.here(), "`#!eof` can stand only between top-level data, where it ends the input"))
	case scan.Private.Has(m.Kind) && !m.isUnderConditional():
		m.Kind = scan.Invalid
		m.mendMalformed()
	case scan.Malformed.Has(m.Kind):
		m.mendMalformed()
	}
	return scan.Trivia.Has(m.Kind)
}

func (m *Mender) mendMalformed() {
	if m.silent() {
		m.Kind = scan.Placeholder
		return
	}
	written := m.Token
	adopted := m.Adopt()
	switch d := m.explainMalformed(written, adopted); {
	case m.Kind == scan.RBracket && m.squares > 0:
		m.squares-- // its opener has been reported
	case d.Incomplete:
		m.runOut(d)
	default:
		m.report(d)
	}
	if m.Kind == scan.LBracket {
		m.squares++
	}
	// A mark with a space that it may not have is still no datum.
	if mark := scan.Classify(m.dialect(), strings.TrimSpace(m.Text())); m.Kind == scan.Invalid && (scan.Marks &^ scan.Private).Has(mark) {
		m.Kind = mark
	}
	// Between forms, a bad comment has to be a form of its own to be reported.
	if (scan.Atoms | scan.Malformed).Has(m.Kind) || (scan.Trivia.Has(m.Kind) && m.Origin() < 0) {
		m.Kind = scan.Placeholder
	}
}

// explainMalformed describes a token as it was written. If adopted is set, the
// parser's own token is the one that the dialect's kin sees in its place.
func (m *Mender) explainMalformed(written scan.Token, adopted bool) *lexer.Diagnostic {
	span := m.spanOf(written.Start, written.End)
	text := span.Text()
	if d := m.explainRefusal(span); d != nil && written.Kind != scan.Unclosed && !m.startsChar(text) {
		return d
	}
	if d := m.explainUnclosed(written); d != nil {
		return d
	}
	if d := explainEncoding(span); d != nil {
		return d
	}

	var d *lexer.Diagnostic
	switch at, r := m.firstForeign(text); {
	case adopted && !scan.Atoms.Has(m.Kind):
		mark := spans.Part(m.here(), 0, min(m.End-m.Start, len("#!no-fold-case")))
		if m.Kind == scan.BlockComment || m.Kind == scan.Shebang {
			mark = spans.Part(mark, 0, 2)
		}
		d = diag.UnknownSyntax.At(mark, "the %s dialect has no %s", m.dialect().Name, source.Quote(mark.Text()))
	case m.startsChar(text):
		d = literal.UnknownChar(m.dialect(), text).At(span)
	case at >= 0 && (text[0] != '#' || r > '~'):
		d = diag.BadCharacter.At(spans.Part(span, at, at+utf8.RuneLen(r)), "unexpected character %s", source.Describe(r))
		if m.explainLookalike(d, text, at) {
			return d
		}
	case strings.HasPrefix(text, "#{") && m.dialect().Tags.Open == "#{":
		d = diag.BadTag.At(span, "malformed tag %s", source.Quote(text))
		d.Hint = "a tag is a symbol in braces, such as #{name}"
	case text[0] == '#':
		d = diag.UnknownSyntax.At(span, "unknown syntax %s", source.Quote(text))
		m.otherDialect(written).On(d)
	case strings.ContainsAny(text[:1], "+-0123456789") && m.dialect().Symbols.Quoting != dialect.BarsAndCodes:
		d = diag.BadNumber.At(span, "malformed number %s", source.Quote(text))
	default:
		d = diag.BadSymbol.At(span, "malformed symbol %s", source.Quote(text))
	}
	if adopted && m.reads(m.dialect().Kin, m.Token) {
		diag.TryDialect(m.dialect().Kin).On(d)
	}
	return d
}

// explainRefusal returns nil unless the file changes its own syntax at span.
func (m *Mender) explainRefusal(span lexer.Span) *lexer.Diagnostic {
	for _, refusal := range m.dialect().Refusals {
		if text := span.Text(); strings.HasPrefix(text, refusal.Prefix) {
			line := text[:strings.IndexAny(text+"\n", "\r\n")]
			span = spans.Part(span, 0, len(strings.TrimRight(line, " \t")))
			d := diag.UnknownSyntax.At(span, "%s %s", source.Quote(span.Text()), refusal.Reason)
			if refusal.Instead != nil {
				diag.TryDialect(refusal.Instead).On(d)
			} else if mark := dispatchIn(span.Text()); refusal.Private && mark != "" {
				d.Hint = fmt.Sprintf("if it takes one datum, add (marks %q) to a `files` entry in .sexprc", mark)
			}
			return d
		}
	}
	return nil
}

// dispatchIn returns the "#", the digits and the one character that start a
// reader macro, or "".
func dispatchIn(text string) string {
	rest := strings.TrimLeft(text[1:], "0123456789")
	r, size := utf8.DecodeRuneInString(rest)
	if r == utf8.RuneError || !unicode.IsPrint(r) || strings.ContainsRune(`[]{}"`, r) {
		return ""
	}
	return text[:len(text)-len(rest)+size]
}

// explainEncoding returns nil if the text at span is UTF-8.
func explainEncoding(span lexer.Span) *lexer.Diagnostic {
	text := span.Text()
	for i, r := range text {
		if r != utf8.RuneError || strings.HasPrefix(text[i:], string(utf8.RuneError)) {
			continue
		}
		d := diag.BadEncoding.At(spans.Part(span, i, i+1), "byte 0x%02X is not valid UTF-8", text[i])
		if strings.HasPrefix(text[i:], source.Undecodable) {
			d.Message = "these bytes are not valid in the file's encoding"
		}
		d.Hint = "name the file's encoding, as in --encoding=windows-1252"
		return d
	}
	return nil
}

// firstForeign finds the first character that no atom of the dialect holds.
func (m *Mender) firstForeign(text string) (index int, r rune) {
	for i, r := range text {
		if r != '.' && r != '#' && scan.Classify(m.dialect(), string(r)+"a") != scan.Symbol && scan.Classify(m.dialect(), "a"+string(r)+"a") != scan.Symbol {
			return i, r
		}
	}
	return -1, 0
}

func (m *Mender) startsChar(text string) bool {
	prefix := m.dialect().Chars.Prefix
	return prefix != "" && strings.HasPrefix(text, prefix)
}

// reads reports whether a token of some dialect has a value in it.
func (m *Mender) reads(d *dialect.Syntax, t scan.Token) bool {
	var fault *literal.Fault
	switch text := m.In.Slice(t.Start, t.End); t.Kind {
	case scan.Char:
		_, fault = literal.Char(d, text, 0)
	case scan.Number:
		_, fault = literal.Number(d, text, m.In.Config.MaxDigits)
	case scan.Symbol:
		_, fault = literal.Symbol(d, text, 0)
	case scan.Invalid, scan.PrivateMark, scan.PrivateAtom, scan.EOF:
		return false
	default:
	}
	return fault == nil
}

// otherDialect suggests a dialect that knows a token which starts with "#".
func (m *Mender) otherDialect(written scan.Token) diag.Hint {
	for d := range dialect.All() {
		// In Fennel, any word may follow a "#".
		if d.Untyped || d == m.dialect() || scan.Classify(d, "#word") == scan.Verbatim {
			continue
		}
		// Any word could be a tag of Clojure's, or start with a mark such as #p.
		t := m.As(d, written.Start)
		if last := m.In.Slice(t.Start, t.End); m.reads(d, t) && (t.Kind != scan.Mark || !unicode.IsLetter(rune(last[len(last)-1]))) {
			return diag.TryDialect(d)
		}
	}
	return diag.Hint{}
}
