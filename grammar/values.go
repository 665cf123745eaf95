package grammar

import (
	"math"
	"strconv"

	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// valueTokens checks the syntax of in and returns its tokens, with atoms
// decoded and without comments, for an importer's grammar.
func valueTokens(in *source.Input) (tokens tokenList, mistakes lexer.Diagnostics) {
	var hidden hiddenData
	r := reader{input: *in}
	for r.start(&hidden); r.next(); {
		mistakes = append(mistakes, r.mistakes...)
	}
	if mistakes != nil {
		return nil, mistakes
	}

	var s scan.Scanner
	s.Init(in)
	add := func(kind scan.Kind, offset int, value string) {
		tokens = append(tokens, plexer.Token{Type: plexer.TokenType(kind), Value: value, Pos: in.Position(offset)})
	}
	end := in.Base()
	for s.Next(); s.Kind != scan.EOF; s.Next() {
		if scan.Trivia.Has(s.Kind) {
			continue
		}
		if scan.Hiders.Has(s.Kind) {
			s.Seek(hidden.ends[s.Start])
			continue
		}
		if s.Start > end {
			add(scan.Whitespace, end, "")
		}
		value, mistake := valueOf(s.Kind, spans.Between(in.Anchor, s.Start, s.End))
		if mistake != nil && len(mistakes) < in.Config.MaxErrors {
			mistakes = append(mistakes, mistake)
		}
		add(s.Kind, s.Start, value)
		end = s.End
	}
	add(scan.Whitespace, end, "")
	return append(tokens, plexer.EOFToken(in.Position(in.End()))), mistakes
}

// hiddenData is a Reducer that records where each #; comment ends.
type hiddenData struct {
	discard
	ends map[int]int // by start
}

func (h *hiddenData) Discard(comment *SexprComment) {
	if h.ends == nil {
		h.ends = map[int]int{}
	}
	start, end := spans.Offsets(comment.span)
	h.ends[start] = end
}

// valueOf returns the value of a token, as participle should capture it.
func valueOf(kind scan.Kind, span lexer.Span) (string, *lexer.Diagnostic) {
	c := spans.Config(span)
	d, value := c.Dialect, span.Text()
	var fault *literal.Fault
	switch kind {
	case scan.Boolean:
		if value = "#f"; literal.Boolean(span.Text()) {
			value = "#t"
		}
	case scan.Char:
		var char rune
		char, fault = literal.Char(d, value, spans.Mode(span))
		value = string(char)
	case scan.String, scan.HereString:
		value, fault = literal.String(d, value, spans.Mode(span))
	case scan.Symbol, scan.Keyword:
		value, fault = literal.Symbol(d, value, spans.Mode(span))
	case scan.Number:
		// participle would take 010 for octal.
		var n literal.Complex
		switch n, fault = literal.Number(d, value, c.MaxDigits); {
		case n.Imag != nil:
		case n.Real.Exact != nil && n.Real.Exact.IsInt():
			value = n.Real.Exact.RatString()
		default:
			value = strconv.FormatFloat(n.Real.Float(), 'e', -1, 64)
			if math.Abs(n.Real.Float()) <= math.MaxFloat64 {
				value = string(literal.AppendFloat(nil, n.Real.Float()))
			}
		}
	default:
	}
	if fault != nil && fault.Kept != "" {
		return fault.Kept, nil
	}
	if fault != nil {
		return "", fault.At(span)
	}
	return value, nil
}
