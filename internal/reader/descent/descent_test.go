package descent_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/tags"
	"github.com/sexprc/sexprc/lexer"
)

// The terminals of the grammars here.
const (
	a = iota
	b
	c
	atom
	end
)

type (
	parser = descent.Parser
	// A part is a piece of a tag, as generated code would have it.
	part func(*parser) descent.Result
)

func take(terminal int) part { return func(p *parser) descent.Result { return p.Take(terminal) } }

func keep(x part) part { return func(p *parser) descent.Result { return p.Keep(0, p.Mark(), x(p)) } }

func sequence(parts ...part) part {
	return func(p *parser) descent.Result {
		for i, x := range parts {
			if r := x(p); r != descent.Match && i == 0 {
				return r
			} else if r != descent.Match {
				return descent.Failed
			}
		}
		return descent.Match
	}
}

func either(x, y part) part {
	return func(p *parser) descent.Result {
		branch := p.Branch(descent.NoMatch)
		_ = p.Settles(&branch, x(p)) || p.Settles(&branch, y(p))
		return p.Join(&branch)
	}
}

func optional(x part) part {
	return func(p *parser) descent.Result { return p.Optional(p.Mark(), x(p)) }
}

func repeated(x part) part {
	return func(p *parser) descent.Result {
		branch := p.Branch(descent.Match)
		for p.Again(&branch, x(p)) {
		}
		return p.Join(&branch)
	}
}

// run parses src with one production. It shows each capture, or else the mistake.
func run(root part, lookahead int, src string, show func(*parser, descent.Capture) any) string {
	word := func(text string) descent.Terminal {
		return descent.Terminal{Kinds: 1 << scan.Symbol, Text: text, Names: []string{"`" + text + "`"}}
	}
	program := descent.Program{
		Lookahead: lookahead,
		Terminals: []descent.Terminal{
			a: word("a"), b: word("b"), c: word("c"),
			atom: {Kinds: scan.Atoms, Names: []string{"an atom"}}, end: {Kinds: 1 << scan.EOF, Names: []string{"the end"}},
		},
		Productions: []descent.Production{{Form: tags.Tagged, Rule: descent.Rule{Match: root, Build: func(p *parser) any {
			var shown []string
			for _, capture := range p.Captures() {
				shown = append(shown, fmt.Sprint(show(p, capture)))
			}
			return strings.Join(shown, ",")
		}}}},
	}
	program.Productions[0].Gate.Admit(program.Terminals[atom])
	in := source.Whole(src, config.New(grammar.WithDialect(lexer.Scheme)))
	node, _, mistakes := program.Run(descent.Text{Input: in, Parts: []descent.Stretch{{End: len(src)}}})
	if mistakes != nil {
		return fmt.Sprint(mistakes[0].Span, ": ", mistakes[0].Message)
	}
	return node.(string)
}

func text(p *parser, capture descent.Capture) any { return p.Text(capture) }

func TestConstructs(t *testing.T) {
	abOrAC := either(sequence(keep(take(a)), take(b)), keep(sequence(take(a), take(c))))
	notB := func(p *parser) descent.Result { return p.Not(p.Hush(), p.Take(b)) }
	beforeB := func(p *parser) descent.Result { return p.Ahead(p.Mark(), p.Take(b)) }
	for _, c := range []struct {
		name      string
		root      part
		lookahead int
		src, want string
	}{
		{"a branch that is given up leaves no capture", abOrAC, 1, "a c", "ac"},
		{"a branch that got too far stands", abOrAC, 0, "a c", "1:3: expected `b`, found `c`"},
		{"an error has all that fits at the furthest token", abOrAC, 1, "a a", "1:3: expected `b` or `c`, found `a`"},
		{"the root must take all", keep(take(a)), 1, "a b", "1:3: expected the end, found `b`"},
		{"an empty alternative goes last", either(optional(take(a)), keep(take(b))), 1, "b", "b"},
		{"turns that take nothing end", repeated(optional(keep(take(a)))), 1, "a a", "a,a"},
		{"a negation takes one token", sequence(repeated(keep(notB)), take(b)), 1, "c 1 b", "c,1"},
		{"a look ahead takes none", sequence(beforeB, keep(take(atom))), 1, "b", "b"},
	} {
		if got := run(c.root, c.lookahead, c.src, text); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestCapturedValues(t *testing.T) {
	small := func(p *parser, c descent.Capture) any { return p.Int(c, 8) }
	for _, c := range []struct {
		show      func(*parser, descent.Capture) any
		src, want string
	}{
		{text, `"a\x41;" |b c| #\space #x1F #true`, "aA,b c, ,#x1F,#t"},
		{small, `#x1F 010 -8/2 #\a`, "31,10,-4,97"},
		{small, "1 128", "1:3: `128` is out of range"},
		{small, "1.5", "1:1: expected an integer that fits here, found `1.5`"},
		{func(p *parser, c descent.Capture) any { return p.Float(c, 64) }, "1/4 1e2 7", "0.25,100,7"},
		{func(p *parser, c descent.Capture) any { return p.Bool(c) }, `#f #false "#f" a`, "false,false,true,true"},
	} {
		if got := run(repeated(keep(take(atom))), 1, c.src, c.show); got != c.want {
			t.Errorf("%s: got %q, want %q", c.src, got, c.want)
		}
	}
}

// Both alternatives parse the same nested production, so each level would double the work.
func TestBacktrackingIsNotExponential(t *testing.T) {
	const depth = 20
	calls := 0
	nested := func(p *parser) descent.Result { return p.Child(0, 0) }
	choice := either(sequence(take(a), optional(nested), take(b)), sequence(take(a), optional(nested), take(c)))
	counted := func(p *parser) descent.Result {
		calls++
		return choice(p)
	}
	got := run(counted, 1000, strings.Repeat("a ", depth)+strings.Repeat("c ", depth), func(*parser, descent.Capture) any { return "nested" })
	if got != "nested" || calls > 4*depth {
		t.Errorf("got %q after %d calls", got, calls)
	}
}
