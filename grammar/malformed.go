package grammar

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// SkipToken deals with the tokens that the grammar does not mention. It drops
// trivia, and reports a malformed token and turns it into one that parses.
func (p *parser) SkipToken() bool {
	switch {
	case p.Kind == scan.Directive:
		p.In.Obey(p.Start, p.Text())
	case p.Kind == scan.Shebang && (p.Start != p.In.Base() || p.here().Start().Line > 1):
		p.report(p.here().Errorf("a `#!` line can only be the first line of a file"))
		p.Kind = scan.Placeholder
	case p.Kind == scan.Trailer && p.Origin() >= 0:
		p.Kind, p.End = scan.Placeholder, p.Start+len("#!eof")
		p.Seek(p.End)
		p.report(p.here().Errorf("`#!eof` can stand only between top-level data, where it ends the input"))
	case scan.Malformed.Has(p.Kind):
		p.mendMalformed()
	}
	return scan.Trivia.Has(p.Kind)
}

func (p *parser) mendMalformed() {
	if p.silent() {
		p.Kind = scan.Placeholder
		return
	}
	written := p.Token
	adopted := p.Adopt()
	switch d := p.explainMalformed(written, adopted); {
	case p.Kind == scan.RBracket && p.squares > 0:
		p.squares-- // its opener has been reported
	case d.Incomplete:
		p.runOut(d)
	default:
		p.report(d)
	}
	if p.Kind == scan.LBracket {
		p.squares++
	}
	// Between forms, a bad comment has to be a form of its own to be reported.
	if (scan.Atoms | scan.Malformed).Has(p.Kind) || (scan.Trivia.Has(p.Kind) && p.Origin() < 0) {
		p.Kind = scan.Placeholder
	}
}

// explainMalformed describes a token as it was written. If adopted is set, the
// parser's own token is the one that the dialect's kin sees in its place.
func (p *parser) explainMalformed(written scan.Token, adopted bool) *lexer.Diagnostic {
	span := p.spanOf(written.Start, written.End)
	text := span.Text()
	if d := p.explainRefusal(span); d != nil && written.Kind != scan.Unclosed && !p.startsChar(text) {
		return d
	}
	if d := p.explainUnclosed(written); d != nil {
		return d
	}
	if d := explainEncoding(span); d != nil {
		return d
	}

	var d *lexer.Diagnostic
	switch at, r := p.firstForeign(text); {
	case adopted && !scan.Atoms.Has(p.Kind):
		mark := spans.Part(p.here(), 0, min(p.End-p.Start, len("#!no-fold-case")))
		if p.Kind == scan.BlockComment || p.Kind == scan.Shebang {
			mark = spans.Part(mark, 0, 2)
		}
		d = mark.Errorf("the %s dialect has no %s", p.dialect().Name, source.Quote(mark.Text()))
	case p.startsChar(text):
		d = literal.UnknownChar(p.dialect(), text).At(span)
	case at >= 0 && (text[0] != '#' || r > '~'):
		d = spans.Part(span, at, at+utf8.RuneLen(r)).Errorf("unexpected character %s", source.Describe(r))
		if d.Hint = lookalikeHint(r); d.Hint != "" {
			return d
		}
	case strings.HasPrefix(text, "#{") && p.dialect().Tags.Open == "#{":
		d = span.Errorf("malformed tag %s", source.Quote(text))
		d.Hint = "a tag is a symbol in braces, such as #{name}"
	case text[0] == '#':
		d = span.Errorf("unknown syntax %s", source.Quote(text))
		d.Hint = p.otherDialect(written)
	case strings.ContainsAny(text[:1], "+-0123456789") && p.dialect().Symbols.Quoting != dialect.BarsAndCodes:
		d = span.Errorf("malformed number %s", source.Quote(text))
	default:
		d = span.Errorf("malformed symbol %s", source.Quote(text))
	}
	if adopted && p.reads(p.dialect().Kin, p.Token) {
		d.Hint = p.dialect().Kin.Try()
	}
	return d
}

// explainRefusal returns nil unless the file changes its own syntax at span.
func (p *parser) explainRefusal(span lexer.Span) *lexer.Diagnostic {
	for _, refusal := range p.dialect().Refusals {
		if text := span.Text(); strings.HasPrefix(text, refusal.Prefix) {
			if end := strings.IndexAny(text, "\r\n"); end >= 0 {
				span = spans.Part(span, 0, end)
			}
			return span.Errorf("%s %s", source.Quote(span.Text()), refusal.Reason)
		}
	}
	return nil
}

// explainUnclosed returns nil unless t is open at the end of the input.
func (p *parser) explainUnclosed(t scan.Token) *lexer.Diagnostic {
	span := p.spanOf(t.Start, t.End)
	text := span.Text()
	var d *lexer.Diagnostic
	switch at, opener := openerIn(text); {
	case t.End < p.In.End() || p.startsChar(text) || !utf8.ValidString(text) && t.Kind != scan.Unclosed:
		return nil
	case t.Kind == scan.Unclosed && opener == "#|":
		d = spans.Part(span, 0, 2).Errorf("this comment is never closed")
		d.Hint = "block comments nest, and each `#|` needs its own `|#`"
	case t.Kind == scan.Unclosed && (opener == "(;" || opener == "#!"):
		d = spans.Part(span, 0, 2).Errorf("this comment is never closed")
	case opener == `"` || opener == "#<<":
		d = spans.Part(span, at, at+len(opener)).Errorf("this string is never closed")
	case opener == "#{" && p.dialect().Symbols.Quoting == dialect.Braces:
		d = spans.Part(span, at, at+len(opener)).Errorf("this `#{` is never closed")
	default:
		if d = p.explainOpenSymbol(span); d == nil {
			return nil
		}
	}
	d.Incomplete = true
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
func (p *parser) explainOpenSymbol(span lexer.Span) *lexer.Diagnostic {
	quoting := *p.dialect()
	if scan.Classify(&quoting, "|a|") == scan.Verbatim {
		quoting.Symbols = dialect.Symbols{Quoting: dialect.BarsAndBackslashes}
	}
	if _, fault := literal.Symbol(&quoting, span.Text(), 0); fault != nil && fault.Kept == "" {
		return fault.At(span)
	}
	return nil
}

// explainEncoding returns nil if the text at span is UTF-8.
func explainEncoding(span lexer.Span) *lexer.Diagnostic {
	text := span.Text()
	for i, r := range text {
		if r != utf8.RuneError || strings.HasPrefix(text[i:], string(utf8.RuneError)) {
			continue
		}
		d := spans.Part(span, i, i+1).Errorf("byte 0x%02X is not valid UTF-8", text[i])
		if strings.HasPrefix(text[i:], source.Undecodable) {
			d.Message = "these bytes are not valid in the file's encoding"
		}
		d.Hint = "name the file's encoding, as in --encoding=windows-1252"
		return d
	}
	return nil
}

// firstForeign finds the first character that no atom of the dialect holds.
func (p *parser) firstForeign(text string) (index int, r rune) {
	for i, r := range text {
		if r != '.' && r != '#' && scan.Classify(p.dialect(), string(r)+"a") != scan.Symbol && scan.Classify(p.dialect(), "a"+string(r)+"a") != scan.Symbol {
			return i, r
		}
	}
	return -1, 0
}

func (p *parser) startsChar(text string) bool {
	prefix := p.dialect().Chars.Prefix
	return prefix != "" && strings.HasPrefix(text, prefix)
}

// reads reports whether a token of some dialect has a value in it.
func (p *parser) reads(d *dialect.Syntax, t scan.Token) bool {
	var fault *literal.Fault
	switch text := p.In.Slice(t.Start, t.End); t.Kind {
	case scan.Char:
		_, fault = literal.Char(d, text, 0)
	case scan.Number:
		_, fault = literal.Number(d, text, p.In.Config.MaxDigits)
	case scan.Symbol:
		_, fault = literal.Symbol(d, text, 0)
	case scan.Invalid, scan.EOF:
		return false
	default:
	}
	return fault == nil
}

// otherDialect suggests a dialect that knows a token which starts with "#".
func (p *parser) otherDialect(written scan.Token) string {
	for d := range dialect.All() {
		if d.Untyped || d == p.dialect() {
			continue
		}
		// Any word could be a tag of Clojure's, or start with a mark such as #p.
		t := p.As(d, written.Start)
		if last := p.In.Slice(t.Start, t.End); p.reads(d, t) && (t.Kind != scan.Mark || !unicode.IsLetter(rune(last[len(last)-1]))) {
			return d.Try()
		}
	}
	return ""
}

// lookalikeHint names the ASCII character that r was probably meant to be.
func lookalikeHint(r rune) string {
	const lookalikes, meant = "“”„‟″＂‘’′´–—−‐‑（）；", `""""""''''-----();`
	for i, odd := range []rune(lookalikes) {
		if r == odd {
			return fmt.Sprintf("write the ASCII character %c in its place", meant[i])
		}
	}
	switch {
	case unicode.IsSpace(r):
		return "write an ordinary space in its place"
	case r == '\uFEFF':
		return "this is a byte order mark, which can only start a file; delete it"
	case unicode.Is(unicode.Cf, r):
		return "it is invisible; delete it"
	}
	return ""
}
