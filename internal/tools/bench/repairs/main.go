// Repairs measures how well diagnostics find a mistake. It damages real files
// in several ways, applies the fix of the first diagnostic, and counts the files
// that then read as they did before.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A damage replaces the last character of a token that it applies to.
type damage struct {
	name        string
	applies     func(t lexer.Token, rest string) bool
	replacement string

	tried, mended, alone int
}

func endsLine(t lexer.Token, rest string) bool {
	return t.Text == ")" && strings.HasPrefix(strings.TrimPrefix(rest, "\r"), "\n")
}

var damages = []*damage{
	{name: "`)` lost from a line's end", applies: endsLine},
	{name: "`)` added at a line's end", applies: endsLine, replacement: "))"},
	{name: "`]` for any `)`", applies: func(t lexer.Token, _ string) bool { return t.Text == ")" }, replacement: "]"},
	{name: "closing `\"` lost", applies: func(t lexer.Token, _ string) bool { return t.Kind == "String" }},
}

var (
	tries   = flag.Int("tries", 5, "damages of each kind in each file")
	verbose = flag.Bool("v", false, "list the misses")
	dialect lexer.Dialect
)

func main() {
	flag.TextVar(&dialect, "dialect", lexer.Scheme, "dialect of the files")
	flag.Parse()
	random := rand.New(rand.NewPCG(1, 1))
	for _, path := range flag.Args() {
		src, err := os.ReadFile(path)
		if err != nil {
			log.Fatal(err)
		}
		for _, d := range damages {
			d.try(path, string(src), random)
		}
	}
	fmt.Println("| Damage | Tries | The fix restores the data | One diagnostic only |\n| --- | --- | --- | --- |")
	for _, d := range damages {
		percent := func(n int) float64 { return 100 * float64(n) / float64(max(d.tried, 1)) }
		fmt.Printf("| %s | %d | %.1f%% | %.1f%% |\n", d.name, d.tried, percent(d.mended), percent(d.alone))
	}
}

func read(src string) ([]ast.Sexpr, error) {
	return lower.ReadSexprs(src, grammar.WithDialect(dialect))
}

func (d *damage) try(path, src string, random *rand.Rand) {
	original, err := read(src)
	if err != nil {
		return
	}
	var places []lexer.Position
	for t, err := range grammar.Tokens(strings.NewReader(src), grammar.WithDialect(dialect)) {
		if end := t.At.End(); err == nil && d.applies(t, src[end.Offset:]) {
			places = append(places, end)
		}
	}
	for range min(*tries, len(places)) {
		place := places[random.IntN(len(places))]
		damaged := src[:place.Offset-1] + d.replacement + src[place.Offset:]
		var found lexer.Diagnostics
		if _, err := read(damaged); !errors.As(err, &found) {
			continue
		}
		if d.tried++; len(found) == 1 {
			d.alone++
		}
		if fix := found[0].Fix; fix != nil {
			data, err := read(damaged[:fix.Span.Start().Offset] + fix.Insert + damaged[fix.Span.End().Offset:])
			if err == nil && slices.EqualFunc(data, original, ast.Equal) {
				d.mended++
				continue
			}
		}
		if *verbose {
			fmt.Printf("%s:%v: %s: %v; fix %v\n", path, place, d.name, found[0], found[0].Fix)
		}
	}
}
