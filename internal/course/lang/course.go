package lang

import (
	"math"
	"math/big"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// Respell turns a datum of the scheme dialect into what the course's parser
// makes of its text. They differ in what a number is: the course's are those of
// JavaScript, so 0xFF is one, and 1/2 and -i are names.
func (l Language) Respell(x ast.Sexpr) ast.Sexpr {
	switch x := x.(type) {
	case *ast.Pair:
		last := x
		for cell, ok := x, true; ok; cell, ok = cell.Cdr.(*ast.Pair) {
			cell.Car, last = l.Respell(cell.Car), cell
		}
		last.Cdr = l.Respell(last.Cdr)
	case *ast.Int, *ast.BigInt, *ast.Ratio, *ast.Float, *ast.Complex:
		if text := x.Span().Text(); !strings.HasPrefix(text, "#") && strings.Trim(text, "0123456789+-.eE") != "" {
			return &ast.Symbol{Name: text, At: x.Span()}
		}
	case *ast.Symbol:
		if _, isLevel := l.Level(); isLevel {
			return javaScriptNumber(x)
		}
	}
	return x
}

// javaScriptNumber returns x as it is, unless JavaScript takes it for a number.
func javaScriptNumber(x *ast.Symbol) ast.Sexpr {
	switch name := x.Name; {
	case name == "Infinity" || name == "+Infinity":
		return &ast.Float{Value: math.Inf(1), At: x.At}
	case name == "-Infinity":
		return &ast.Float{Value: math.Inf(-1), At: x.At}
	case len(name) > 2 && len(name) < longestNumber && name[0] == '0' && strings.ContainsAny(name[1:2], "xXoObB") && !strings.Contains(name, "_"):
		if n, ok := new(big.Int).SetString(name, 0); ok {
			return ast.Exact(x.At, new(big.Rat).SetInt(n))
		}
	}
	return x
}

// longestNumber is past the length of any 64-bit float, even in binary.
const longestNumber = 1100
