package lint_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/lint"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// warnings returns the line and the code of each.
func warnings(d lexer.Dialect, src string, opts ...grammar.Option) string {
	var found []string
	for _, w := range lint.Run(src, nil, append(opts, grammar.WithDialect(d))) {
		found = append(found, fmt.Sprint(w.Span.Start().Line, " ", w.Code))
	}
	return strings.Join(found, ", ")
}

func TestCommentsSwitchWarningsOff(t *testing.T) {
	for src, want := range map[string]string{
		"#{1 1}\n;; sexprc: off\n#{2 2}\n; sexprc: on\n#{3 3}":          "1 duplicate-key, 5 duplicate-key",
		"\uFEFF;; sexprc: off \r\n#{2 2}\r\n;; sexprc: off\r\n#{3 3}":   "",
		"[;; sexprc: on\n#{1 1} ;; sexprc: off\n#{2 2}]":                "2 duplicate-key",
		"\"\n;; sexprc: off\n\" #{1 1} ;; sexprc: offside\n#{2 2}":      "3 duplicate-key, 4 duplicate-key",
		";; sexprc: off\n#{1 1 1 1 1}\n;; sexprc: on\n#{1 1}\n#{1 1 1}": "4 duplicate-key, 5 duplicate-key",
	} {
		if got := warnings(lexer.Clojure, src, grammar.WithMaxErrors(2)); got != want {
			t.Errorf("%q: want %q, got %q", src, want, got)
		}
	}
}

func TestIgnoredCodesLeaveRoomForOthers(t *testing.T) {
	ignore := func(c *config.Config) { c.Ignored = []string{"duplicate-key"} }
	if got := warnings(lexer.Clojure, "#{1 1 1}\n:a/", ignore, grammar.WithMaxErrors(1)); got != "2 bad-symbol" {
		t.Errorf("got %q", got)
	}
}

func TestCurlyQuotes(t *testing.T) {
	for src, want := range map[string]string{
		"(display “hello, (big) world”)": `(display "hello, (big) world")`,
		"(f „so“)":                       `(f "so")`,
		"(car ‘(a))":                     "(car '(a))",
		`(f "“a”" #\“ x’ |“|) ; ‘b’`:     "",
	} {
		got := ""
		for _, d := range lint.Run(src, nil, []grammar.Option{grammar.WithDialect(lexer.Scheme)}) {
			got += src[:d.Fix.Span.Start().Offset] + d.Fix.Insert + src[d.Fix.Span.End().Offset:]
		}
		if got != want {
			t.Errorf("%s: want %s, got %s", src, want, got)
		}
	}
}

func TestChecksDeclareTheirCodes(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		for _, w := range lint.Run(arbitrary.Source(t, d), nil, []grammar.Option{grammar.WithDialect(d)}) {
			if !w.Warning || w.Span.IsZero() || !slices.Contains(lint.Codes(), w.Code) {
				t.Fatalf("%#v is no warning, has no place, or has an undeclared code", w)
			}
		}
	})
}

func TestLooseIndentation(t *testing.T) {
	for _, c := range []struct {
		dialect   lexer.Dialect
		src, want string
	}{
		{lexer.WAT, "(func\n  (loop $l (block $b\n    (br $l)\n  ))\n)\n", ""},
		{lexer.Clojure, "#?(:clj\n(defn f [x]\n  (g x)))\n", ""},
		{lexer.PDDL, "(define (problem p)\n(:domain d)\n(:goal (and\n(p a)\n(p b))))\n", ""},
		{lexer.WAT, "(module\n  (func $f\n    (nop)\n  (func $g\n    (nop))))\n", "2 misleading-indent"},
		{lexer.WAT, "(module\n  (func $f\n    (nop))\n    (nop)\n  (func $g\n    (nop)))\n", "3 misleading-indent"},
	} {
		if got := warnings(c.dialect, c.src); got != c.want {
			t.Errorf("%q: want %q, got %q", c.src, c.want, got)
		}
	}
}

func TestTheManualListsEachCheck(t *testing.T) {
	page, err := os.ReadFile("../../docs/mending.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, check := range lint.Checks() {
		if row := "| " + check.Name + " | " + check.Doc + " |"; !strings.Contains(string(page), row) {
			t.Errorf("docs/mending.md lacks %s", row)
		}
	}
}

func FuzzRun(f *testing.F) {
	for _, seed := range []string{
		`"\C-\M-a\N{U+41}\x4" ?\^a #("a" 0 1 b)`, `#:a{:b #"[a]\p{L}{2}" ^:m [#(f %1)] #?(:clj a/b)}`, "`(#2a((1)) a::b ,@#1=c 1d9)",
		`#hash((a . #px"(\\d)")) #"\1" #2u8((1))`, "(let ((a 1)\n  (if “b” \"%{c}\")))",
	} {
		for _, d := range lexer.Dialects() {
			f.Add(uint8(d), seed)
		}
	}
	f.Fuzz(func(t *testing.T, d uint8, src string) {
		opts := []grammar.Option{grammar.WithDialect(lexer.Dialect(d))}
		if _, err := lower.ReadSexprs(src, opts...); err != nil {
			return
		}
		for _, w := range lint.Run(src, nil, opts) {
			if w.Span.Text() == "" || !slices.Contains(lint.Codes(), w.Code) {
				t.Errorf("%v has no place, or has an undeclared code", w)
			}
		}
	})
}
