package edit_test

import (
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// An editor names the data of a document by their text.
type editor struct {
	*edit.Document
	dialect lexer.Dialect
}

func (e editor) at(text string) (found ast.Sexpr) {
	ast.Walk(e.Root(), func(x ast.Sexpr) bool {
		if found == nil && x.Span().Text() == text {
			found = x
		}
		return true
	})
	return found
}

// read returns a datum from another file.
func (e editor) read(text string) ast.Sexpr {
	x, _ := lower.ReadSexpr("( "+text+"\n)", grammar.WithDialect(e.dialect))
	return x.(*ast.Pair).Car
}

func symbol(name string) ast.Sexpr { return &ast.Symbol{Name: name} }

// edited returns the text after some edits, or the error.
func edited(d lexer.Dialect, src string, change func(editor) error, opts ...grammar.Option) string {
	var out []byte
	doc, err := edit.Parse(src, append(opts, grammar.WithDialect(d))...)
	if err == nil {
		err = change(editor{doc, d})
	}
	if err == nil {
		out, err = doc.Bytes()
	}
	if err != nil {
		return "error: " + err.Error()
	}
	return string(out)
}

// script runs edits such as "replace a b; delete c".
func script(commands string) func(editor) error {
	return func(e editor) (err error) {
		for command := range strings.SplitSeq(commands, " / ") {
			verb, rest, _ := strings.Cut(command, " ")
			target, datum, _ := strings.Cut(rest, " = ")
			at := e.at(target)
			if target == "root" {
				at = e.Root()
			}
			switch verb {
			case "replace":
				err = errors.Join(err, e.Replace(at, e.read(datum)))
			case "after":
				err = errors.Join(err, e.InsertAfter(at, e.read(datum)))
			case "append":
				err = errors.Join(err, e.Append(at, e.read(datum)))
			default:
				err = errors.Join(err, e.Delete(at))
			}
		}
		return err
	}
}

func TestEdits(t *testing.T) {
	for _, c := range []struct {
		dialect             lexer.Dialect
		src, commands, want string
	}{
		{lexer.Scheme, "(a  b ; c\n d)", "replace b = [x  #true]", "(a  [x  #true] ; c\n d)"},
		{lexer.Scheme, "(a(b)c ,d)", "replace (b) = x / replace d = @y", "(a x c , @y)"},
		{lexer.Scheme, "(a b c)", "delete a / delete c", "(b)"},
		{lexer.Scheme, "(a\n  b\n  c ; remark\n  d)", "delete b / delete c / delete d", "(a\n  ; remark\n  )"},
		{lexer.Scheme, "(a\n  b\n  c)", "delete a / delete c", "(b)"},
		{lexer.Scheme, "a\n\nb\n\nc\n\nd\n", "delete b / delete d", "a\n\nc\n"},
		{lexer.Scheme, "(a\r\n  (b) ; of b\r\n  (c))", "after (b) = x / after (c) = y", "(a\r\n  (b) ; of b\r\n  x\r\n  (c)\r\n  y)"},
		{lexer.Scheme, "(f 1\n   (b))", "after 1 = 2 / after 1 = (a)", "(f 1 2\n   (a)\n   (b))"},
		{lexer.Scheme, "(a)\n\n(b)\n", "append root = (c)", "(a)\n\n(b)\n\n(c)\n"},
		{lexer.Scheme, "; empty", "append root = a / append root = b", "; empty\na\nb\n"},
		{lexer.Scheme, "(f () (g))", "append () = a / append () = b / append (g) = c", "(f (a b) (g c))"},
		{lexer.Scheme, "(a\n  b)", "delete b / after b = c", "(a\n  c)"},
		{lexer.Clojure, "{:a 1, :b 2, :c 3}", "delete :b / delete 2", "{:a 1, :c 3}"},
		{lexer.KiCad, "(a\n\t(b)\n)\n", "append (a\n\t(b)\n) = (c)", "(a\n\t(b)\n\t(c)\n)\n"},
		{lexer.KiCad, "(a\n  b #c\n  d)", "delete b / replace d = #e", "(a #c #e)"},
		{lexer.Racket, "(f a)", "replace a = #<<E\nx\nE", "(f #<<E\nx\nE\n)"},
		{lexer.Scheme, "\ufeff(a b)", "replace b = c", "\ufeff(a c)"},
		{lexer.Scheme, "\xff\xfe(\x00a\x00)\x00", "replace a = é", "\xff\xfe(\x00\xe9\x00)\x00"},

		{lexer.Scheme, "(a (b))", "replace b = x / delete (b)", "error: 1:4: this edit overlaps an earlier one"},
		{lexer.Scheme, "(a (b))", "delete (b) / after b = x", "error: 1:4: this edit overlaps an earlier one"},
		{lexer.Scheme, "'a", "delete a", "error: 1:2: this datum belongs to the mark before it, so it can only be replaced"},
		{lexer.Scheme, "'a", "replace ' = b", "error: 1:1: this mark is a part of the datum after it; replace them together"},
		{lexer.Scheme, "(a . b)", "append (a . b) = c", "error: 1:1: expected a proper list in brackets to append to, found a dotted list"},
		{lexer.Scheme, "a", "delete b", "error: expected a datum of the document, found nothing"},
		{lexer.Scheme, "#!fold-case a", "replace a = B", "error: 1:3: B would read as something else after this file's directives"},
		{lexer.Clojure, "{:a 1}", "delete 1", "error: (edited):1:2: this key of a map has no value"},
		{lexer.KiCad, "a", "replace a = #b", "error: the file cannot be edited so: new text would run into a comment or a string, or become one"},
	} {
		if got := edited(c.dialect, c.src, script(c.commands)); got != c.want {
			t.Errorf("%q on %q:\n got %q\nwant %q", c.commands, c.src, got, c.want)
		}
	}
}

func TestNewData(t *testing.T) {
	property := func(e editor) error {
		x, _ := codec.Encode("property", struct {
			At   []int
			Show bool
		}{[]int{1, 2}, true})
		return e.Append(e.Data()[0], x)
	}
	word := strings.Repeat("x", 40)
	for i, c := range [][2]string{
		{edited(lexer.KiCad, "(a\n  (b)\n)", property), "(a\n  (b)\n  (property (at 1 2) (show yes))\n)"},
		{edited(lexer.KiCad, "(a\r\n\t(b)\r\n)", property), "(a\r\n\t(b)\r\n\t(property\r\n\t\t(at 1 2)\r\n\t\t(show yes)\r\n\t)\r\n)"},
		{edited(lexer.Scheme, "(a\n  (b))", func(e editor) error {
			return e.InsertAfter(e.at("(b)"), ast.List(symbol("f"), symbol(word), symbol(word)))
		}), "(a\n  (b)\n  (f " + word + "\n     " + word + "))"},
		{edited(lexer.Scheme, "(a [b ; c\n #xF])", func(e editor) error {
			return e.Replace(e.Data()[0], ast.ListAt(e.Data()[0].Span(), symbol("not"), e.at("[b ; c\n #xF]")))
		}), "(not [b ; c\n #xF])"},
		{edited(lexer.Scheme, "a", func(e editor) error { return e.Delete(e.read("a")) }), "error: 1:3: `a` is not a datum of this document"},
		{edited(lexer.Plain, "a", func(e editor) error { return e.Replace(e.at("a"), symbol("b c")) }), "error: the plain dialect cannot spell the symbol `|b c|`"},
		{edited(lexer.Scheme, "a ; \xe9", script("replace a = ü"), grammar.WithEncoding(charmap.Windows1252)), "\xfc ; \xe9"},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d:\n got %q\nwant %q", i, c[0], c[1])
		}
	}
}

// update decodes a whole file, and saves it with a change.
func update[T any](d lexer.Dialect, src string, change func(*T)) string {
	return edited(d, src, func(e editor) error {
		var v T
		if err := codec.Unmarshal(src, &v, grammar.WithDialect(d)); err != nil {
			return err
		}
		change(&v)
		return e.Update(e.Root(), v)
	})
}

func TestUpdate(t *testing.T) {
	type config struct {
		Name  string
		Debug bool
		Ratio float64
		Tags  []string
		Env   map[string]any
	}
	const parts = "(property \"a\" \"1\" (at 0 2.50)) ; of a\n(property  \"b\" \"2\" (at 1.0) hide)\n(other)\n"
	for i, c := range [][2]string{
		{update(lexer.Sexplib, "(name a) (debug yes) (tags x y)", func(c *config) { c.Name, c.Debug, c.Tags = "b", false, []string{"w", "x", "z z"} }),
			`(name b) (debug no) (tags w x "z z")`},
		{update(lexer.Elisp, "((name . \"a\")\n (ratio . 1))", func(c *config) { c.Ratio, c.Debug = 2, true }),
			"((name . \"a\")\n (ratio . 2)\n (debug . t))"},
		{update(lexer.Elisp, "(:name a :tags nil)", func(c *config) { c.Tags, c.Debug = []string{"x"}, true }), `(:name a :tags ("x") :debug t)`},
		{update(lexer.Clojure, "{:name :a, :env {a/b {:v 1 :w 0x1}}}", func(c *config) {
			c.Name, c.Env["c/d"], c.Env["a/b"].(map[string]any)["v"] = "b", nil, "x"
		}), `{:name :b, :env {a/b {:v "x" :w 0x1} c/d nil}}`},
		{update(lexer.Clojure, "(name a)", func(c *config) { c.Env = map[string]any{"a b": 1} }), "(name a)\n(env {\"a b\" 1})"},
		{update(lexer.Clojure, "", func(c *config) { c.Name, c.Debug = "a", true }), "{:name \"a\" :debug true}\n"},
		{update(lexer.Scheme, "debug (name a)", func(c *config) { c.Debug = false }), "(name a)"},
		{update(lexer.Scheme, "", func(c *config) { c.Name, c.Debug = "a", true }), "(name \"a\")\n(debug #t)\n"},

		{update(lexer.Plain, parts, func(p *Part) { p.Properties[0].At[0], p.Properties[0].Hide, p.Properties[1].Hide = 7, true, false }),
			"(property \"a\" \"1\" (at 7 2.50) hide) ; of a\n(property  \"b\" \"2\" (at 1.0))\n(other)\n"},
		{update(lexer.Plain, parts, func(p *Part) { p.Properties, p.Properties[1].Value = p.Properties[1:], "3" }),
			"; of a\n(property  \"b\" \"3\" (at 1.0) hide)\n(other)\n"},
		{update(lexer.Plain, parts, func(p *Part) { p.Properties[0], p.Properties[1], p.Rest = p.Properties[1], p.Properties[0], nil }),
			"(property  \"b\" \"2\" (at 1.0) hide)\n(property \"a\" \"1\" (at 0 2.50)) ; of a\n"},
		{update(lexer.Plain, parts, func(p *Part) { p.Properties = append(p.Properties, Property{Key: "c", At: []float64{1}}) }),
			strings.Replace(parts, "(other)", "(property \"c\" \"\" (at 1))\n(other)", 1)},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d:\n got %q\nwant %q", i, c[0], c[1])
		}
	}
}

func TestAFailedCallChangesNothing(t *testing.T) {
	got := edited(lexer.Scheme, "(v (a 1) (b 2))", func(e editor) error {
		err := e.Replace(e.at("2"), symbol("x"))
		if e.Update(e.Data()[0], struct{ A, B int }{3, 4}) == nil {
			t.Error("Update overlaps, but gives no error")
		}
		if _, err := e.Rewrite("?n:integer", "0"); err == nil {
			t.Error("Rewrite overlaps, but gives no error")
		}
		return err
	})
	if got != "(v (a 1) (b x))" {
		t.Errorf("got %s", got)
	}
}
