package render

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// An ocamlWriter writes a datum as a value of the course's type sexpr. The kinds that
// the course lacks get constructors in the same style.
type ocamlWriter struct{ *buffer }

func (w ocamlWriter) write(x ast.Sexpr) {
	switch x := x.(type) {
	case *ast.Pair:
		w.pairs(x, "Pair (", w.write)
	case *ast.Nil:
		w.put("Nil")
	case *ast.Bool:
		w.put("Bool " + strconv.FormatBool(x.Value))
	case *ast.Char:
		if x.Value < utf8.RuneSelf {
			w.put("Char " + ocamlQuote(string(x.Value), '\''))
		} else {
			w.buf = fmt.Appendf(w.buf, "Char (Uchar.of_int 0x%X)", x.Value)
		}
	case *ast.String:
		w.put("String " + ocamlQuote(x.Value, '"'))
	case *ast.Symbol:
		w.put("Symbol " + ocamlQuote(x.Name, '"'))
	case *ast.Keyword:
		w.put("Keyword " + ocamlQuote(x.Name, '"'))
	case *ast.TagRef:
		w.put("TagRef " + ocamlQuote(x.Name, '"'))
	case *ast.TaggedSexpr:
		w.put("TaggedSexpr (" + ocamlQuote(x.Name, '"') + ", ")
		w.write(x.Value)
		w.put(")")
	case *ast.Vector:
		w.put("Vector ")
		w.list(x.Items)
	case *ast.Marked:
		w.put("Marked (" + ocamlQuote(x.Mark, '"') + ", ")
		w.list(x.Items)
		w.put(")")
	case *ast.Verbatim:
		w.put("Verbatim " + ocamlQuote(x.Text, '"'))
	case *ast.Bytevector:
		w.put("Bytevector [")
		for i, b := range x.Value {
			w.separate(i, "; ")
			w.put(strconv.Itoa(int(b)))
		}
		w.put("]")
	default:
		w.put("Number (" + ocamlNumber(x) + ")")
	}
}

func (w ocamlWriter) list(items []ast.Sexpr) {
	w.put("[")
	for i, item := range items {
		w.separate(i, "; ")
		w.write(item)
	}
	w.put("]")
}

func ocamlNumber(x ast.Sexpr) string {
	signed := func(text string) string {
		if text[0] == '-' {
			return "(" + text + ")"
		}
		return text
	}
	switch x := x.(type) {
	case *ast.Complex:
		return "Complex (" + ocamlNumber(x.Real) + ", " + ocamlNumber(x.Imag) + ")"
	case *ast.Ratio:
		return fmt.Sprintf("Fraction (%v, %v)", x.Value.Num(), x.Value.Denom())
	case *ast.BigInt:
		return `BigInt "` + x.String() + `"`
	case *ast.Float:
		switch {
		case math.IsNaN(x.Value):
			return "Float nan"
		case math.IsInf(x.Value, 1):
			return "Float infinity"
		case math.IsInf(x.Value, -1):
			return "Float neg_infinity"
		}
		return "Float " + signed(string(literal.AppendFloat(nil, x.Value)))
	}
	return "Int " + signed(x.String())
}

func ocamlQuote(text string, quote byte) string {
	out := []byte{quote}
	for _, c := range []byte(text) {
		switch i := strings.IndexByte("\n\t\r\b", c); {
		case i >= 0:
			out = append(out, '\\', "ntrb"[i])
		case c == quote || c == '\\':
			out = append(out, '\\', c)
		case c < ' ' || c == 0x7F:
			out = fmt.Appendf(out, `\%03d`, c)
		default:
			out = append(out, c)
		}
	}
	return string(append(out, quote))
}
