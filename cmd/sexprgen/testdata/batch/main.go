// Batch is the program of the differential test, which adds random grammars and
// generated parsers to a copy of it. It prints each disagreement between those
// parsers, the interpreter and participle, and each tree that does not print back.
package main

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"
	"github.com/alecthomas/repr"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/grammar/support"
	"github.com/sexprc/sexprc/lexer"
)

var (
	scheme                      = grammar.WithDialect(lexer.Scheme)
	random                      = rand.New(rand.NewPCG(1, 2))
	accepted, refused, failures int
	printed, unprinted          int
)

func main() {
	constructs()
	values()
	definedDialect()
	randomGrammars()
	fmt.Printf("%d accepted, %d refused; %d of %d trees printed\n", accepted, refused, printed-unprinted, printed)
	if failures > 0 || accepted < refused/10 {
		os.Exit(1)
	}
}

func fail(format string, args ...any) {
	if failures++; failures < 10 {
		fmt.Printf(format+"\n\n", args...)
	}
}

type generated interface{ SexprgenCode() support.Code }

// reference says whether participle must agree on a grammar. It need not
// where it gives a wrong value or panics.
type reference bool

// compare tries a grammar on samples and on damaged copies of them.
func compare[G any](held reference, samples []string, given ...participle.Option) {
	if _, ok := any(new(G)).(generated); !ok {
		fail("%T has no generated parser", new(G))
	}
	inputs := slices.Clone(samples)
	for range 3 * max(len(samples), 10) {
		inputs = append(inputs, damage(samples[random.IntN(len(samples))]))
	}
	taken := accepted
	for _, lookahead := range []int{0, 1, 2, -1} {
		opts := append(slices.Clip(given), participle.UseLookahead(lookahead))
		if lookahead == 2 {
			opts = append(opts, participle.CaseInsensitive("Symbol"))
		}
		made := grammar.MustBuild[G](scheme, grammar.WithParticiple(opts...))
		interpreted := grammar.MustBuild[G](scheme, grammar.WithParticiple(opts...), grammar.WithEngine(grammar.Participle))
		recovering := grammar.MustBuild[G](scheme, grammar.WithParticiple(opts...), grammar.WithRecovery())
		recoveringToo := grammar.MustBuild[G](scheme, grammar.WithParticiple(opts...), grammar.WithRecovery(), grammar.WithEngine(grammar.Participle))
		var original *participle.Parser[G]
		if held {
			original = participle.MustBuild[G](append(opts, participle.Lexer(definition{}))...)
		}
		for _, input := range inputs {
			got, err := made.Parse("", input)
			want, wantErr := interpreted.Parse("", input)
			if show(got) != show(want) || fmt.Sprint(err) != fmt.Sprint(wantErr) {
				fail("%T, lookahead %d, %q:\ngenerated   %s %v\ninterpreted %s %v", got, lookahead, input, show(got), err, show(want), wantErr)
			}
			recovered, misfits := recovering.Parse("", input)
			if other, otherMisfits := recoveringToo.Parse("", input); show(recovered) != show(other) || fmt.Sprint(misfits) != fmt.Sprint(otherMisfits) {
				fail("%T, lookahead %d, %q: the engines recover differently:\n%v\n%v", got, lookahead, input, misfits, otherMisfits)
			}
			if (err == nil) != (misfits == nil) || (err == nil && show(got) != show(recovered)) {
				fail("%T, lookahead %d, %q: with recovery, %v and not %v", got, lookahead, input, misfits, err)
			}
			if recovered != nil {
				printBack(made, recovered, fmt.Sprintf("lookahead %d, %q", lookahead, input))
			}
			if _, malformed := grammar.Parse("", input, scheme); malformed != nil {
				continue
			}
			if err == nil {
				accepted++
			} else {
				refused++
			}
			if original == nil {
				continue
			}
			want, wantErr = original.ParseString("", input)
			if (err == nil) != (wantErr == nil) || (err == nil && show(got) != show(want)) {
				fail("%T, lookahead %d, %q:\n%s\ngenerated  %s %v\nparticiple %s %v", got, lookahead, input, original, show(got), err, show(want), wantErr)
			}
		}
	}
	if name := reflect.TypeFor[G]().Name(); accepted == taken && !strings.HasPrefix(name, "Random") {
		fail("%s accepts none of its samples", name)
	}
}

// printBack holds a tree to having a text that parses to an equal one.
func printBack[G any](parser *grammar.Parser[G], tree *G, origin string) {
	values := func(tree *G) string {
		return repr.String(tree, repr.IgnoreGoStringer(), repr.Hide[lexer.Position](), repr.Hide[position](), repr.Hide[lexer.Span](),
			repr.Hide[[]plexer.Token](), repr.Hide[[]*grammar.SexprComment]())
	}
	text, err := parser.Print(tree)
	if printed++; err != nil {
		unprinted++
		fail("%T, %s: %v\n%s", tree, origin, err, values(tree))
	} else if again, err := parser.Parse("", text); err != nil || values(again) != values(tree) {
		fail("%T, %s: printed as %q, which gives\n%s %v\nand not\n%s", tree, origin, text, values(again), err, values(tree))
	}
}

// show leaves out the numbers of the kinds of token, which are each lexer's own.
func show(tree any) string {
	return repr.String(tree, repr.IgnoreGoStringer(), repr.Hide[plexer.TokenType](), repr.Hide[lexer.Span]())
}

// damage drops, repeats or replaces a word.
func damage(input string) string {
	words := append(strings.Fields(input), "")
	at := random.IntN(len(words))
	others := []string{"", "", words[at] + " " + words[at], "a", "b", "A", "1", "2.5", `"a"`, "( )", "( a )"}
	words[at] = others[random.IntN(len(others))]
	return strings.Join(words, " ")
}

// definition gives participle the tokens of simple text, with strings unquoted.
type definition struct{}

func (definition) Symbols() map[string]plexer.TokenType {
	return map[string]plexer.TokenType{"EOF": plexer.EOF, "Symbol": 1, "Number": 2, "String": 3, "LParen": 4, "RParen": 5}
}

func (d definition) Lex(_ string, r io.Reader) (plexer.Lexer, error) {
	var list tokens
	for t, err := range grammar.Tokens(r, scheme) {
		if err != nil {
			return nil, err
		}
		list = append(list, plexer.Token{Type: d.Symbols()[t.Kind], Value: strings.Trim(t.Text, `"`), Pos: t.At.Start()})
	}
	return &list, nil
}

type tokens []plexer.Token

func (l *tokens) Next() (t plexer.Token, _ error) {
	if len(*l) == 0 {
		return plexer.EOFToken(plexer.Position{}), nil
	}
	t, *l = (*l)[0], (*l)[1:]
	return t, nil
}
