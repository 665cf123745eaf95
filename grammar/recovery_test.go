package grammar_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/google/go-cmp/cmp"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

type (
	site struct {
		Hosts []host `parser:"@@*"`
	}
	host struct {
		Name    string   `parser:"'(' 'host' @Symbol"`
		Options []option `parser:"@@*"`
		Port    uint8    `parser:"'(' 'port' @Number ')'"`
		Aliases []string `parser:"( '(' 'alias' @Symbol ')' )* ')'"`
	}
	option struct {
		Tags  []string `parser:"'(' ( 'tags' @Symbol*"`
		Group []option `parser:"| 'group' @@+ ) ')'"`
	}
)

// recovers checks that src gives the tree of rest, or none if that is "-", and the misfits.
func recovers[G any](t *testing.T, src, rest, misfits string, opts ...grammar.Option) {
	t.Helper()
	for _, lookahead := range []int{1, 2, -1} {
		parser := grammar.MustBuild[G](append(opts, grammar.WithRecovery(), with(participle.UseLookahead(lookahead)))...)
		want, err := parser.Parse("", rest)
		if rest == "-" {
			want = nil
		} else if err != nil {
			t.Fatal(err)
		}
		got, err := parser.Parse("", src)
		if diff := cmp.Diff(want, got); diff != "" || fmt.Sprint(err) != misfits {
			t.Errorf("%s, lookahead %d:\n%s%v\nwant\n%s", src, lookahead, diff, err, misfits)
		}
	}
}

func TestRecoverySkipsTheSmallestList(t *testing.T) {
	const b = " (host b (port 2))"
	for _, c := range [][3]string{
		{b, b, "<nil>"},
		{"(hots a)" + b, b, "1:2: expected `host`, found `hots` (did you mean `host`?)"},
		{"(host a (port x))" + b, b, "1:15: expected a number, found `x`"},
		{"(host a (port 999))" + b, b, "1:15: `999` is out of range"},
		{"(host a)" + b, b, "1:8: expected `(`, found `)`"},
		{"(host a (tags x 1) (tags y) (port 1))", "(host a (tags y) (port 1))", "1:17: expected a symbol or `)`, found `1`"},
		{"(host a (tags x '(y) z) (port 1))", "(host a (tags x z) (port 1))", "1:17: expected a symbol or `)`, found `'`"},
		{"(host a (group (x) (tags)) (port 1))", "(host a (group (tags)) (port 1))", "1:17: expected `tags` or `group`, found `x`"},
		{"(host a (port 1) (alias 1) (alais b) (alias c))", "(host a (port 1) (alias c))",
			"1:25: expected a symbol, found `1`\n1:29: expected `alias`, found `alais` (did you mean `alias`?)"},
		{"(host a (x) (y) (port 1))", "(host a (port 1))",
			"1:10: expected `tags`, `group` or `port`, found `x`\n1:14: expected `tags`, `group` or `port`, found `y`"},
		{"(host a (x) (port 999))" + b, b, "1:10: expected `tags`, `group` or `port`, found `x`\n1:19: `999` is out of range"},
		{"x" + b + " 1", b, "1:1: expected `(` or the end of input, found `x`\n1:21: expected `(` or the end of input, found `1`"},
	} {
		recovers[site](t, c[0], c[1], c[2])
	}
}

func TestRecoveryHasNoEchoes(t *testing.T) {
	const b = " (host b (port 2))"
	for _, c := range [][3]string{
		{"(host a (prot 1))" + b, b, "1:10: expected `tags`, `group` or `port`, found `prot` (did you mean `port`?)"},
		{"(host a (prot 1) (alias c) (alias d))" + b, b, "1:10: expected `tags`, `group` or `port`, found `prot` (did you mean `port`?)"},
		{"(host a (group (group (x))) (port 1))", "(host a (port 1))", "1:24: expected `tags` or `group`, found `x`"},
		{"(host a (group (x) (y)) (port 1))", "(host a (port 1))",
			"1:17: expected `tags` or `group`, found `x`\n1:21: expected `tags` or `group`, found `y`"},
	} {
		recovers[site](t, c[0], c[1], c[2])
	}

	type pairs struct {
		Words []string `parser:"( '(' ( '(' @Symbol ')' '(' @Symbol ')' )* ')' )*"`
	}
	recovers[pairs](t, "((1) (b) (c) (d)) ((e) (f))", "((e) (f))", "1:3: expected a symbol, found `1`")
}

func TestRecoverySkipsAnOptionalTailToo(t *testing.T) {
	type function struct {
		Name string `parser:"'(' @Symbol ')'"`
		Type string `parser:"( '-' @Symbol )?"`
	}
	type functions struct {
		All []function `parser:"'(' @@* ')'"`
	}
	const misfit = ": expected a symbol, found `1`"
	recovers[functions](t, "((1) - t (b) - u)", "((b) - u)", "1:3"+misfit, inScheme)
	recovers[functions](t, "((a) (1) - t (1) - u)", "((a))", "1:7"+misfit+"\n1:15"+misfit, inScheme)
	recovers[functions](t, "((1) x)", "()", "1:3"+misfit+"\n1:6: expected `(` or `)`, found `x`", inScheme)

	// Here the type is that of the others too.
	type groups struct {
		Words []string `parser:"'(' ( ( '(' @Symbol ')' )+ ( '-' @Symbol )? )* ')'"`
	}
	recovers[groups](t, "((a) (1) - t)", "((a) - t)", "1:7"+misfit, inScheme)
	recovers[groups](t, "((1) (a) - t)", "((a) - t)", "1:3"+misfit, inScheme)
	recovers[groups](t, "((1) - t (a))", "((a))", "1:3"+misfit, inScheme)
}

func TestRecoveryWithoutARepetition(t *testing.T) {
	type server struct {
		Port *int   `parser:"'(' ( '(' 'port' @Number ')' )?"`
		Name string `parser:"@Symbol ')'"`
	}
	recovers[server](t, "((port x) a)", "(a)", "1:8: expected a number, found `x`")
	recovers[server](t, "((port 1))", "-", "1:10: expected a symbol, found `)`")
	recovers[server](t, "((port 1) a", "-", "1:1: this `(` is never closed")
}

func TestRecoveryGoesOnAfterMalformedText(t *testing.T) {
	const b = "(host b (port 2))\n"
	recovers[site](t, "(hots)\n(host a\n  (port 1)\n\n"+b+"(host c (tags \"\\q\") (port 3))\n#;(x) (host . )\n"+b, b+"(host c (port 3))"+b,
		"1:2: expected `host`, found `hots` (did you mean `host`?)\n2:1: this `(` is never closed\n"+
			"6:16: unknown escape `\\q` in a string (write \\\\ for a backslash)\n7:15: expected a datum after `.`, found `)`", inScheme)
}

// counted counts the calls of its Capture method.
type counted string

var captures int

func (c *counted) Capture(values []string) error {
	captures++
	*c = counted(values[0])
	return nil
}

func TestRecoveryTakesLinearTime(t *testing.T) {
	type item struct {
		Name counted `parser:"'(' 'item' @Symbol"`
		Even even    `parser:"@@ ')'"`
	}
	type nested struct {
		Items []item `parser:"'(' 'all' @@* ')'"`
	}
	const count = 2000
	src := "(all " + strings.Repeat("(item a 2) (item b 1) (itme) (item c 2) ", count) + ")"
	for _, limit := range []int{5, 2*count + 1} {
		captures = 0
		tree, err := grammar.MustBuild[nested](grammar.WithRecovery(), grammar.WithMaxErrors(limit)).Parse("", src)
		var mistakes lexer.Diagnostics
		if !errors.As(err, &mistakes) || len(mistakes) != min(limit, 2*count) || !errors.Is(err, errOdd) {
			t.Fatalf("limit %d: got %d misfits", limit, len(mistakes))
		}
		if len(tree.Items) != 2*count || captures > 100*count {
			t.Errorf("limit %d: got %d items after %d captures", limit, len(tree.Items), captures)
		}
	}

	deep := "(host a " + strings.Repeat("(group ", 9000) + "(x)" + strings.Repeat(")", 9000) + " (port 1))"
	recovers[site](t, deep, "(host a (port 1))", "1:63010: expected `tags` or `group`, found `x`")
}
