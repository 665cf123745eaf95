package ast_test

import (
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lexer"
)

func TestSpelledNumbers(t *testing.T) {
	for _, c := range []struct {
		dialect   lexer.Dialect
		src, want string // AsInt, AsRat and AsFloat
	}{
		{lexer.Plain, "010", "10 10/1 10"},
		{lexer.Plain, "+7", "7 7/1 7"},
		{lexer.Plain, "-2.50", "error -5/2 -2.5"},
		{lexer.KiCad, ".5", "error 1/2 0.5"},
		{lexer.KiCad, "1E3", "error 1000/1 1000"},
		{lexer.Plain, "9223372036854775808", "error 9223372036854775808/1 9.223372036854776e+18"},
		{lexer.Plain, "7E400123", "error error error"},
		{lexer.Plain, "0x10", "error error error"},
		{lexer.Plain, "1_000", "error error error"},
		{lexer.Plain, "inf", "error error error"},
		{lexer.Plain, "-", "error error error"},
		{lexer.Plain, "1d0", "error error error"},
		{lexer.Plain, `"1"`, "error error error"},
		{lexer.Scheme, "|1|", "error error error"},
		{lexer.SMT, "2.50", "error 5/2 2.5"},
		{lexer.CommonLisp, "1.5d0", "error 3/2 1.5"},
		{lexer.Clojure, "12N", "12 12/1 12"},
		{lexer.Clojure, "012N", "error error error"},
	} {
		x := read(t, c.dialect, c.src)[0]
		if got := outcome(ast.AsInt(x)) + " " + outcome(ast.AsRat(x)) + " " + outcome(ast.AsFloat(x)); got != c.want {
			t.Errorf("%s in %v: got %s, want %s", c.src, c.dialect, got, c.want)
		}
	}
}

func TestNumbersPrintInDialectsOfWords(t *testing.T) {
	list := ast.List(&ast.Int{Value: -3}, &ast.Float{Value: 1e21})
	for d, want := range map[lexer.Dialect]string{lexer.Plain: "(-3 1e+21)", lexer.SMT: "(-3 1000000000000000000000.0)"} {
		if got, err := ast.Print(list, d); got != want {
			t.Errorf("%v: got %s, %v; want %s", d, got, err, want)
		}
	}
}
