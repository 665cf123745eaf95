package mend_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/mend"
)

func codes(t *testing.T, err error) string {
	t.Helper()
	var list lexer.Diagnostics
	if err != nil && !errors.As(err, &list) {
		t.Fatalf("%v is no lexer.Diagnostics", err)
	}
	var all []string
	for _, d := range list {
		all = append(all, d.Code)
	}
	return strings.Join(all, " ")
}

func TestCheck(t *testing.T) {
	for _, c := range []struct {
		name, src string
		option    grammar.Option
		want      string
	}{
		{"a.clj", "{:a [1]}", nil, ""},
		{"a.clj", "(f [1 2]", nil, "unclosed-bracket"},
		{"a.l3", "(if 1)", nil, "wrong-shape"},
		{"a.l3", "(+ x 1)", nil, ""},
		{"a.l3", "(+ x 1)", mend.WithLint(), "unbound-name"},
		{"a.el", "(a . )\n(b . )", grammar.WithMaxErrors(1), "missing-datum"},
		{"dune", "(* -*- tuareg -*- *)\nlet () = f (", nil, ""},
	} {
		if got := codes(t, mend.Check(c.src, grammar.WithFilename(c.name), c.option)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.src, got, c.want)
		}
	}
}

func TestFixKeepsTheGuardAtAnyLimit(t *testing.T) {
	src := "(ns a)\n" + strings.Repeat("(defn f [x] {:a x})\n", 12)
	for _, limit := range []int{1, 20, 50, 1000} {
		got, err := mend.Fix(src, grammar.WithDialect(lexer.Extended), grammar.WithMaxErrors(limit), mend.WithGuesses())
		if got != src || codes(t, err) != "wrong-dialect" {
			t.Errorf("limit %d: got %q, %v", limit, got, err)
		}
	}
}

func TestBadOptions(t *testing.T) {
	_, err := mend.Fix("a", grammar.WithMaxErrors(0))
	if got := fmt.Sprint(err); !strings.Contains(got, "error limit") || got != fmt.Sprint(mend.Check("a", grammar.WithMaxErrors(0))) {
		t.Errorf("got %v", err)
	}
}
