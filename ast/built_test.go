package ast_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func TestBrokenValuesDoNotPanic(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		x, other := arbitrary.Broken(t), arbitrary.Broken(t)
		if same := x; !ast.Equal(x, same) || ast.Equal(x, other) != ast.Equal(other, x) {
			t.Fatal("Equal is not reflexive and symmetric")
		}
		if text, err := ast.Print(x, d); err == nil {
			if _, err := lower.ReadSexpr(text, grammar.WithDialect(d)); err != nil {
				t.Fatalf("%s was printed, but does not read: %v", text, err)
			}
		}
		if x != nil && (x.String() == "" || !x.Span().IsZero()) {
			t.Fatal("a value has no text, or a span")
		}
		ast.Resolve(x)
		for _, result := range []string{
			outcome(ast.AsList(x)), outcome(ast.AsBool(x)), outcome(ast.AsChar(x)), outcome(ast.AsInt(x)), outcome(ast.AsRat(x)),
			outcome(ast.AsFloat(x)), outcome(ast.AsString(x)) + outcome(ast.AsSymbol(x)), ast.Expected("more", ast.Tail(x)).Error(),
		} {
			if result == "" {
				t.Fatal("an accessor gave nothing")
			}
		}
	})
}

func TestResolve(t *testing.T) {
	x := read(t, lexer.Elisp, "(#1# #1=(a #1#) #1=b #1# #2#)")[0]
	targets := ast.Resolve(x)
	var got string
	ast.Walk(x, func(x ast.Sexpr) bool {
		if ref, ok := x.(*ast.TagRef); ok {
			got += " " + targets[ref].Span().String()
		}
		return true
	})
	if want := " 1:6 1:6 1:17 -"; got != want {
		t.Errorf("got%s, want%s", got, want)
	}
}

func TestAHeadDoesNotRunIntoItsBracket(t *testing.T) {
	if got, err := ast.Print(ast.List(&ast.Symbol{Name: ";a"}), lexer.WAT); got != "( ;a)" {
		t.Errorf("got %s, %v", got, err)
	}
}
