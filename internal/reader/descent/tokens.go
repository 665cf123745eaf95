package descent

import (
	"fmt"
	"math"
	"strconv"

	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/bulk"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A token holds no pointer, so the garbage collector skips the list of them.
type token struct {
	start, end uint32 // indexes in the text
	// decoded is the index of the value, or 0 if that is the spelling.
	decoded uint32
	// A here string is also a String, and a word spelled as a number a Number.
	kind, also scan.Kind
	// initial is that of the value, or loose.
	initial uint8
	mapped  bool
}

// loose is the initial of a token that a literal other than its value may match.
const loose = 63

// initialOf sorts texts by their first byte, into fewer classes than a word has bits.
func initialOf(text string) uint8 {
	if text == "" {
		return 0
	}
	return text[0] % loose
}

// respelled holds the kinds that a literal also matches by their spelling.
const respelled scan.Set = 1<<scan.Boolean | 1<<scan.Number

func (t *token) in(kinds scan.Set) bool { return kinds.Has(t.kind) || kinds.Has(t.also) }

// A tokenList is the tokens that a grammar sees. The last is EOF.
type tokenList struct {
	text   string
	tokens []token
	values []string
	peeking
}

func (l *tokenList) spelling(t *token) string { return l.text[t.start:t.end] }

func (l *tokenList) value(t *token) string {
	if t.decoded != 0 {
		return l.values[t.decoded]
	}
	return l.text[t.start:t.end]
}

func (l *tokenList) setValue(t *token, value string) {
	t.decoded, l.values = uint32(len(l.values)), append(l.values, value)
}

// offset turns an index in the text into an offset in the input.
func (p *Parser) offset(index uint32) int { return p.in.Base() + int(index) }

func (p *Parser) spanOf(start, end uint32) lexer.Span {
	return spans.Between(p.in.Anchor, p.offset(start), p.offset(end))
}

// span returns the text of a run of tokens. An empty run is before the next token.
func (p *Parser) span(from, to int) lexer.Span {
	start := p.tokens[from].start
	if to == from {
		return p.spanOf(start, start)
	}
	return p.spanOf(start, p.tokens[to-1].end)
}

// tokenize returns the mistakes of the atoms that have no value.
func (p *Parser) tokenize() lexer.Diagnostics {
	mistakes := diag.Collector{Limit: p.in.Config.MaxErrors}
	parts, base := p.in.Parts, p.in.Base()
	start, end := parts[0].Start, parts[len(parts)-1].End
	p.text, p.values = p.in.Text, []string{""}
	p.tokens = bulk.Make[token]((end-start)/3 + 2)[:0]
	var s scan.Scanner
	s.Init(p.in.Input)
	for _, part := range parts {
		s.Seek(part.Start)
		// To look past the last token of a stream's datum would be to wait.
		for s.End = part.Start; s.End < part.End; {
			if s.Next(); s.Kind == scan.EOF || s.Start >= part.End {
				break
			}
			if scan.Hiders.Has(s.Kind) {
				s.Seek(p.in.Hidden[s.Start])
			}
			if (scan.Trivia | scan.Hiders).Has(s.Kind) {
				continue
			}
			p.tokens = append(p.tokens, token{start: uint32(s.Start - base), end: uint32(s.End - base), kind: s.Kind, also: s.Kind})
			t := &p.tokens[len(p.tokens)-1]
			if mistake := p.evaluate(t); mistake != nil {
				mistakes.Add(mistake)
				t.kind, t.also = scan.Invalid, scan.Invalid
			}
			if t.in(p.program.Elided) {
				p.tokens = p.tokens[:len(p.tokens)-1]
			}
		}
	}
	p.tokens = append(p.tokens, token{start: uint32(end - base), end: uint32(end - base), kind: scan.EOF, also: scan.EOF})
	return mistakes.Take()
}

// evaluate gives a token its value and its initial.
func (p *Parser) evaluate(t *token) (mistake *lexer.Diagnostic) {
	// Most atoms are names that mean what they say.
	if scan.Atoms.Has(t.kind) && (t.kind != scan.Symbol || p.in.Config.Dialect.Numbers.Notation == dialect.Words || !literal.IsOwnName(p.spelling(t))) {
		mistake = p.decode(t)
	}
	if mistake == nil && p.program.Mappers != nil {
		mistake = p.applyMappers(t)
	}
	if t.initial = initialOf(p.value(t)); t.in(p.program.Folded) || (t.decoded != 0 && t.in(respelled)) {
		t.initial = loose
	}
	return mistake
}

// decode sets the value of an atom.
func (p *Parser) decode(t *token) *lexer.Diagnostic {
	d, text, span := p.in.Config.Dialect, p.spelling(t), p.spanOf(t.start, t.end)
	value := text
	var fault *literal.Fault
	switch t.kind {
	case scan.Boolean:
		if value = "#f"; literal.Boolean(text) {
			value = "#t"
		}
	case scan.Char:
		var char rune
		char, fault = literal.Char(d, text, spans.Mode(span))
		value = string(char)
	case scan.String, scan.HereString:
		t.kind = scan.String
		value, fault = literal.String(d, text, spans.Mode(span))
	case scan.Symbol, scan.Keyword:
		if !literal.IsOwnName(text) {
			value, fault = literal.Symbol(d, text, spans.Mode(span))
		}
	case scan.Number:
		value, fault = numberValue(d, text, p.in.Config.MaxDigits)
	default:
	}
	if fault != nil {
		if fault.Kept == "" {
			return fault.At(span)
		}
		t.kind, t.also, value = scan.Verbatim, scan.Verbatim, fault.Kept
	}
	kept := t.kind == scan.Verbatim
	if (kept || (t.kind == scan.Symbol && d.Numbers.Notation == dialect.Words)) && literal.SpelledDecimal(value, kept) != "" {
		t.also = scan.Number
	}
	if value != text {
		p.setValue(t, value)
	}
	return nil
}

// numberValue spells a number as strconv and math/big take it, and loses no digit.
func numberValue(d *dialect.Syntax, text string, maxDigits int) (string, *literal.Fault) {
	if _, ok := literal.ShortDecimal(text); ok && len(text) <= maxDigits {
		return text, nil
	}
	n, fault := literal.Number(d, text, maxDigits)
	switch f := n.Real.Inexact; {
	case fault != nil || n.Imag != nil:
		return text, fault
	case n.Real.Exact != nil:
		return n.Real.Exact.RatString(), nil
	case literal.SpelledDecimal(text, false) != "":
		return text, nil
	case math.Abs(f) <= math.MaxFloat64:
		return string(literal.AppendFloat(nil, f)), nil
	default:
		return strconv.FormatFloat(f, 'e', -1, 64), nil
	}
}

func (p *Parser) applyMappers(t *token) *lexer.Diagnostic {
	given := *t // it is the scanner's kind that chooses the mappers
	for _, m := range p.program.Mappers {
		if !given.in(m.Kinds) {
			continue
		}
		before := p.export(t)
		after, err := m.Map(before)
		if err == nil && (after.Type <= plexer.TokenType(scan.EOF) || after.Type >= 64) {
			err = fmt.Errorf("participle.Map gave this token the unknown type %d", after.Type)
		}
		if err != nil {
			return p.diagnose(err, p.spanOf(t.start, t.end))
		}
		if after.Type != before.Type {
			t.kind, t.also = scan.Kind(after.Type), scan.Kind(after.Type)
		}
		if after.Value != before.Value {
			p.setValue(t, after.Value)
			t.mapped = true
		}
	}
	return nil
}
