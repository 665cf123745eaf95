package strict_test

import (
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// Each text is one that the dialect's own reader refuses, with « » around the
// span that is reported, or else one that it takes.
var verdicts = []struct {
	dialect lexer.Dialect
	code    diag.Code
	texts   []string
}{
	{lexer.Clojure, diag.DuplicateKey, []string{
		`{:a 1 :b 2 «:a» 3}`, `#{1 «1N»}`, `#{0.0 «-0.0»}`, `#{[1] «(1)»}`, `#{^:a x «x»}`, `#{2/4 «1/2»}`,
		`#{{:a 1 :b 2} «{:b 2 :a 1}»}`, `#{#{1 2} «#{2 1}»}`, `#:a{:b 1 «:a/b» 2}`, `#:a{:b 1 «:b» 2}`,
		`{:a #?(:clj 1 :cljs 2) «:a» 3}`,
		`{:a 1 :b 1}`, `#{1 1.0 "1" \1}`, `#{#"a" #"a"}`, `#{#(f %) #(f %)}`, `{::a 1 :a 2}`, `#{{1 2} {2 1}}`,
		`{#?(:clj :a) 1 #?(:cljs :a) 2}`, `{:a #?@(:clj [1 :b]) :a}`,
	}},
	{lexer.Clojure, diag.NestedFunction, []string{`#(map «#(»inc %) %)`, `#(f '[«#(»a)])`, `[#(a) #(b)]`}},
	{lexer.Clojure, diag.StrayUnquote, []string{"`«~@a»", "`(~@a)", "~@a"}},
	{lexer.Clojure, diag.BadSymbol, []string{
		`«:docs/»`, `«/a»`, `«:/a»`, `«:a/1»`, `«a:/b»`, `«//»`, `«::/»`, `#(f «%a»)`,
		`[/ :/ a// a/b/c :1/a http://a String/1 %a #(f % %2 %&)]`,
	}},
	{lexer.CommonLisp, diag.StrayUnquote, []string{
		"(list a «,»b)", "`(a ,«,»b)", "`(#.«,»a)", "`«,@a»", "`(a . «,@b»)", "#+sbcl «,@»a",
		"``(a ,,@b)", "`(a . ,b)", "`#(,@a)", "#+nil ,a", "#-(and) ,a",
	}},
	{lexer.CommonLisp, diag.BadSymbol, []string{
		`«a:b:c»`, `«a:::b»`, `«:a:b»`, `«a:»`, `«#:a:b»`, `«a:|b|:c»`, `(a «...» b)`, `(a::b ::a |a:b:c| a\:b:c #:a #\:)`,
	}},
	{lexer.CommonLisp, diag.BadTag, []string{`(«#1#» #1=a)`, `(#1=a «#1=b»)`, `«#1=#1#»`, `#01=(#1#)`, `(#+a #1=a #-a #1=b #1#)`}},
	{lexer.Scheme, diag.BadTag, []string{`(«#0#»)`, `(#0# #0=a)`}},
	{lexer.Racket, diag.MalformedLiteral, []string{
		`#hash(«(a 1)»)`, `#hasheq(«(a)»)`, `#hash(«a»)`, `#hash(«'a»)`, `#hash(«(a 1 . 2)»)`,
		`#hash((a . 1) [b . (1 2)] (c . 'd) (e . ()))`,
	}},
	{lexer.Racket, diag.BadEscape, []string{`#px"«\d»+"`, `#"«\u»41"`, `«"\ud800"»`, `(#px"\\d" #"\377é" "\ud800\udc00")`}},
	{lexer.Racket, diag.BadCharacter, []string{`#"a«λ»"`}},
	{lexer.Elisp, diag.BadEscape, []string{
		`"C:«\M»usic"`, `"C:«\N»ew"`, `"«\C-%»"`, `"[«\^.»]"`, `"«\M-é»"`, `"«\H-a»"`, `"«\S-\C-a»"`, `"«\N{U+D800}»"`, `"«\U00110000»"`,
		`"\C-a\M-\C-x\C- \^?\S-a\s-a\\Music\N{DIGIT ONE}\M-\t\377"`,
	}},
	{lexer.Elisp, diag.BadCharLiteral, []string{`«?\N{U+110000}»`, `(?\C-% ?\s-a ?\H-\s)`}},
	{lexer.Clojure, diag.BadRegexp, []string{
		`«#"(a"»`, `«#"a)"»`, `«#"[a[b]"»`, `«#"*.clj"»`, `«#"a**"»`, `«#"C:\Users"»`, `«#"${a}"»`,
		`[#"[]][^]](?i)a*+\Q(\E\p{L}{2,}?" #"(?x) # (" #"(?<a>\()"]`,
	}},
	{lexer.Racket, diag.BadRegexp, []string{`«#rx"a*+"»`, `«#px"\\n"»`, `«#px#"[\\]"»`, `(#rx"{[\\]\\y" #px"[[:alpha:]][[]\\d{2}")`}},
	{lexer.Clojure, diag.MalformedLiteral, []string{
		`^«1» a`, `^:a «"s"»`, `#?«[:clj 1]»`, `#?«(:clj)»`, `[#?@(:clj «1»)]`, `#:a«[1]»`, `#inst «1»`, `[^:a ^{:b 1} ^c ^"d" [] #?(:clj 1) #::{}]`,
	}},
	{lexer.CommonLisp, diag.MalformedLiteral, []string{
		`#c«(1)»`, `#P«a»`, `#s«(pt :x)»`, `#2(a b «c»)`, `#2a((1) «(1 2)»)`, `#2a(«1» 2)`, `#+«1» a`,
		`(#c(#.a 1d0) #p"a" #3(a) #2a("ab" "cd") #0a1 #+(or a (not b)) c)`,
	}},
	{lexer.CommonLisp, diag.BadNumber, []string{`«1/0»`, `«1e39»`, `«1d400»`, `(1d39 1e-50)`}},
	{lexer.Elisp, diag.MalformedLiteral, []string{`#(«a»)`, `«#("a" 0 1)»`, `«#[1]»`, `#("a" 0 1 (b c))`}},
	{lexer.Guile, diag.MalformedLiteral, []string{`#u8(«256»)`, `#2s8((«128»))`, `#2((1) «(1 2)»)`, `(#s8(-128) #f32(1.5) #u64(1) #0(a))`}},
	{lexer.Dune, diag.BadEscape, []string{`"a«\.»b"`, `"«\ »"`, `("\n\%{a\255" a\.b)`}},
	{lexer.Dune, diag.BadSymbol, []string{`a«%{»b`, `"«%{»a b}"`, `«%{»a:}`, `(%{a} "%{a:b:c}/%")`}},
	{lexer.Fennel, diag.BadCharacter, []string{`(fn [a]«(»+ a 2))`, `[a«{»}]`, "(f `(a ,(b)) #(c))"}},
	{lexer.KiCad, diag.LineEndInString, []string{"(a (b «\"»one)\n(c two\"))", `(a "one\ntwo")`}},
	{lexer.WAT, diag.BadCharacter, []string{"(func «;» a\n)", "(func $a«,»b)", "(func $«é»)", `(module (@a , ; [) (data "é;"))`}},
	{lexer.WAT, diag.BadSymbol, []string{`(data "a"«"b"»)`, `(data(a)"b"(c))`}},
}

func TestRefusesWhatTheOwnReaderDoes(t *testing.T) {
	for _, group := range verdicts {
		for _, want := range group.texts {
			src := strings.NewReplacer("«", "", "»", "").Replace(want)
			x, err := lower.ReadSexpr(src, grammar.WithDialect(group.dialect))
			if err != nil {
				t.Errorf("%s: %v", src, err)
				continue
			}
			got, found := src, strict.Refused(dialect.Of(group.dialect), x)
			for _, d := range found {
				start, end := d.Span.Start().Offset, d.Span.End().Offset
				got = src[:start] + "«" + src[start:end] + "»" + src[end:]
			}
			if got != want || len(found) > 1 || (len(found) == 1 && diag.Of(found[0]) != group.code) {
				t.Errorf("%s: want %s, as %s; got %s: %v", group.dialect, want, group.code, got, found)
			}
		}
	}
}

func TestBuiltDataAreJudgedAsTheyWouldPrint(t *testing.T) {
	key, one := &ast.Keyword{Name: "a"}, &ast.Int{Value: 1}
	entry := &ast.Pair{Car: key, Cdr: &ast.Pair{Car: one, Cdr: &ast.Nil{}}}
	for _, c := range []struct {
		dialect lexer.Dialect
		x       ast.Sexpr
		want    int
	}{
		{lexer.Clojure, &ast.Marked{Mark: "{", Items: []ast.Sexpr{key, one, key, one}}, 1},
		{lexer.CommonLisp, &ast.Marked{Mark: ",", Items: []ast.Sexpr{one}}, 1},
		{lexer.Racket, &ast.Verbatim{Text: `#px"\d"`}, 1},
		{lexer.Racket, &ast.Marked{Mark: "#hash(", Items: []ast.Sexpr{entry}}, 0},
		{lexer.KiCad, &ast.String{Value: "a\nb"}, 0},
	} {
		if found := strict.Refused(dialect.Of(c.dialect), c.x); len(found) != c.want {
			t.Errorf("%v in %s: want %d, got %v", c.x, c.dialect, c.want, found)
		}
	}
}
