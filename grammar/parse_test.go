package grammar_test

import (
	"errors"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

func diagnosticsOf(err error) (list lexer.Diagnostics) {
	var one *lexer.Diagnostic
	if !errors.As(err, &list) && errors.As(err, &one) {
		list = lexer.Diagnostics{one}
	}
	return list
}

var engines = map[string]grammar.Option{
	"generated":  grammar.WithEngine(grammar.Generated),
	"participle": grammar.WithEngine(grammar.Participle),
}

func TestParseKeepsTheGoodData(t *testing.T) {
	for name, engine := range engines {
		file, err := grammar.Parse("f", "(a 0x1F)\n(b . )\n#;c 'D", engine)
		if got := positionsOf(err); len(got) != 1 || got[0] != "f:2:6" {
			t.Errorf("%s: errors at %v, want one at f:2:6", name, got)
		}
		if len(file.Items) != 2 || len(file.Comments) != 1 {
			t.Fatalf("%s: got %d data and %d comments, want 2 and 1", name, len(file.Items), len(file.Comments))
		}
		if symbol := file.Items[1].Quoted.Datum.Symbol; symbol.Text != "D" || symbol.Pos.String() != "f:3:6" || symbol.EndPos.Column != 7 {
			t.Errorf("%s: got %q from %v to %v", name, symbol.Text, symbol.Pos, symbol.EndPos)
		}
	}
}

func TestDepthLimit(t *testing.T) {
	for _, nest := range []struct{ open, innermost, close string }{
		{"(", "", ")"}, {"[", "", "]"}, {"#(", "", ")"}, {"'", "a", ""}, {",@", "a", ""}, {"#`", "a", ""},
		{"#0=", "a", ""}, {"#;", "", " a"}, {"#|", "", "|#"}, {"(a . ", "b", ")"},
	} {
		for name, engine := range engines {
			parse := func(depth int, opts ...grammar.Option) error {
				src := strings.Repeat(nest.open, depth) + nest.innermost + strings.Repeat(nest.close, depth)
				_, err := grammar.Parse("", src, append(opts, engine, grammar.WithDialect(lexer.Scheme))...)
				return err
			}
			if err := parse(50, grammar.WithMaxDepth(50)); err != nil {
				t.Errorf("%s, %s at the limit: %v", name, nest.open, err)
			}
			for limit, err := range map[int]error{50: parse(51, grammar.WithMaxDepth(50)), 10_000: parse(3_000_000)} {
				found := diagnosticsOf(err)
				if len(found) != 1 || !strings.Contains(found[0].Hint, "--max-depth") || found[0].Span.Start().Offset != limit*len(nest.open) {
					t.Errorf("%s, %s past the limit of %d: got %v", name, nest.open, limit, err)
				}
			}
		}
	}
}

func TestSizeLimit(t *testing.T) {
	for _, datum := range []string{"(a b c d e)", `"123456789"`, "abcdefghijk", "'      (a)", "#;(1 2 3 4)"} {
		src := "x " + datum + " y"
		if _, err := grammar.Parse("", src, grammar.WithMaxDatumSize(len(datum))); err != nil {
			t.Errorf("%s at the limit: %v", datum, err)
		}
		_, err := grammar.Parse("", src, grammar.WithMaxDatumSize(len(datum)-1))
		if found := diagnosticsOf(err); len(found) != 1 || found[0].Span.String() != "1:3" || !strings.Contains(found[0].Hint, "--max-datum-size") {
			t.Errorf("%s past the limit: got %v", datum, err)
		}
	}
}

func TestErrorLimit(t *testing.T) {
	for _, src := range []string{strings.Repeat("(% a) ", 100), "(" + strings.Repeat("% ", 100) + ")", strings.Repeat("(a (b)\n", 100)} {
		_, err := grammar.Parse("", src)
		found := diagnosticsOf(err)
		if len(found) != 20 {
			t.Fatalf("%.10q: got %d diagnostics, want 20", src, len(found))
		}
		if notes := found[19].Notes; len(notes) == 0 || !strings.Contains(notes[len(notes)-1].Message, "--max-errors") {
			t.Errorf("%.10q: the last diagnostic does not name the flag: %v", src, notes)
		}
	}
}

func TestBadOptions(t *testing.T) {
	for want, opt := range map[string]grammar.Option{
		"--max-depth": grammar.WithMaxDepth(1 << 30), "--max-datum-size": grammar.WithMaxDatumSize(0),
		"--max-digits": grammar.WithMaxDigits(-1), "--max-errors": grammar.WithMaxErrors(0), "dialect": grammar.WithDialect(99),
	} {
		if _, err := grammar.Parse("", "a", opt); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error about %s", err, want)
		}
	}
}

// A prompt relies on this to know when to ask for another line.
func TestFirstLinesOfValidTextAreOnlyIncomplete(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		// One cut of each text, since every cut sets off a search for the lost brackets.
		lines := strings.SplitAfter(arbitrary.Source(t, d), "\n")
		start := strings.Join(lines[:rapid.IntRange(1, len(lines)).Draw(t, "lines")], "")
		_, err := grammar.Parse("", start, grammar.WithDialect(d))
		for _, found := range diagnosticsOf(err) {
			if !found.Incomplete {
				t.Fatalf("%q: %v is not marked incomplete", start, found)
			}
		}
	})
}

func TestWrongInputIsNotIncomplete(t *testing.T) {
	for _, src := range []string{")", "(a . b c)", "(a #;)", "#true", "(1.5a"} {
		_, err := grammar.Parse("", src)
		if found := diagnosticsOf(err); len(found) == 0 || found[len(found)-1].Incomplete {
			t.Errorf("%q: got %v, want a mistake that more input cannot mend", src, err)
		}
	}
}

func TestFixes(t *testing.T) {
	for _, c := range []struct{ name, broken, want string }{
		{"lost at the end", "(a (b)", "(a (b))"},
		{"lost before the next form", "(a\n  (b)\n(c)\n", "(a\n  (b))\n(c)\n"},
		{"lost inside", "(let ((a 1)\n  (f a))\n(c)", "(let ((a 1))\n  (f a))\n(c)"},
		{"lost before a comment", "(if (a b ; why\n    c)", "(if (a b) ; why\n    c)"},
		{"lost under tabs", "(a\t(b\n\t(c))", "(a\t(b)\n\t(c))"},
		{"lost with CR line ends", "(a (b\r   (c))\r(d)", "(a (b)\r   (c))\r(d)"},
		{"lost square", "(let ([a 1\n      [b 2]) a)", "(let ([a 1]\n      [b 2]) a)"},
		{"lost before a square", "(let ([a (f 1]) a)", "(let ([a (f 1)]) a)"},
		{"two lost", "(a (b (c\n(d)", "(a (b (c)))\n(d)"},
		{"lost in an unindented body", "(library\n(a)\n(b (c\n   (d))\n(e)\n)", "(library\n(a)\n(b (c)\n   (d))\n(e)\n)"},
		{"surplus at the end", "(a))", "(a)"},
		{"surplus inside", "(a (b c))\n   (d))", "(a (b c)\n   (d))"},
		{"surplus on one line", "(a (b)) c)", "(a (b) c)"},
		{"surplus in squares", "([a (b))\n  c])", "([a (b)\n  c])"},
		{"wrong kind", "(a (b] c)", "(a (b) c)"},
		{"closing quote", "(a \"b c)\n(d \"e\")", "(a \"b c\")\n(d \"e\")"},
		{"closing quote before a string", `(a "b "c" (d))`, `(a "b" "c" (d))`},
		{"opening quote", "(a b\")\n(d \"e\")", "(a \"b\")\n(d \"e\")"},
		{"quote after a long string", "(a \"one\n two\"\n (b \"c))\n(d)", "(a \"one\n two\"\n (b \"c\"))\n(d)"},
	} {
		_, err := grammar.Parse("", c.broken, grammar.WithDialect(lexer.Scheme))
		found := diagnosticsOf(err)
		if len(found) != 1 || found[0].Fix == nil {
			t.Errorf("%s: want one diagnostic with a fix, got %v", c.name, err)
			continue
		}
		fix := found[0].Fix
		if got := c.broken[:fix.Span.Start().Offset] + fix.Insert + c.broken[fix.Span.End().Offset:]; got != c.want {
			t.Errorf("%s: the fix gives %q, want %q", c.name, got, c.want)
		}
	}
}
