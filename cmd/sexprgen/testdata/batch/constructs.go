package main

import (
	"errors"
	"math/big"
	"net/netip"
	"strings"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

func constructs() {
	compare[Groups](true, []string{"( a b c 1 2 )", "( x )", `( a "s" - 4 )`, "( )"})
	compare[Negations](true, []string{"a b 1 end x", `"a" end`, "stop 1 a end 2"})
	compare[Backtracking](true, []string{"a b c 1", "a b d 2", "a b 3", "a 1 a b 2"})
	compare[Methods](true, []string{"( a b ) x y 127.0.0.1 between 1 2 custom a", "( ) 10.0.0.1 between 2 1"},
		participle.ParseTypeWith(parseCustom))
	compare[Program](true, []string{"( let ( ( x 1 ) ( y 2.5 ) ) ( if x ( f y ) 3 ) ) a", "( ( lambda ( a b ) a ) 1 2 )"},
		participle.Union[Expr](&Let{}, &Lambda{}, &If{}, &Call{}, &Whole{}, &Real{}, &Name{}))
}

type Groups struct {
	Tokens []plexer.Token
	Joined *string  `parser:"'(':LParen ( @( Symbol Symbol? )"`
	More   []string `parser:"  [ @'c' | @'':String ] { @Symbol (?= Symbol) } )!"`
	Signed []int    `parser:"( (?! '-') @Number )*"`
	Minus  float32  `parser:"@( '-' Number )? ')' EOF"`
}

type Negations struct {
	Before []string     `@~( "end" | "stop" )*`
	Other  bool         `( @"stop" ( !"end" )+ )? "end"`
	Last   plexer.Token `( (?! EOF) @"" )?`
}

type Backtracking struct {
	Items []struct {
		First  string `parser:"( @'a' 'b' 'c'"`
		Second string `parser:"| @'a' 'b' 'd'"`
		Third  string `parser:"| @( 'a' 'b'? ) )"`
		counted
	} `parser:"@@+"`
}

type counted struct {
	Count uint8 `parser:"@Number"`
}

type Methods struct {
	Joined  joined     `parser:"'(' @( Symbol* ) ')'"`
	Each    []*joined  `parser:"@( 'x' 'y' )?"`
	Address netip.Addr `parser:"@Symbol"`
	Ranges  []between  `parser:"@@*"`
	Custom  custom     `parser:"@@?"`
}

type joined struct{ Text string }

func (j *joined) Capture(values []string) error {
	j.Text += "<" + strings.Join(values, ",") + ">"
	return nil
}

func (j joined) String() string {
	return strings.Join(strings.FieldsFunc(j.Text, func(r rune) bool { return strings.ContainsRune("<,>", r) }), " ")
}

type between struct{ Low, High string }

func (b between) String() string { return "between " + b.Low + " " + b.High }

func (b *between) Parse(tokens *plexer.PeekingLexer) error {
	if tokens.Peek().Value != "between" {
		return participle.NextMatch
	}
	tokens.Next()
	if b.Low, b.High = tokens.Next().Value, tokens.Next().Value; b.Low > b.High {
		return errors.New("the range is empty")
	}
	return nil
}

type custom interface{}

func parseCustom(tokens *plexer.PeekingLexer) (custom, error) {
	if tokens.Peek().Value != "custom" {
		return nil, participle.NextMatch
	}
	if tokens.Next(); tokens.Peek().EOF() {
		return nil, errors.New("the word is missing")
	}
	return customWord(tokens.Next().Value), nil
}

type customWord string

func (w customWord) String() string { return "custom " + string(w) }

type (
	Program struct {
		Body []Expr `parser:"@@*"`
	}
	Expr interface{}
	Let  struct {
		Pos      plexer.Position
		Bindings []Binding `parser:"'(' 'let' '(' @@* ')'"`
		Body     Expr      `parser:"@@ ')'"`
	}
	Binding struct {
		Name  string `parser:"'(' @Symbol"`
		Value Expr   `parser:"@@ ')'"`
	}
	Lambda struct {
		Names []string `parser:"'(' 'lambda' '(' @Symbol* ')'"`
		Body  []Expr   `parser:"@@+ ')'"`
	}
	If struct {
		Parts []Expr `parser:"'(' 'if' @@ @@ @@? ')'"`
	}
	Call struct {
		Parts []Expr `parser:"'(' @@+ ')'"`
	}
	Whole struct {
		Value int `parser:"@Number"`
	}
	Real struct {
		Value float64 `parser:"@Number"`
	}
	Name struct {
		Text string `parser:"@Symbol"`
	}
)

func values() {
	compare[Values](false, []string{
		`( #f #\7 1/3 1.10 x 1 2 ) ( #t #f ) ( a 1 ) ( "a" b ) ( 1 2 ) ( ) '( a #;b ) c d`,
		`( #t #\a 2.50 010 y ) ( ) ( ) ( ) ( ) ( z ) 1`,
	})
	// The generator finds these members by their methods.
	members := []shape{circle{}, &square{}}
	compare[Shapes](false, []string{"( a ) ( 1 ) ( ) circle 1 square 2 circle 3"}, participle.Union(members...))
}

// These names are also those of variables and imports in generated code.
type (
	p        string
	c        bool
	n        uint16
	position plexer.Position
)

type Values struct {
	grammar.Node
	Bool    c                `parser:"'(' @Boolean"`
	Rune    *rune            `parser:"@Char"`
	Ratio   big.Rat          `parser:"@Number"`
	Spelled p                `parser:"@Number"`
	Token   *plexer.Token    `parser:"@Symbol"`
	Bigs    []*big.Int       `parser:"@Number* ')'"`
	Bools   *[]bool          `parser:"'(' @( Boolean* ) ')'"`
	Any     []any            `parser:"'(' @( Symbol | Number )* ')'"`
	Texts   []*p             `parser:"'(' @( String | Symbol )* ')'"`
	Smalls  []n              `parser:"'(' @Number* ')'"`
	Maybe   *string          `parser:"'(' @( Symbol? ) ')'"`
	Data    []*grammar.Sexpr `parser:"@@"`
	Symbols []grammar.Symbol `parser:"@@*"`
}

type Shapes struct {
	Items  []*item[string] `parser:"@@*"`
	First  *shape          `parser:"@@"`
	Others []shape         `parser:"@@*"`
}

type item[T any] struct {
	Pos, EndPos position
	Empty       *struct {
		Name T `parser:"@Symbol?"`
	} `parser:"'(' ( @@"`
	Number int `parser:"| @Number ) ')'"`
}

type (
	shape  interface{ shape() }
	circle struct {
		Radius int `parser:"'circle' @Number"`
	}
	square struct {
		grammar.Node
		Side int `parser:"'square' @Number"`
	}
)

func (circle) shape()  {}
func (*square) shape() {}

// definedDialect gives a generated parser a dialect that sexprgen has never seen.
func definedDialect() {
	slashes, err := lexer.Define(lexer.Definition{
		Name: "slashes", Base: lexer.Scheme, Rules: []plexer.Rule{{Name: "LineComment", Pattern: `//[^\n]*`}},
	})
	if err != nil {
		panic(err)
	}
	for _, engine := range []grammar.Engine{grammar.Generated, grammar.Participle} {
		tree, err := grammar.MustBuild[Negations](grammar.WithDialect(slashes), grammar.WithEngine(engine)).Parse("", "a // end\nb end")
		if err != nil || strings.Join(tree.Before, " ") != "a b" {
			fail("in a defined dialect: %v %v", tree, err)
		}
	}
}
