package ast

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A printer spells data in one dialect. Whether the dialect has a spelling is
// mostly a question for its lexer, so the printer knows no dialect by name.
type printer struct {
	dialect *dialect.Syntax
	// culprit is the first datum that the dialect cannot spell.
	culprit Sexpr
	failed  bool
	// conditional says that the datum being printed is under a conditional.
	conditional bool
}

func (p *printer) print(dst []byte, x Sexpr) []byte {
	if x != nil {
		dst = slices.Grow(dst, spans.Len(x.Span()))
	}
	if symbol, _ := x.(*Symbol); symbol != nil && scan.DependsOnLine(p.dialect, symbol.Name) {
		p.fail(x)
	}
	return p.datum(dst, x)
}

func (p *printer) datum(dst []byte, x Sexpr) []byte {
	start, d, ok := len(dst), p.dialect, true
	switch x := present(x).(type) {
	case *Pair:
		return p.list(dst, x)
	case *Nil:
		return append(dst, "()"...)
	case *Symbol:
		if d.Symbols.Quoting == dialect.Bars && x.At.Text() == "|"+x.Name+"|" && spans.Dialect(x.At) == d {
			return append(dst, x.At.Text()...) // solvers keep needless bars in attributes
		}
		dst, ok = literal.AppendSymbol(dst, d, x.Name)
	case *String:
		dst, ok = literal.AppendString(dst, d, x.Value), utf8.ValidString(x.Value)
	case *Int:
		dst = strconv.AppendInt(dst, x.Value, 10)
	case *Float:
		dst, ok = literal.AppendInexact(dst, d, x.Value)
	case *Bool:
		word := d.False
		if x.Value {
			word = d.True
		}
		dst, ok = append(dst, word...), word != ""
	default:
		dst, ok = p.rarer(dst, x)
	}
	if !ok || (d.Derived != nil && isShadowed(d, x, dst[start:])) {
		p.fail(x)
		dst = append(slices.Insert(dst, start, '#', '<'), '>')
	}
	return dst
}

// isShadowed reports whether an importer's rule takes the usual spelling of an
// atom for something else.
func isShadowed(d *dialect.Syntax, x Sexpr, text []byte) bool {
	switch x.(type) {
	case *String:
		return scan.Classify(d, string(text)) != scan.String
	case *Bool:
		return scan.Classify(d, string(text)) != scan.Boolean
	case *Int, *BigInt, *Float:
		kind := scan.Classify(d, string(text))
		return kind != scan.Number && (d.Numbers.Notation != dialect.Words || !scan.Atoms.Has(kind))
	}
	return false
}

func (p *printer) fail(x Sexpr) {
	if !p.failed {
		p.culprit, p.failed = x, true
	}
}

func (p *printer) list(dst []byte, list *Pair) []byte {
	dst = append(dst, '(')
	// In WebAssembly, "(;" opens a comment. None has such a token with a letter.
	if head, _ := list.Car.(*Symbol); head != nil && head.Name != "" && head.Name[0] < 'A' && scan.Joins(p.dialect, "(", rune(head.Name[0])) {
		dst = append(dst, ' ')
	}
	for cell := list; ; {
		dst = p.datum(dst, cell.Car)
		if next, _ := cell.Cdr.(*Pair); next != nil {
			dst, cell = append(dst, ' '), next
			continue
		}
		if !isNil(cell.Cdr) {
			if !scan.Dots.Has(scan.Classify(p.dialect, ".")) {
				p.fail(list)
			}
			dst = p.tail(append(dst, " . "...), cell.Cdr)
		}
		return append(dst, ')')
	}
}

// tail writes what follows a dot: one datum, or several that features choose among.
func (p *printer) tail(dst []byte, x Sexpr) []byte {
	isPlain := func(x Sexpr) bool { return !p.isConditional(x) }
	if tails, _ := x.(*Marked); tails != nil && tails.Mark == "." && len(tails.Items) > 1 && !slices.ContainsFunc(tails.Items[1:], isPlain) {
		return p.items(dst, tails.Items)
	}
	return p.datum(dst, x)
}

func (p *printer) rarer(dst []byte, x Sexpr) (text []byte, ok bool) {
	start, d := len(dst), p.dialect
	switch x := x.(type) {
	case *BigInt:
		return x.Value.Append(dst, 10), x.Value != nil
	case *Ratio:
		if x.Value == nil {
			return dst, false
		}
		dst = append(dst, x.Value.RatString()...)
	case *Complex:
		dst = p.datum(dst, x.Real)
		imag := p.datum(nil, x.Imag)
		if imag[0] != '+' && imag[0] != '-' {
			dst = append(dst, '+')
		}
		dst = append(append(dst, imag...), 'i')
	case *Char:
		return literal.AppendChar(dst, d, x.Value)
	case *Keyword:
		return literal.AppendKeyword(dst, d, x.Name)
	case *Verbatim:
		return append(dst, x.Text...), literal.IsKept(d, x.Text) && p.admits(scan.Classify(d, x.Text))
	case *TagRef:
		return literal.AppendTag(dst, d, x.Name, scan.Reference)
	case *TaggedSexpr:
		dst, ok = literal.AppendTag(dst, d, x.Name, scan.Label)
		return p.datum(dst, x.Value), ok
	case *Vector:
		return p.bracketed(dst, d.Vector, x.Items), d.Vector != ""
	case *Bytevector:
		return appendBytes(dst, x.Value), scan.Classify(d, bytesOpener) == scan.BytesParen
	case *Marked:
		return p.marked(dst, x)
	default:
		return append(dst, "nil"...), false
	}
	return dst, scan.Classify(d, string(dst[start:])) == scan.Number
}

func (p *printer) bracketed(dst []byte, opener string, items []Sexpr) []byte {
	dst = p.items(append(dst, opener...), items)
	return append(dst, scan.Classify(p.dialect, opener).Closer().Bracket()...)
}

func (p *printer) items(dst []byte, items []Sexpr) []byte {
	for i, item := range items {
		if i > 0 {
			dst = append(dst, ' ')
		}
		dst = p.datum(dst, item)
	}
	return dst
}

// entries writes each pair with its dot, even if its cdr is a list.
func (p *printer) entries(dst []byte, items []Sexpr) []byte {
	for i, item := range items {
		if i > 0 {
			dst = append(dst, ' ')
		}
		if entry, _ := item.(*Pair); entry != nil {
			dst = append(p.datum(append(p.datum(append(dst, '('), entry.Car), " . "...), entry.Cdr), ')')
		} else {
			dst = p.datum(dst, item)
		}
	}
	return dst
}

func (p *printer) marked(dst []byte, x *Marked) (text []byte, ok bool) {
	d := p.dialect
	kind := scan.Classify(d, x.Mark)
	if scan.Collections.Has(kind) && d.Table != "" && strings.HasPrefix(x.Mark, d.Table) {
		return append(p.entries(append(dst, x.Mark...), x.Items), kind.Closer().Bracket()...), true
	}
	if scan.Collections.Has(kind) {
		return p.bracketed(dst, x.Mark, x.Items), x.Mark != d.Vector && (x.Mark != d.Map || len(x.Items)%2 == 0 || slices.ContainsFunc(x.Items, p.isConditional))
	}
	dst = append(dst, x.Mark...)
	end := len(dst)
	outer := p.conditional
	p.conditional = outer || d.IsConditional(x.Mark)
	dst, p.conditional = p.items(dst, x.Items), outer

	first, _ := utf8.DecodeRune(dst[end:])
	if scan.Joins(d, x.Mark, first) || d.SpacesMark(x.Mark) {
		dst = slices.Insert(dst, end, ' ')
	}
	operands := kind.Operands()
	return dst, operands > 0 && operands == len(x.Items) && scan.Marks.Has(kind) && p.admits(kind) && (d.HeadOf(x.Mark) == "" || p.mayVanish(x.Items[0]))
}

// admits reports whether a kind of token may stand where the printer is.
func (p *printer) admits(kind scan.Kind) bool { return p.conditional || !scan.Private.Has(kind) }

const bytesOpener = "#vu8("

func appendBytes(dst, value []byte) []byte {
	dst = append(dst, bytesOpener...)
	for i, b := range value {
		if i > 0 {
			dst = append(dst, ' ')
		}
		dst = strconv.AppendUint(dst, uint64(b), 10)
	}
	return append(dst, ')')
}

// isConditional holds for a reader conditional, which may stand for any number
// of the items in a map.
func (p *printer) isConditional(x Sexpr) bool {
	marked, _ := x.(*Marked)
	return marked != nil && p.dialect.IsConditional(marked.Mark)
}

// mayVanish holds for a conditional and for the marks before one. A quote there
// does not read as (quote x).
func (p *printer) mayVanish(x Sexpr) bool {
	for !p.isConditional(x) {
		marked, _ := x.(*Marked)
		if marked == nil || len(marked.Items) != 1 || scan.Classify(p.dialect, marked.Mark).Operands() != 1 {
			return false
		}
		if p.dialect.HeadOf(marked.Mark) != "" {
			break // it is checked when it is printed
		}
		x = marked.Items[0]
	}
	return true
}
