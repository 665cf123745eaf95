package record_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

type server struct {
	Name   string   `sexpr:",arg"`
	Port   int      `sexpr:",required"`
	Tags   []string `sexpr:",symbol"`
	Backup bool     `sexpr:",bare"`
}

// subject returns the one record in src.
func subject(t *testing.T, d lexer.Dialect, src string) record.Subject {
	t.Helper()
	file, err := record.Read(src, []grammar.Option{grammar.WithDialect(d)})
	if err != nil {
		t.Fatal(err)
	}
	return record.Subject{X: file.Items[0]}
}

func TestEachShapeOfRecordDecodes(t *testing.T) {
	want := server{"a", 80, []string{"x", "y"}, true}
	for src, d := range map[string]lexer.Dialect{
		`(server "a" (port 80) (tags x y) backup)`:         lexer.Scheme,
		`(server a (backup . #t) (tags x y) (port . 80))`:  lexer.Scheme,
		`(server "a" #:port 80 #:tags (x y) #:backup #t)`:  lexer.Racket,
		`(server "a" :port 80 :tags (x y) :backup t)`:      lexer.Elisp,
		`(server "a" (port 80) (tags "x" y) (backup yes))`: lexer.KiCad,
	} {
		var got server
		if err := record.Decode(subject(t, d, src), &got); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v, %v", src, got, err)
		}
	}
}

func TestMistakesAreAtTheirData(t *testing.T) {
	for src, want := range map[string]string{
		`(server "a" (port x))`:          "1:19",
		`(server "a" (port 1) (port 2))`: "1:23",
		`(server "a" (port 1) (tgas x))`: "1:23",
		`(server "a")`:                   "1:2",
	} {
		if err := record.Decode(subject(t, lexer.Scheme, src), new(server)); !strings.HasPrefix(fmt.Sprint(err), want+": ") {
			t.Errorf("%s: got %v, want a mistake at %s", src, err, want)
		}
	}
}

func TestEncode(t *testing.T) {
	x, err := record.Encode(nil, server{"a", 80, []string{"x", "y"}, true}, config.New[grammar.Option]())
	if got, want := fmt.Sprint(x), `("a" (port 80) (tags x y) backup)`; err != nil || got != want {
		t.Errorf("got %s, %v, want %s", got, err, want)
	}
}

func TestCompareFindsTheLeastChanges(t *testing.T) {
	const src = `(server "a" (port #x50) (tags x y z))`
	ops := map[record.Op]string{
		record.Replace: "replace", record.Delete: "delete", record.InsertBefore: "before", record.InsertAfter: "after", record.Append: "append to",
	}
	for want, v := range map[string]server{
		``:                                {"a", 80, []string{"x", "y", "z"}, false},
		`replace #x50 [81];`:              {"a", 81, []string{"x", "y", "z"}, false},
		`replace "a" ["b"];delete y [];`:  {"b", 80, []string{"x", "z"}, false},
		`after x [w];`:                    {"a", 80, []string{"x", "w", "y", "z"}, false},
		`delete (tags x y z) [];`:         {"a", 80, nil, false},
		"append to " + src + " [backup];": {"a", 80, []string{"x", "y", "z"}, true},
	} {
		changes, err := record.Compare(subject(t, lexer.Scheme, src), v)
		got := ""
		for _, c := range changes {
			got += fmt.Sprintf("%s %s %v;", ops[c.Op], c.At.Span().Text(), c.Items)
		}
		if err != nil || got != want {
			t.Errorf("to %v: got %s %v, want %s", v, got, err, want)
		}
	}
}

func TestAdaptSpellsTruthAsTheDialectDoes(t *testing.T) {
	for d, want := range map[lexer.Dialect]string{lexer.Scheme: "#t", lexer.Elisp: "t", lexer.KiCad: "yes"} {
		if got := record.Adapt(&ast.Bool{Value: true}, dialect.Of(d)).String(); got != want {
			t.Errorf("%v: got %s, want %s", d, got, want)
		}
	}
}
