package grammar_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/grammar"
)

func TestBuildReportsTheFurthestPoint(t *testing.T) {
	type server struct {
		Port int    `parser:"'(' 'server' ( '(' 'port' @Number ')'"`
		Host string `parser:"| '(' 'host' @( String | ~( 'none' | ')' ) ) ')' )* ')'"`
	}
	for src, want := range map[string]string{
		`(server (port "80"))`: "1:15: expected a number, found `\"80\"`",
		`(server (prot 80))`:   "1:10: expected `port` or `host`, found `prot`",
		`(server (port 80) 1)`: "1:19: expected `(` or `)`, found `1`",
		`(server (host none))`: "1:15: expected a string, found `none`",
		`(server (port 1.5))`:  "1:15: expected an integer that fits here, found `1.5`",
	} {
		expect[server](t, src, want)
		expect[server](t, src, want, with(participle.UseLookahead(-1)))
	}
}

func TestBuildExplainsALiteralThatFoldingHides(t *testing.T) {
	type upper struct {
		Seen bool `parser:"@'Port'"`
	}
	expect[upper](t, "Port", "1:1: expected `Port`, found `Port` (it reads as `port`, and the grammar's literal must be spelled so)")
	expect[upper](t, "Port", "{true}", with(participle.CaseInsensitive("Symbol")))
}

var errOdd = errors.New("the number is odd")

type even struct{ Text string }

func (e *even) Parse(tokens *plexer.PeekingLexer) error {
	switch tokens.Peek().Value {
	case "1":
		return errOdd
	case "2":
		e.Text = tokens.Next().Value
		return nil
	case "3":
		tokens.Next()
		return participle.Errorf(tokens.Peek().Pos, "nothing may follow 3")
	}
	return participle.NextMatch
}

type listOf[T any] struct {
	Items []T `parser:"'(' @@* ')'"`
}

func TestBuildPassesOnYourErrors(t *testing.T) {
	custom := with(participle.ParseTypeWith(func(tokens *plexer.PeekingLexer) (any, error) {
		var e even
		return &e, e.Parse(tokens)
	}))
	expect[listOf[even]](t, "(2 2)", "{[{2} {2}]}")
	expect[listOf[even]](t, "(2 x)", "1:4: expected an even or `)`, found `x`")
	expect[listOf[even]](t, "(2 1)", "1:4: the number is odd")
	expect[listOf[any]](t, "(2 1)", "1:4: the number is odd", custom)
	expect[listOf[any]](t, "(3 2)", "1:4: nothing may follow 3", custom)
	if _, err := grammar.MustBuild[even]().Parse("", "1"); !errors.Is(err, errOdd) {
		t.Errorf("%v does not wrap its cause", err)
	}
}

type (
	maybe struct {
		Name string `parser:"@Symbol?"`
	}
	byPointer struct {
		Value int `parser:"@Number"`
	}
)

func (*byPointer) statement() {}

func (p *byPointer) String() string { return fmt.Sprint("&", p.Value) }

// participle panics on the first two, gives up on the third, and keeps a
// capture from the branch that it left in the last.
func TestBuildHasNoneOfParticiplesFaults(t *testing.T) {
	type choice struct {
		Name   maybe `parser:"'(' ( @@"`
		Number int   `parser:"| @Number ) ')'"`
	}
	for src, want := range map[string]string{"(a)": "{{a} 0}", "(1)": "{{} 1}", "()": "{{} 0}"} {
		expect[choice](t, src, want)
	}
	expect[script](t, "1 2", "{[&1 &2]}", with(participle.Union[statement](printing{}, &byPointer{})))
	expect[listOf[maybe]](t, "(a b)", "{[{a} {b}]}")
	type retreat struct {
		First  string `parser:"  @String"`
		Name   maybe  `parser:"  @@ '!'"`
		Second string `parser:"| @String"`
	}
	expect[retreat](t, `"a"`, "{ {} a}")
}

func TestBuildLimitsRecursion(t *testing.T) {
	type chain struct {
		Next *chain `parser:"'a' @@?"`
	}
	parser := grammar.MustBuild[chain](grammar.WithMaxDepth(50))
	if _, err := parser.Parse("", strings.Repeat("a ", 50)); err != nil {
		t.Error(err)
	}
	if _, err := parser.Parse("", strings.Repeat("a ", 5000)); err == nil || !strings.HasPrefix(err.Error(), "1:103: nested more than 50 levels") {
		t.Errorf("got %v", err)
	}
}

func TestBuildSurvivesTheHighestDepth(t *testing.T) {
	type nest struct {
		A *struct {
			B *struct {
				C *struct {
					Items []listOf[nest] `parser:"( ( @@ | 'x' )+ )?"`
				} `parser:"@@"`
			} `parser:"@@"`
		} `parser:"@@"`
	}
	const depth = 50_000
	_, err := grammar.MustBuild[nest](grammar.WithMaxDepth(depth)).Parse("", strings.Repeat("(", depth)+strings.Repeat(")", depth))
	if err == nil || !strings.Contains(err.Error(), "nested more than 40000 levels") {
		t.Errorf("got %v", err)
	}
}

// A counter counts how often it is parsed.
type counter interface{}

func TestBuildBacktracksInLinearTime(t *testing.T) {
	type nest struct {
		X    *nest   `parser:"  '(' @@ 'x' ')'"`
		Y    *nest   `parser:"| '(' (?= @@ ) @@ 'y' ')'"`
		Leaf counter `parser:"| @@"`
	}
	const depth = 18
	for _, lookahead := range []int{1, -1} {
		for _, leaf := range []string{"leaf", "wrong"} {
			calls := 0
			parser := grammar.MustBuild[nest](with(participle.UseLookahead(lookahead), participle.ParseTypeWith(func(tokens *plexer.PeekingLexer) (counter, error) {
				if calls++; tokens.Peek().Value != "leaf" {
					return nil, participle.NextMatch
				}
				return tokens.Next(), nil
			})))
			_, err := parser.Parse("", strings.Repeat("(", depth)+leaf+strings.Repeat(" y)", depth))
			if fits := leaf == "leaf" && lookahead < 0; fits != (err == nil) || calls > 20*depth {
				t.Errorf("lookahead %d, %s: %d calls, %v", lookahead, leaf, calls, err)
			}
		}
	}
}
