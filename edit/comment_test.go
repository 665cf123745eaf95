package edit_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

func TestRewriteMovesComments(t *testing.T) {
	for _, c := range []struct {
		dialect                      lexer.Dialect
		pattern, template, src, want string
	}{
		{lexer.Elisp, "(if (not ?c) ?a ?b)", "(if ?c ?b ?a)", "(if (not p) ; test\n    ;; no\n    (n) ; 0\n  (y)) ; 1\n",
			"(if p ; test\n    (y) ; 1\n  ;; no\n  (n)) ; 0\n"},
		{lexer.Scheme, "(f ?a ?b)", "(f ?b ?a)", "(f 1 2) ; of the call", "(f 2 1) ; of the call"},
		{lexer.Scheme, "(f ?a ?b)", "(f ?b ?a)", "(f  1\n   2 ; two\n     ; more\n   )", "(f  2 ; two\n      ; more\n   1\n   )"},
		{lexer.Scheme, "(f ?a)", "(f ?a ?a)", "(f  1 ; once\n)", "(f  1 ; once\n    1\n)"},
		{lexer.Scheme, "(f ?a ...)", "(f ?a ... z)", "(f a\n   b) ; of b", "(f a\n   b ; of b\n   z)"},
		{lexer.Scheme, "(f ?a _)", "(f ?a)", "(f a ; of a\n   b)", "(f a) ; of a"},
		{lexer.Scheme, "(call ?f ?x)", "(?f ?x)", "(call ; why\n g x)", "; why\n(g x)"},
		{lexer.Scheme, "(call ?f ?x)", "(x '(?f) ?x)", "(call\n ;; why\n g y)", "(x\n ;; why\n '(g) y)"},
		{lexer.Racket, "(if ?a ?b ?c)", "(cond [?a ?b] [else ?c])", "(if t\n    y ; 1\n    n) ; 0\n", "(cond [t y] ; 1\n      [else n]) ; 0\n"},
		{lexer.Scheme, "(f ?a ?b)", "(f ?b ?a)", "(f  x ; 1\r\n (f y\r\n  z)) ; 2\r\n", "(f  (f z ; 2\r\n     y)\r\n x) ; 1\r\n"},
		{lexer.Scheme, "(begin ?x)", "?x", "(begin\n  (f  \"a\n   b\"\n     c))", "(f  \"a\n   b\"\n   c)"},
		{lexer.Scheme, "(id ?x)", "?x", "(f '(id\n ;; why\n x))", "(f\n  ;; why\n  'x)"},
		{lexer.Elisp, "old", "longer", "(progn\n  (old (odd a\n        b)\n;; c\n       (d\n\te)))\n", "(progn\n  (longer (odd a\n           b)\n;; c\n          (d\n\t   e)))\n"},
		{lexer.Elisp, "old", "longer", "(old a\n     b)\n(x  y)\n(old  a\n      b)\n", "(longer a\n        b)\n(x  y)\n(longer  a\n      b)\n"},
	} {
		if got := edited(c.dialect, c.src, rewrite(c.pattern, c.template)); got != c.want {
			t.Errorf("%s to %s on %q:\n got %q\nwant %q", c.pattern, c.template, c.src, got, c.want)
		}
	}
}

type cluster struct {
	Tags    []string
	Servers []clusterServer `sexpr:"server"`
}

type clusterServer struct {
	Host string `sexpr:",arg"`
	Port int
}

func TestUpdateMovesComments(t *testing.T) {
	sorted := func(c *cluster) {
		slices.Sort(c.Tags)
		slices.SortFunc(c.Servers, func(a, b clusterServer) int { return strings.Compare(a.Host, b.Host) })
	}
	const servers = ";;; header\n\n;; of b\n(server b ; host\n        (port 2)) ; two\n\n;; of a\n(server a (port 1)) ; one\n"
	for i, c := range [][2]string{
		{update(lexer.Scheme, "(tags c ; 3\n      a ; 1\n      b) ; 2\n", sorted), "(tags a ; 1\n      b ; 2\n      c) ; 3\n"},
		{update(lexer.Clojure, "{:tags [b ; 2\n        ;; 1\n        a]}\n", sorted), "{:tags [;; 1\n        a\n        b]} ; 2\n"},
		{update(lexer.Scheme, servers, sorted),
			";;; header\n\n;; of a\n(server a (port 1)) ; one\n\n;; of b\n(server b ; host\n        (port 2)) ; two\n"},
		{update(lexer.Scheme, servers, func(c *cluster) { sorted(c); c.Servers[0].Port, c.Servers[1].Port = 8, 9 }),
			";;; header\n\n;; of a\n(server a (port 8)) ; one\n\n;; of b\n(server b ; host\n        (port 9)) ; two\n"},
		{update(lexer.Scheme, ";; of b\n(server b)\n", func(c *cluster) { c.Servers = append([]clusterServer{{"a", 1}}, c.Servers...) }),
			"(server a (port 1))\n;; of b\n(server b)\n"},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d:\n got %q\nwant %q", i, c[0], c[1])
		}
	}
}

// drawCommented draws items that are named x0, x1 and so on, with comments that
// name them, each on lines of its own. The last line is left open for a bracket,
// and what follows that is returned apart.
func drawCommented(t *rapid.T, count int, shapes ...string) (text, end string) {
	for i := range count {
		name := fmt.Sprint("x", i)
		text += end + "\n"
		if rapid.Bool().Draw(t, "above") {
			text += ";; above " + name + "\n"
		}
		text += fmt.Sprintf(rapid.SampledFrom(shapes).Draw(t, "shape"), name)
		if end = ""; rapid.Bool().Draw(t, "beside") {
			end = " ; beside " + name
		}
	}
	return text, end
}

// checkMoved formats a text, edits it, and holds the result to the rule.
func checkMoved(t *rapid.T, d lexer.Dialect, src string, change func(src string) string) {
	src, err := format.Source(src, grammar.WithDialect(d))
	if err != nil {
		t.Fatal(err)
	}
	got := change(src)
	fail := func(why string) { t.Fatalf("%s\nbecomes\n%s\n%s", src, got, why) }
	for _, c := range regexp.MustCompile(`; (above|beside) (x\d)`).FindAllStringSubmatch(src, -1) {
		owned := map[string]string{
			"above":  c[0] + `\n *[(\[]*(server )?` + c[2],
			"beside": c[2] + `(\s+\(port 1\))?[)\]]* +` + c[0],
		}
		if strings.Count(got, c[0]) != 1 || !regexp.MustCompile(owned[c[1]]).MatchString(got) {
			fail("which misplaces " + c[0])
		}
	}
	if regexp.MustCompile(`[(\[]\s*;`).MatchString(got) {
		fail("with a comment before a head")
	}
	if again, err := format.Source(got, grammar.WithDialect(d)); err != nil || again != got {
		fail("which is not formatted")
	}
}

var lisps = []lexer.Dialect{lexer.Scheme, lexer.Elisp, lexer.Clojure, lexer.Racket, lexer.CommonLisp}

func TestCommentsFollowTheirBindings(t *testing.T) {
	templates := []string{
		"(f ?c ?b ?a ?r ...)", "(f ?r ... ?a ?b ?c)", "(?b ?a ?c ?r ...)", "(g (?c ?a) ((?b)) ?r ...)",
		"(let ((?a ?b)) (begin ?c ?r ...))", "(g 0 (h ?a ?b ?c ?r ...) 1)", "(f ?a 0 ?b ?c ?r ... 1)",
	}
	arbitrary.EachDialect(t, func(t *rapid.T, _ lexer.Dialect) {
		d, template := rapid.SampledFrom(lisps).Draw(t, "dialect"), rapid.SampledFrom(templates).Draw(t, "template")
		items, end := drawCommented(t, rapid.IntRange(3, 5).Draw(t, "count"), "%s", "(%s)", "(%s\n(port 1))")
		checkMoved(t, d, "(when c\n(f"+items+"))"+end+"\n", func(src string) string {
			return edited(d, src, rewrite("(f ?a ?b ?c ?r ...)", template))
		})
	})
}

func TestCommentsFollowTheirElements(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, _ lexer.Dialect) {
		d, count := rapid.SampledFrom(lisps).Draw(t, "dialect"), rapid.IntRange(2, 6).Draw(t, "count")
		open, closer, shapes := "(tags", ")", []string{"%s"}
		if rapid.Bool().Draw(t, "records") {
			open, closer, shapes = "(tags)", "", []string{"(server %s (port 1))", "(server %s\n(port 1))"}
		}
		items, end := drawCommented(t, count, shapes...)
		checkMoved(t, d, open+items+closer+end+"\n", func(src string) string {
			return update(d, src, func(c *cluster) {
				c.Tags, c.Servers = rapid.Permutation(c.Tags).Draw(t, "tags"), rapid.Permutation(c.Servers).Draw(t, "servers")
			})
		})
	})
}
