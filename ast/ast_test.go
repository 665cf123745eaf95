package ast_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func read(t *testing.T, d lexer.Dialect, src string) []ast.Sexpr {
	t.Helper()
	data, err := lower.ReadSexprs(src, grammar.WithDialect(d))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestPrintThenReadIsEqual(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		datum := arbitrary.Datum(t)
		text, err := ast.Print(datum, d)
		if err != nil {
			if !strings.Contains(err.Error(), "cannot spell") || (d == lexer.Scheme && !unspellableInScheme.MatchString(err.Error())) {
				t.Fatalf("%v: %v", datum, err)
			}
			return
		}
		if back, err := lower.ReadSexpr(text, grammar.WithDialect(d), grammar.WithEncoding(unicode.UTF8)); err != nil || !readsAs(datum, back, d) {
			t.Fatalf("%s reads as %v, %v", text, back, err)
		}
	})
}

var unspellableInScheme = regexp.MustCompile("the tag|the atom|a datum marked")

// readsAs is like Equal, but lets a number come back as its spelling.
func readsAs(x, back ast.Sexpr, d lexer.Dialect) bool {
	if dialect.Of(d).Numbers.Notation != dialect.Words {
		return ast.Equal(x, back)
	}
	var same []bool
	var parts []ast.Sexpr
	ast.Walk(back, func(part ast.Sexpr) bool {
		parts = append(parts, part)
		return true
	})
	ast.Walk(x, func(part ast.Sexpr) bool {
		if len(same) == len(parts) {
			return false
		}
		switch other := parts[len(same)]; part.(type) {
		case *ast.Pair:
			_, ok := other.(*ast.Pair)
			same = append(same, ok)
		case *ast.Int, *ast.BigInt:
			same = append(same, outcome(ast.AsRat(part)) == outcome(ast.AsRat(other)))
		case *ast.Float:
			same = append(same, outcome(ast.AsFloat(part)) == outcome(ast.AsFloat(other)))
		default:
			same = append(same, ast.Equal(part, other))
		}
		return true
	})
	return len(same) == len(parts) && !slices.Contains(same, false)
}

func TestFloatsPrintShortest(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		f := float64(rapid.Int64Range(-2e15, 2e15).Draw(t, "digits")) / math.Pow10(rapid.IntRange(0, 6).Draw(t, "places"))
		if got, want := (&ast.Float{Value: f}).String(), strconv.FormatFloat(f, 'f', -1, 64); strings.TrimSuffix(got, ".0") != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}

func TestUnspellable(t *testing.T) {
	for d, src := range map[lexer.Dialect]string{
		lexer.Extended: `A |a b| || |1| |1e1| a.b 1/2 +i +inf.0 +nan.0 #\x1 #() #u8() #:k`,
		lexer.Plain:    `1/2 +inf.0 #t #\a (a . b) |a b| || |;a| |a"| #0# #0=a`,
	} {
		for _, datum := range read(t, lexer.Scheme, src) {
			if text, err := ast.Print(ast.List(datum), d); err == nil || !strings.HasPrefix(err.Error(), datum.Span().String()+":") {
				t.Errorf("%v in %v: got %q, %v; want an error at the datum", datum, d, text, err)
			}
		}
	}
	for _, datum := range []ast.Sexpr{
		nil, &ast.Pair{}, &ast.BigInt{}, &ast.Ratio{}, &ast.Complex{}, &ast.String{Value: "\xff"}, &ast.Symbol{Name: "\xff"},
		&ast.Char{Value: 0xD800}, &ast.TagRef{Name: "x"},
	} {
		if text, err := ast.Print(datum, lexer.Scheme); err == nil {
			t.Errorf("%#v printed as %q", datum, text)
		}
	}
}

func TestStringUsesTheDialectRead(t *testing.T) {
	for d, src := range map[lexer.Dialect]string{lexer.Extended: "#{0}=(1/2 #{0})", lexer.Scheme: "#0=(|1/2| #0#)", lexer.Plain: "(Up 2.50)"} {
		if got := read(t, d, src)[0].String(); got != src {
			t.Errorf("got %s, want %s", got, src)
		}
	}
	mixed := ast.List(&ast.TagRef{Name: "x"}, &ast.Vector{})
	if got := mixed.String(); !strings.Contains(got, "#<") {
		t.Errorf("got %s, though no dialect has both", got)
	}
}

func TestEqualTellsAllApart(t *testing.T) {
	const src = `() #t #f 1 2 1.0 0.0 -0.0 +nan.0 1/2 1/3 1+i 1+2i 99999999999999999999 99999999999999999998 #\a #\b "a" "b" a b #:a #:b
		(a) (b) (a a) (a . a) #(a) #(b) #u8(1) #u8(2) #0=a #1=a #0=b #0# #1#`
	for i, a := range read(t, lexer.Scheme, src) {
		for j, b := range read(t, lexer.Scheme, "\n "+src) {
			if ast.Equal(a, b) != (i == j) {
				t.Errorf("Equal(%v, %v) is %v", a, b, i != j)
			}
		}
	}
}

func TestAccessors(t *testing.T) {
	for name, c := range map[string]struct {
		access       func(ast.Sexpr) string
		src, results string
	}{
		"AsList":   {func(x ast.Sexpr) string { return outcome(ast.AsList(x)) }, "() (a 1) (a . b) a", "[] [a 1] error error"},
		"AsSymbol": {func(x ast.Sexpr) string { return outcome(ast.AsSymbol(x)) }, `a "a"`, "a error"},
		"AsString": {func(x ast.Sexpr) string { return outcome(ast.AsString(x)) }, `a "a"`, "error a"},
		"AsBool":   {func(x ast.Sexpr) string { return outcome(ast.AsBool(x)) }, "#t #f ()", "true false error"},
		"AsChar":   {func(x ast.Sexpr) string { return outcome(ast.AsChar(x)) }, `#\a 97`, "97 error"},
		"AsInt":    {func(x ast.Sexpr) string { return outcome(ast.AsInt(x)) }, "-1 1.0 9223372036854775808", "-1 error error"},
		"AsRat":    {func(x ast.Sexpr) string { return outcome(ast.AsRat(x)) }, "2 1/2 0.5", "2/1 1/2 error"},
		"AsFloat":  {func(x ast.Sexpr) string { return outcome(ast.AsFloat(x)) }, "2 1/2 0.25 #e1e20 +i", "2 0.5 0.25 1e+20 error"},
	} {
		var got []string
		for _, datum := range read(t, lexer.Scheme, c.src) {
			got = append(got, c.access(datum))
		}
		if strings.Join(got, " ") != c.results || c.access(nil) != "error" {
			t.Errorf("%s of %s: got %v, want %s", name, c.src, got, c.results)
		}
	}
}

func outcome[T any](value T, err error) string {
	if err != nil {
		return "error"
	}
	return fmt.Sprint(value)
}

func TestFiveMillionItems(t *testing.T) {
	const length = 5_000_000
	src := "(" + strings.Repeat("7 ", length-1) + "7)"
	list := read(t, lexer.Extended, src)[0]
	if list.String() != src {
		t.Error("the list prints differently")
	}
	if same := list; !ast.Equal(list, same) {
		t.Error("the list differs from itself")
	}
	if first, _ := list.(*ast.Pair); ast.Equal(list, first.Cdr) {
		t.Error("the list equals its own rest")
	}
	visited := 0
	ast.Walk(list, func(ast.Sexpr) bool {
		visited++
		return true
	})
	if visited != 1+length {
		t.Errorf("Walk visited %d data", visited)
	}
}
