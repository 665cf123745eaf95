package descent

import (
	"encoding"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A Capture is what one @ or @@ took: a run of tokens, or a node.
type Capture struct {
	Slot     int
	Node     any
	from, to uint32
}

// Empty reports whether c has no tokens.
func (c Capture) Empty() bool { return c.from == c.to }

// Each yields each token of c as a capture of its own.
func (c Capture) Each() iter.Seq[Capture] {
	return func(yield func(Capture) bool) {
		for i := c.from; i < c.to && yield(Capture{Slot: c.Slot, from: i, to: i + 1}); i++ {
		}
	}
}

// Captures returns those of the production that is being built.
func (p *Parser) Captures() []Capture { return p.captures[p.building.captures:] }

// Pos returns where that production starts.
func (p *Parser) Pos() lexer.Position {
	return p.in.Position(p.offset(p.tokens[p.building.at].start))
}

// EndPos returns where it ends.
func (p *Parser) EndPos() lexer.Position {
	return p.in.Position(spans.End(p.span(p.building.at, p.at)))
}

// Tokens returns its tokens.
func (p *Parser) Tokens() []plexer.Token {
	return slices.Clip(p.peekingAt(0).Range(plexer.RawCursor(p.building.at), plexer.RawCursor(p.at)))
}

// Token returns the first token of c.
func (p *Parser) Token(c Capture) plexer.Token { return p.export(&p.tokens[c.from]) }

// Text joins the values of c. A number stays as it was spelled.
func (p *Parser) Text(c Capture) string {
	return p.join(c, func(t *token) string {
		if t.kind == scan.Number && !t.mapped {
			return p.spelling(t)
		}
		return p.value(t)
	})
}

func (p *Parser) join(c Capture, text func(*token) string) string {
	if c.to-c.from == 1 {
		return text(&p.tokens[c.from])
	}
	var joined strings.Builder
	for i := c.from; i < c.to; i++ {
		joined.WriteString(text(&p.tokens[i]))
	}
	return joined.String()
}

// Bool is true, since c matched, unless c is the false boolean.
func (p *Parser) Bool(c Capture) bool {
	t := &p.tokens[c.from]
	return c.to-c.from > 1 || t.kind == scan.String || !strings.EqualFold(p.value(t), "#f")
}

// numeral returns c as Go would spell the number. That of a character is its code.
func (p *Parser) numeral(c Capture) string {
	t := &p.tokens[c.from]
	text := p.join(c, p.value)
	if c.to-c.from == 1 && t.kind == scan.Char {
		char, _ := utf8.DecodeRuneInString(text)
		return strconv.Itoa(int(char))
	}
	if c.to-c.from == 1 && t.kind == scan.Number {
		return text
	}
	decimal := literal.SpelledDecimal(text, t.kind == scan.Verbatim)
	if decimal == "" {
		return text
	}
	// Go takes a leading zero for octal.
	digits := strings.TrimLeft(decimal, "+-")
	sign := strings.TrimPrefix(decimal[:len(decimal)-len(digits)], "+")
	for len(digits) > 1 && digits[0] == '0' && '0' <= digits[1] && digits[1] <= '9' {
		digits = digits[1:]
	}
	return sign + digits
}

// Int converts c to an integer of so many bits.
func (p *Parser) Int(c Capture, bits int) int64 {
	n, err := strconv.ParseInt(p.numeral(c), 0, bits)
	p.checkNumber(c, "an integer that fits here", err)
	return n
}

// Uint converts c to an unsigned integer of so many bits.
func (p *Parser) Uint(c Capture, bits int) uint64 {
	n, err := strconv.ParseUint(p.numeral(c), 0, bits)
	p.checkNumber(c, "an integer that fits here", err)
	return n
}

// Float converts c to the nearest float of so many bits.
func (p *Parser) Float(c Capture, bits int) float64 {
	text := p.numeral(c)
	if short, ok := literal.ShortDecimal(text); ok && bits == 64 && p.tokens[c.from].kind == scan.Number {
		return short.Float()
	}
	if ratio := p.ratio(c, text); ratio != nil {
		const enough = 40 // digits to round either size of float by
		text = new(big.Float).SetPrec(256).SetRat(ratio).Text('e', enough)
	}
	f, err := strconv.ParseFloat(text, bits)
	p.checkNumber(c, "a real number", err)
	return f
}

// ratio returns the value of a numeral such as 1/3, or nil.
func (p *Parser) ratio(c Capture, numeral string) *big.Rat {
	if p.tokens[c.from].kind != scan.Number || !strings.Contains(numeral, "/") {
		return nil
	}
	ratio, _ := new(big.Rat).SetString(numeral)
	return ratio
}

// Capture hands the values of c to a Capture method.
func (p *Parser) Capture(c Capture, into participle.Capture) {
	values := make([]string, 0, c.to-c.from)
	for i := c.from; i < c.to; i++ {
		values = append(values, p.value(&p.tokens[i]))
	}
	p.check(c, into.Capture(values))
}

// Unmarshal hands each value of c to an UnmarshalText method.
func (p *Parser) Unmarshal(c Capture, into encoding.TextUnmarshaler) {
	if c.Empty() {
		return
	}
	switch into := into.(type) {
	case *big.Int:
		p.checkNumber(c, "an integer", into.UnmarshalText([]byte(p.numeral(c))))
	case *big.Rat:
		p.checkNumber(c, "a finite real number", into.UnmarshalText([]byte(p.numeral(c))))
	case *big.Float:
		if ratio := p.ratio(c, p.numeral(c)); ratio != nil {
			into.SetRat(ratio)
		} else {
			p.checkNumber(c, "a real number", into.UnmarshalText([]byte(p.numeral(c))))
		}
	default:
		for one := range c.Each() {
			p.check(one, into.UnmarshalText([]byte(p.value(&p.tokens[one.from]))))
		}
	}
}

func (p *Parser) checkNumber(c Capture, want string, err error) {
	if err == nil {
		return
	}
	span := p.span(int(c.from), int(c.to))
	message := fmt.Sprintf("expected %s, found %s", want, source.Quote(span.Text()))
	if errors.Is(err, strconv.ErrRange) {
		message = source.Quote(span.Text()) + " is out of range"
	}
	p.check(c, diag.BadValue.At(span, "%s", message))
}

// check makes the production fail with the first error of its captures.
func (p *Parser) check(c Capture, err error) {
	if err != nil && !p.spoiled {
		p.spoiled = true
		p.blame(fault{int(c.from), int(c.to), err}, p.at)
	}
}
