package format_test

import (
	"cmp"
	"testing"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

func TestMeaningStaysForAFilesOwnTools(t *testing.T) {
	for _, c := range []struct {
		dialect   lexer.Dialect
		width     int
		src, want string // want is empty if it is src
	}{
		{lexer.Extended, 1, "(F.Cu)\n", ""},
		{lexer.Extended, 9, "(max 1 .5)\n", "(max 1\n     .5)\n"},
		{lexer.Extended, 0, "(a(b)c)\n", "(a (b) c)\n"},
		{lexer.Scheme, 0, "(f a' b a''  b ' c)\n", "(f a' b a'' b 'c)\n"},
		{lexer.Scheme, 0, "(f a'\n   b)\n", ""},
		{lexer.Scheme, 0, "(%{bin:x} a[0][1] \"a\"\"b\" , @x)\n", ""},
		{lexer.Scheme, 0, "(f #\\ \n   #\\  )\n", "(f #\\ \n   #\\ )\n"},
		{lexer.Scheme, 0, "#:port 80 #:a #:b c\n", "#:port 80\n#:a #:b\nc\n"},
		{lexer.Guile, 0, "( .x)\n", ""},
		{lexer.Racket, 0, "(f #<<E\n a \nE\n)\n", "(f #<<E\n a \nE\n   )\n"},
		{lexer.Racket, 0, "#! \n", ""},
		{lexer.Elisp, 0, "(f ? \n   ?\\  )\n", "(f ? \n   ?\\ )\n"},
		{lexer.Elisp, 0, " ;;;###autoload\n(a\n;;;###autoload\n b)\n", ""},
		{lexer.CommonLisp, 14, "(f #+a b #-a , .c)\n", "(f #+a b\n   #-a , .c)\n"},
		{lexer.Clojure, 1, "[1,2 #inst \"x\" #_ y]\n", "[1,2\n #inst \"x\"\n #_ y]\n"},
		{lexer.Clojure, 0, "{:a (f), :b ~ @c}\n", ""},
		{lexer.Plain, 5, "  # (rule  old (min 1)) \n(a)\n", ""},
		{lexer.Plain, 5, "(a\n# (b)\n)\n", "(a\n# (b)\n  )\n"},
		{lexer.Plain, 5, "(a b #c)\n(d) #e f\n", "(a\n  b #c)\n(d) #e f\n"},
		{lexer.Plain, 5, "(a;b (c d e)\n)\n", "(a;b (c d e)\n  )\n"},
		{lexer.Plain, 0, "(|f(a)| #(1)(2))\n", "(|f(a)| #(1) (2))\n"},
		{lexer.KiCad, 0, "(a\n # off )\n b) #c\n", "(a\n\t# off )\n\tb) #c\n"},
		{lexer.KiCad, 0, "(kicad_pcb (version 1) (generator \"a\") (generator_version \"9.0\")\n)", ""},
		{lexer.Sexplib, 0, "(echo \"\\| a\n      \"\\| b\n   )\n", "(echo \"\\| a\n      \"\\| b\n )\n"},
		{lexer.Sexplib, 0, "\"\\| no line end", ""},
		{lexer.WAT, 0, "( ;a (;b;) ; )\n", "( ;a (;b;) ;)\n"},
	} {
		got, err := format.Source(c.src, grammar.WithDialect(c.dialect), format.WithWidth(c.width))
		if want := cmp.Or(c.want, c.src); got != want {
			t.Errorf("%v: %q became %q, %v; want %q", c.dialect, c.src, got, err, want)
		}
	}
}
