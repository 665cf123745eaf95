package layout_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/layout"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func in(d lexer.Dialect) *config.Config { return config.New(grammar.WithDialect(d)) }

// unmarked returns a text without its carets, and their offsets in it.
func unmarked(marked string) (text string, start, end int) {
	return strings.ReplaceAll(marked, "‸", ""), strings.Index(marked, "‸"),
		strings.LastIndex(strings.Replace(marked, "‸", "", strings.Count(marked, "‸")-1), "‸")
}

func TestRangeChangesOnlyItsLines(t *testing.T) {
	for _, c := range []struct {
		dialect    lexer.Dialect
		text, want string
	}{
		{lexer.Scheme, "(a  b)\n   (when  x  \n(f‸   y)  \n(g  z) )", "(a  b)\n   (when  x  \n     (f y)\n(g  z) )"},
		{lexer.Scheme, "(when x\n‸(f\ny)\n‸(g))\n", "(when x\n  (f\n   y)\n(g))\n"},
		{lexer.Scheme, "(a  b)\n‸(c   d)\n‸", "(a  b)\n(c d)\n"},
		{lexer.Scheme, "(frob a\n  b\nc‸)\n", "(frob a\n  b\n  c)\n"},
		{lexer.Scheme, "(when x\n‸   )\n", "(when x\n  )\n"},
		{lexer.Scheme, "\ufeff ‸( a )\r\n\r\n( b )\r\n", "\ufeff(a)\r\n\r\n( b )\r\n"},
		{lexer.Scheme, "( a )\n\n ‸( b )\n\n ( c )‸\n\n( d )", "( a )\n\n(b)\n\n(c)\n\n( d )"},
		{lexer.Scheme, "(a  \"b\n ‸ c\" d   e )\n", "(a  \"b\n  c\" d e)\n"},
		{lexer.Scheme, "(a  \"b\n ‸ \nc\" )\n", "(a  \"b\n  \nc\" )\n"},
		{lexer.Scheme, ";; sexprc: off\n‸( a )\n", ";; sexprc: off\n( a )\n"},
		{lexer.WAT, "(module\n\t(func\n‸(nop)\n\t)\n)\n", "(module\n\t(func\n\t\t(nop)\n\t)\n)\n"},
	} {
		text, start, end := unmarked(c.text)
		if got, err := layout.Range(text, start, end, in(c.dialect)); got != c.want {
			t.Errorf("%q became %q, %v; want %q", c.text, got, err, c.want)
		}
	}
}

func TestRangeKeepsTheData(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		text := arbitrary.Source(t, d)
		want, err := tokens(text, d)
		if _, mistakes := lower.ReadSexprs(text, grammar.WithDialect(d)); err != nil || mistakes != nil {
			return
		}
		start := rapid.IntRange(0, len(text)).Draw(t, "start")
		end := rapid.IntRange(start, len(text)).Draw(t, "end")
		out, err := layout.Range(text, start, end, in(d))
		above := text[:strings.LastIndexAny(text[:start], "\r\n")+1]
		_, below, _ := strings.Cut(text[end:], "\n")
		if got, _ := tokens(out, d); err != nil || got != want || !strings.HasPrefix(out, above) || !strings.HasSuffix(out, below) {
			t.Fatalf("%q from %d to %d became %q, %v", text, start, end, out, err)
		}
	})
}

func tokens(text string, d lexer.Dialect) (all string, err error) {
	for token, err := range grammar.Tokens(strings.NewReader(text), grammar.WithDialect(d)) {
		if err != nil {
			return "", err
		}
		if token.Kind == "LineComment" || token.Kind == "HereString" {
			token.Text = strings.TrimRight(token.Text, " \t\r")
		}
		all += token.Text + "\x00"
	}
	return all, nil
}

func TestIndentationOfUnfinishedCode(t *testing.T) {
	const none = "none"
	for _, c := range []struct {
		dialect    lexer.Dialect
		text, want string
	}{
		{lexer.Scheme, "(define (f x)\n‸", "  "},
		{lexer.Scheme, "(define\n‸", "  "},
		{lexer.Scheme, "(define (f x)\n  (if (null? x)\n‸))", "      "},
		{lexer.Scheme, "(let ((a 1)\n‸", "      "},
		{lexer.Scheme, "(let ((a 1)) ; c\n\n‸   (f", "  "},
		{lexer.Scheme, "(frob\n‸", " "},
		{lexer.Scheme, "(frob a\n‸", "      "},
		{lexer.Scheme, "(frob a\n  b\n‸", "  "},
		{lexer.Scheme, "'(1 2 '\n‸", "  "},
		{lexer.Scheme, "(a))) #<\n(when b\n‸", "  "},
		{lexer.Scheme, "(define (f)\n  (g)\n\n(define (h)\n  1)\n‸", ""},
		{lexer.Scheme, "(a)\n‸  b", ""},
		{lexer.Scheme, "(a \"b\n‸", none},
		{lexer.Scheme, "(a #| b\n‸ |#)", none},
		{lexer.Elisp, "(if a\n‸", "    "},
		{lexer.Elisp, "(if a\n    b\n‸", "  "},
		{lexer.Elisp, "(defmacro m (a b) (declare (indent 1)))\n\n(m x\n‸", "  "},
		{lexer.Elisp, "'( :a 1\n‸", "   "},
		{lexer.CommonLisp, "(loop for x in y\n   do (f)\n‸", "   "},
		{lexer.Clojure, "(defn f [x]\n  (let [a {:b 1\n‸}]))", "           "},
		{lexer.WAT, "(module\n‸", "  "},
		{lexer.WAT, "(module\n    (func\n        (loop $l (block $b\n‸", "            "},
		{lexer.WAT, "(module\n\t(func\n\t\tblock\n‸", "\t\t\t"},
		{lexer.WAT, "(module\n  (func\n    block\n      nop\n‸      end", "    "},
		{lexer.WAT, "(module\n  (func\n    nop\n‸)", "  "},
		{lexer.PDDL, "(define (domain d)\n  (:action a\n    :effect (and (p)\n                 (q)\n‸", "                 "},
		{lexer.KiCad, "(a\n\t(b\n‸", "\t\t"},
	} {
		text, line, _ := unmarked(c.text)
		got, ok := layout.Indentation(text, line, in(c.dialect))
		if !ok {
			got = none
		}
		if got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestAnEditorsStepYieldsToTheFileAndTheDialect(t *testing.T) {
	for _, c := range []struct {
		dialect    lexer.Dialect
		text, want string
	}{
		{lexer.WAT, "(module\n(func))\n", "(module\n\t(func))\n"},
		{lexer.WAT, "(module\n   (func\nnop))\n", "(module\n   (func\n      nop))\n"},
		{lexer.Scheme, "(begin\na)\n", "(begin\n  a)\n"},
	} {
		settings := in(c.dialect)
		settings.Step = "\t"
		if got, err := layout.Text(c.text, settings); got != c.want {
			t.Errorf("%q became %q, %v; want %q", c.text, got, err, c.want)
		}
	}
}

func FuzzIndentation(f *testing.F) {
	for _, d := range lexer.Dialects() {
		f.Add("(let ((a 1)] ; b\n\t'))) (#; (f .\n\f\n \"x", uint8(d))
	}
	f.Fuzz(func(t *testing.T, text string, dialect uint8) {
		dialects := lexer.Dialects()
		c, line := in(dialects[int(dialect)%len(dialects)]), 0
		for own := range strings.Lines(text[:min(len(text), 500)]) {
			if line += len(own); strings.HasSuffix(own, "\n") {
				if indent, _ := layout.Indentation(text, line, c); strings.Trim(indent, " \t") != "" {
					t.Fatalf("at %d: %q", line, indent)
				}
			}
		}
	})
}

func BenchmarkIndentation(b *testing.B) {
	text := strings.Repeat("(define (f x)\n  (let ((y (* x x)))\n    (+ y 1)))\n\n", 2000) + "(define (g)\n"
	for b.Loop() {
		layout.Indentation(text, len(text), in(lexer.Scheme))
	}
}
