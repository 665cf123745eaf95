package repl

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/lexer"
)

// A typist is a Console that records its prompts and history.
type typist struct {
	lines, history []string
	prompts        string
}

func (c *typist) ReadLine(earlier []string) (line string, err error) {
	if c.prompts += map[bool]string{false: ">", true: "."}[len(earlier) > 0]; len(c.lines) == 0 {
		return "", io.EOF
	}
	if line, c.lines = c.lines[0], c.lines[1:]; line == "^C" {
		err = ErrCanceled
	}
	return line, err
}

func (c *typist) Remember(line string) { c.history = append(c.history, line) }

func entries(c Console, d lexer.Dialect) (all []string) {
	for {
		entry, err := nextEntry(c, func(string) bool { return false }, []grammar.Option{grammar.WithDialect(d)})
		if errors.Is(err, io.EOF) {
			return all
		}
		all = append(all, entry)
	}
}

func TestEntriesAndHistory(t *testing.T) {
	c := &typist{lines: []string{"(a", "  b) c", "(dropped", "^C", "(d ; note", ")", "%", "'"}}
	if got, want := entries(c, lexer.Extended), []string{"(a\n  b) c", "", "(d ; note\n)", "%", "'"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if want := []string{"(a b) c", "(d ; note", ")", "%"}; !slices.Equal(c.history, want) || c.prompts != ">.>.>.>>.>" {
		t.Errorf("got the history %q and the prompts %s", c.history, c.prompts)
	}
}

func TestBrokenDatumIsOneEntry(t *testing.T) {
	for _, d := range []lexer.Dialect{lexer.Extended, lexer.Scheme} {
		for _, broken := range []string{
			"(f #\\bad\n(g)\n)", "(f \"\\q\"\n(g))", "(f \"a\\q\n)\" (g)\n)", "(f . a b\n(g))", "(f #(1 %)\n(g))", "(f [x\n(g)]\n)",
			"(f #\\( #z\n(g))", "(f ; )\n#z ; (\n(g))", ") (f\n(g))", "#z '\n(g)", "(" + strings.Repeat("#z ", 30) + "\n(g))",
		} {
			if got := entries(&typist{lines: strings.Split(broken+"\nnext", "\n")}, d); !slices.Equal(got, []string{broken, "next"}) {
				t.Errorf("in %v, got %q", d, got)
			}
		}
	}
}

func TestEntriesOfOtherDialects(t *testing.T) {
	for d, whole := range map[lexer.Dialect][]string{
		lexer.Plain:      {"(a {)", "[", "(a ]\nb)"},
		lexer.KiCad:      {"# (", "(a\n  # )\nb)", "(a ; b)"},
		lexer.Racket:     {"#<<END\n(\n\nEND", "(f #<<E\n)\nE\n)", "#hash{\n}", "#&\na"},
		lexer.Clojure:    {"{:a \\(\n:b #{[\n]}}", "^:a\nb", "#_\na"},
		lexer.CommonLisp: {"#+sbcl\n(a)", "#| (\n|#"},
		lexer.Elisp:      {"[?\\(\n?)]"},
		lexer.Guile:      {"#{a (\nb}#", "#!\n(\n!#"},
		lexer.WAT:        {"(; (\n;)", "(a ;; )\n)"},
		lexer.SMT:        {"(|)\n| \"\"\"\n)\")"},
	} {
		c := &typist{lines: strings.Split(strings.Join(whole, "\n"), "\n")}
		if got := entries(c, d); !slices.Equal(got, whole) {
			t.Errorf("in %v, got %q", d, got)
		}
		if slices.Contains(c.history, "(a # ) b)") || slices.Contains(c.history, "(f #<<E ) E )") {
			t.Errorf("in %v, the history changes an entry: %q", d, c.history)
		}
	}
}

func TestCompletions(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("hw.l3", []byte("(define Double 1)"), 0o600); err != nil {
		t.Fatal(err)
	}
	s := NewSession(Config{Request: choose.Request{Default: lang.L3}, Limits: machine.Limits{Calls: 10}, Out: io.Discard})
	if err := s.Load("hw.l3"); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string][]string{
		"(+ Do": {"Double "}, "(con": {"cond", "cons"}, ":lo": {":load "}, ":load h": {"hw.l3"}, "1": nil, "(f ": nil, `"a con`: nil,
	} {
		if _, got := s.Completions(line); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", line, got, want)
		}
	}
}

func TestHistoryLosesNothing(t *testing.T) {
	path, long := filepath.Join(t.TempDir(), "history"), strings.Repeat("x", 100_000)
	if err := os.WriteFile(path, []byte("old\r\n"+long+"\n\xff\nunended"), 0o600); err != nil {
		t.Fatal(err)
	}
	first, second := &history{path: path}, &history{path: path}
	first.load()
	second.load()
	first.add("a")
	second.add("b")
	second.add("b")
	first.add("c")
	if got := first.load(); !slices.Equal(got, []string{"old", long, "\xff", "unended", "a", "b", "c"}) {
		t.Errorf("got %.20q", got)
	}
}

// A probe records, for each write, whether the keyboard takes it for a paste.
type probe struct {
	*keyboard
	pasted []bool
}

func (p *probe) Write(b []byte) (int, error) {
	p.pasted = append(p.pasted, p.pasting.Load())
	return len(b), nil
}

func (*probe) Close() error { return nil }

func TestPastedTabs(t *testing.T) {
	for keys, want := range map[string]bool{"(f a\tb)": true, "\t(f)\t": true, "(dou\t": false, "c\t\t": false} {
		p := &probe{keyboard: &keyboard{}}
		if p.relay(strings.NewReader(keys), p); p.pasted[0] != want {
			t.Errorf("%q: pasted is %v", keys, p.pasted[0])
		}
	}
}
