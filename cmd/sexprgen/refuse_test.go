package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/load"
)

// refusals tries a grammar of one field for each case. An empty reason is no refusal.
func refusals(t *testing.T, reader bool, cases [][3]string) {
	t.Helper()
	source := "package p\n"
	for i, c := range cases {
		source += strings.ReplaceAll(fmt.Sprintf("type Root struct { A %s `parser:%q` }\n", c[0], c[1]), "Root", fmt.Sprint("Root", i))
	}
	folder := module(t, "")
	write(t, folder, "p.go", source)
	pkg, err := load.Folder(folder, "")
	check(t, err)
	for i, c := range cases {
		_, err := job{types: []string{fmt.Sprint("Root", i)}, reader: reader}.generate(pkg)
		if got := fmt.Sprint(err); (err == nil) != (c[2] == "") || !strings.Contains(got, c[2]) {
			t.Errorf("%s %s: got %v, want %q", c[0], c[1], err, c[2])
		} else if place := fmt.Sprintf("p.go:%d:", i+2); err != nil && !strings.Contains(got, place) {
			t.Errorf("%v is not at %s", err, place)
		}
	}
}

func TestRefusesByNameAndPosition(t *testing.T) {
	refusals(t, false, [][3]string{
		{"string", "@Ident", `Root0.A: unknown token type "Ident"`},
		{"string", "@Int", "whose kinds are Symbol, String, Number, "},
		{"string", "@Punct", "lexer.Define"},
		{"string", "( @Symbol", `expected ")", found the end of the tags`},
		{"string", "@Symbol |", "expected a term"},
		{"string", "@Symbol )", `expected a term, found ")"`},
		{"string", "(?< Symbol)", `expected "=" or "!"`},
		{"string", "@'a", "literal not terminated"},
		{"string", "@( @Symbol )", "a capture cannot stand inside another"},
		{"string", "@@", "no struct, union or participle.Parseable"},
		{"map[string]int", "@Symbol", "a field of type map[string]int"},
		{"complex128", "@Number", "a field of type complex128"},
		{"[][]string", "@Symbol", "a field of type [][]string"},
		{"*Root", "@Symbol", "use @@"},
		{"struct{ B int }", "@@", "no exported field with a tag"},
		{"*Root", "Dot? @@", "left recursion"},
		{"Missing", "@@", "undefined: Missing"},
		{"*Root", "Dot @@?", ""},
	})
}

func TestReaderRefusesWhatNeedsBacktracking(t *testing.T) {
	refusals(t, true, [][3]string{
		{"string", "(?= Symbol) @Symbol", "lookahead"},
		{"string", "@~Symbol", "negation"},
		{"string", "@( Symbol | Number )", "only one token"},
		{"string", "@Symbol+", "only one token"},
		{"string", "@Symbol Dot | Symbol", "backtracking"},
		{"string", "Dot Symbol* @Symbol", "backtracking"},
		{"string", "@Symbol?", "can match nothing"},
		{"int", "@Number", "into a string"},
		{"[]Root", "Dot @@", "field of type []Root"},
		{"string", "'lambda' @Symbol", `no lexer rule matches just "lambda"`},
	})
}
