package lexer_test

import (
	"slices"
	"strings"
	"testing"

	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/mend"
)

// rules takes names and patterns in turn.
func rules(words ...string) (all []plexer.Rule) {
	for pair := range slices.Chunk(words, 2) {
		all = append(all, plexer.Rule{Name: pair[0], Pattern: pair[1]})
	}
	return all
}

func mustDefine(t testing.TB, def lexer.Definition) lexer.Dialect {
	t.Helper()
	d, err := lexer.Define(def)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

var slashes = lexer.Definition{
	Name:  "slashes",
	Base:  lexer.Scheme,
	Marks: []string{"#L"},
	Rules: rules("LineComment", `//[^\n]*`, "BlockComment", `/\*(?s:.*?)\*/`),
}

func TestDerivedDialectsReadAndPrint(t *testing.T) {
	for _, c := range []struct {
		def        lexer.Definition
		text, want string
	}{
		{slashes, "(a // b )\n /* ) */ / a//b #L(c) ; d\n |//e|)", "(a / a//b #L(c) |//e|)"},
		{lexer.Definition{Name: "macros", Base: lexer.CommonLisp, Marks: []string{"#L", "#32@", "#L2"}}, "(#l(A) #L2 b #32@(1) #32r1)", "(#l(a) #L2b #32@(1) 1)"},
		{lexer.Definition{Name: "braces", Base: lexer.Scheme, Rules: rules("LBrace", `\{`, "RBrace", `\}`)}, `{a {b} #\} "}"}`, `(a (b) #\} "}")`},
		{lexer.Definition{Name: "commas", Base: lexer.Plain, Rules: rules("Whitespace", `[\s,]+`)}, "(a,b, c,\n)", "(a b c)"},
		{lexer.Definition{Name: "colons", Base: lexer.Scheme, Rules: rules("Keyword", `:[a-z]+`)}, "(:a #:b :c-1)", "(:a :b :c-1)"},
		{lexer.Definition{Name: "typed", Base: lexer.Plain, Rules: rules("Number", `-?\d+`, "Boolean", `True|False`)}, "(007 1st True Truest)", "(7 1st True Truest)"},
		{lexer.Definition{Name: "raw", Base: lexer.Plain, Rules: rules("String", `'[^']*'`)}, `('a\n "b\' "\n")`, `("a\\n \"b\\" "\n")`},
		{lexer.Definition{Name: "paths", Base: lexer.Plain, Rules: rules("String", `"[^"]*"`)}, `("C:\new\" a)`, `("C:\new\" a)`},
		{lexer.Definition{Name: "sets", Base: lexer.Plain, Rules: rules("OpenParen", `set\(`, "Quote", `'`)}, "(set(a) set 'b)", "(set(a) set 'b)"},
		{lexer.Definition{Name: "more slashes", Base: mustDefine(t, slashes), Rules: rules("LineComment", `--.*`)}, "(a -- b\n // c\n - #Ld)", "(a - #Ld)"},
	} {
		d := mustDefine(t, c.def)
		for _, engine := range []grammar.Engine{grammar.Generated, grammar.Participle} {
			x, err := lower.ReadSexpr(c.text, grammar.WithDialect(d), grammar.WithEngine(engine))
			if err != nil {
				t.Fatalf("%v, %v: %v", d, engine, err)
			}
			got, err := ast.Print(x, d)
			if err != nil || got != c.want {
				t.Errorf("%v, %v: got %s, %v; want %s", d, engine, got, err, c.want)
			}
			if back, err := lower.ReadSexpr(got, grammar.WithDialect(d)); err != nil || !ast.Equal(x, back) {
				t.Errorf("%v: %s reads back as %v, %v", d, got, back, err)
			}
		}
	}
}

func TestPrintRefusesWhatARuleShadows(t *testing.T) {
	d := mustDefine(t, lexer.Definition{Name: "shadows", Base: lexer.Scheme, Rules: rules("LineComment", `-.*`, "String", `"[^"]*"`)})
	for _, x := range []ast.Sexpr{&ast.Int{Value: -1}, &ast.Float{Value: -1}, &ast.String{Value: `a"b`}} {
		if text, err := ast.Print(x, d); err == nil {
			t.Errorf("printed %s", text)
		}
	}
}

func TestDefineRefusesWithTheReason(t *testing.T) {
	for want, def := range map[string]lexer.Definition{
		"unknown dialect":              {Base: 31},
		"cannot be empty":              {Marks: []string{""}},
		"cut words in two":             {Marks: []string{"L"}},
		"holds white space":            {Marks: []string{"# L"}},
		"start of a character":         {Marks: []string{"#"}},
		"or a comment":                 {Base: lexer.Sexplib, Marks: []string{"#|"}},
		"holds a bracket":              {Marks: []string{"#L("}},
		"LineComment, BlockComment":    {Rules: rules("Ident", `a`)},
		"missing closing ]":            {Rules: rules("Symbol", `[a`)},
		"anchors":                      {Rules: rules("LineComment", `^#.*`)},
		"empty text":                   {Rules: rules("Symbol", `a*`)},
		"has an action":                {Rules: []plexer.Rule{{Name: "BlockComment", Pattern: `<`, Action: plexer.Push("Comment")}}},
		"before the line feed":         {Rules: rules("LineComment", `//.*\n`)},
		`matches "<", but it must be`:  {Rules: rules("LParen", `<`)},
		`matches "0x0"`:                {Rules: rules("Number", `0x\d+`)},
		"one fixed character":          {Rules: rules("String", `"""(?s:.*?)"""`)},
		"one prefix":                   {Rules: rules("Keyword", `[a-z]+:`)},
		"a set of characters":          {Rules: rules("Separator", `and`)},
		"add a rule named Unclosed":    {Rules: rules("Verbatim", `<[^>]*>`)},
		"the base's rule Label":        {Rules: rules("Separator", `\{`)},
		"add a rule RBrace":            {Base: lexer.Plain, Rules: rules("LBrace", `\{`)},
		`takes "("`:                    {Rules: rules("Symbol", `\S+`)},
		"starts with white space":      {Rules: rules("LineComment", ` #.*`)},
		"rule Verbatim never matches":  {Rules: rules("Symbol", `@a+`, "Verbatim", `@aa`)},
		"automaton would be too large": {Rules: rules("Symbol", `[ab]*a[ab]{20}`)},
	} {
		def.Name = "refused"
		if _, err := lexer.Define(def); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestANameStandsForOneDefinition(t *testing.T) {
	d := mustDefine(t, slashes)
	var named lexer.Dialect
	if err := named.UnmarshalText([]byte(d.String())); err != nil || named != d || mustDefine(t, slashes) != d || !slices.Contains(lexer.Dialects(), d) {
		t.Errorf("%v is found as %v, %v", d, named, err)
	}
	for _, name := range []string{"slashes", "extended", "scheme", ""} {
		if _, err := lexer.Define(lexer.Definition{Name: name}); err == nil {
			t.Errorf("%q is taken as a name", name)
		}
	}
}

func TestEveryPackageTakesADerivedDialect(t *testing.T) {
	in := grammar.WithDialect(mustDefine(t, slashes))
	check := func(what, got string, err error, want string) {
		t.Helper()
		if err != nil || got != want {
			t.Errorf("%s: got %q, %v; want %q", what, got, err, want)
		}
	}
	got, err := format.Source("(define (f x) // a (\r\n// b\r\n#L(g x))\r\n", in)
	check("format", got, err, "(define (f x) // a (\r\n  // b\r\n  #L(g x))\r\n")

	got, err = mend.Fix("(define (f x)\n  (g x) // a )\n\n(f 1)\n", in)
	check("mend", got, err, "(define (f x)\n  (g x)) // a )\n\n(f 1)\n")
	check("unclosed", mend.Check("(a /* \"b)\n", in).Error(), nil, "1:4: this comment is never closed")

	x, _ := lower.ReadSexpr("(map #L(f) xs)", in)
	pattern, err := lower.Pattern("(map #L?f // any\n _)", in)
	if err != nil {
		t.Fatal(err)
	}
	if found, err := pattern.Match(x); err != nil || found.Get("f").String() != "(f)" {
		t.Errorf("match: got %v", found)
	}

	var server struct{ Port int }
	const text = "// the default\n((port 80)) /* ) */\n"
	if err := codec.Unmarshal(text, &server, in); err != nil || server.Port != 80 {
		t.Errorf("codec: got %v, %v", server, err)
	}
	server.Port++
	doc, err := edit.Parse(text, in)
	if err != nil {
		t.Fatal(err)
	}
	if err := doc.Update(doc.Root(), server); err != nil {
		t.Fatal(err)
	}
	saved, err := doc.Bytes()
	check("edit", string(saved), err, strings.Replace(text, "80", "81", 1))
}

func BenchmarkDefine(b *testing.B) {
	for b.Loop() {
		// A refusal comes last, and leaves no dialect behind.
		if _, err := lexer.Define(lexer.Definition{Name: "open", Base: lexer.CommonLisp, Rules: rules("LBrace", `\{`)}); err == nil {
			b.Fatal("no refusal")
		}
	}
}

func BenchmarkDerivedBesideBase(b *testing.B) {
	text := strings.Repeat("(define (f x) ; a remark\n  (if (< x 2.5) \"small\" (/ x 'two #t)))\n", 20_000)
	for _, d := range []lexer.Dialect{lexer.Scheme, mustDefine(b, slashes)} {
		b.Run(d.String(), func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				if _, err := lower.ReadSexprs(text, grammar.WithDialect(d)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
