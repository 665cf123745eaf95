// Package arbitrary generates random text, data and programs for property tests.
package arbitrary

import (
	"flag"
	"math"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lexer"
)

// Dialects lists all dialects.
var Dialects = lexer.Dialects()

// Check is rapid.Check with a fixed seed. -rapid.seed and -rapid.checks still
// override it, for a longer hunt.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	given := map[string]bool{}
	flag.Visit(func(f *flag.Flag) { given[f.Name] = true })
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "500", "rapid.nofailfile": "true"} {
		if !given[name] {
			if err := flag.Set(name, value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}

// EachDialect checks a property in every dialect.
func EachDialect(t *testing.T, property func(*rapid.T, lexer.Dialect)) {
	t.Helper()
	for _, d := range Dialects {
		t.Run(d.String(), func(t *testing.T) { Check(t, func(t *rapid.T) { property(t, d) }) })
	}
}

func pick(t *rapid.T, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "choice") }

// Soup returns scraps of every dialect's syntax, which are seldom valid.
func Soup(t *rapid.T) string {
	scraps := append(strings.Fields(`( ( ( ) ) ) [ ] . . ' , ,@ #; #; ; " " \ | # #| |# #( #u8( #' #{x}= #{x} #{ } #0= #0# #: #\ #\a
		#t #true #!fold-case #!r6rs #!/ a B x41; e 1 1 25 + - / @ i inf.0 #x #e #16r λ “ space`),
		" ", " ", " ", "\n", "\n  ", "\r", "\r\n", "\t", "\f", "`", "\u00a0", "\u2028", "\ufeff", "\xff", "\x1b")
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(scraps), 0, 30).Draw(t, "scraps"), "")
}

// Source returns valid text, with comments and odd spacing.
func Source(t *rapid.T, d lexer.Dialect) string {
	s := source{t: t, dialect: d}
	for range rapid.IntRange(0, 3).Draw(t, "forms") {
		s.gap(0)
		s.datum(0)
	}
	s.gap(0)
	return s.String()
}

type source struct {
	strings.Builder
	t       *rapid.T
	dialect lexer.Dialect
}

func (s *source) gap(depth int) {
	s.WriteString(pick(s.t, " ", " ", " ", " ", "  ", "\n", "\n    ", "\n\n", "\t", " ; a ) \"remark\n", "\n;; own line\n", "    ; far\n"))
	switch extra := rapid.IntRange(0, 12).Draw(s.t, "extra"); {
	case extra == 1 && s.dialect == lexer.Scheme:
		s.WriteString(pick(s.t, "#| a #| ) |# |# ", "#| two\nlines |#\n"))
	case extra == 2 && s.dialect != lexer.Plain && depth < 4:
		s.WriteString(pick(s.t, "#;", "#; ", "#;\n"))
		s.datum(depth + 1)
		s.WriteString(" ")
	}
}

func (s *source) datum(depth int) {
	atoms := [...][]string{
		lexer.Extended: {"#T", `#\(`, `#\Space`, "#16rFF", "1e3", "#{tag}", "=", "-0.50", "UPPER"},
		lexer.Scheme:   {"#true", `#\ `, `#\x41`, "1/2", "+i", "|a b|", "#:key", "...", "@at", "#0#", "#u8(1 2)", "=>"},
		lexer.Plain:    {"2.50", "#;", ".", "'", "a;b", "[", `"C:\dir"`},
	}
	switch kind := rapid.IntRange(0, 9).Draw(s.t, "kind"); {
	case kind < 2 || depth > 4:
		s.WriteString(pick(s.t, "a", "define", "let", "cond", "do", "lambda", "a-rather-long-name", "12", `"s ;("`, "\"two\nlines\"", `"λ\n"`))
	case kind < 4:
		s.WriteString(pick(s.t, atoms[s.dialect]...))
	case kind == 4 && s.dialect != lexer.Plain:
		s.WriteString(pick(s.t, "'", "`", ", ", ",@", "' ; why\n"))
		s.datum(depth + 1)
	default:
		s.list(depth + 1)
	}
}

func (s *source) list(depth int) {
	brackets := "( )"
	if s.dialect == lexer.Scheme {
		brackets = pick(s.t, "( )", "( )", "[ ]", "#( )")
	}
	opener, closer, _ := strings.Cut(brackets, " ")
	s.WriteString(opener)
	items := rapid.IntRange(0, 6).Draw(s.t, "items")
	for i := range items {
		if i > 0 || rapid.IntRange(0, 5).Draw(s.t, "lead") == 5 {
			s.gap(depth)
		}
		if i > 0 && i == items-1 && opener != "#(" && rapid.IntRange(0, 5).Draw(s.t, "dot") == 5 {
			s.WriteString(".")
			s.gap(depth)
		}
		s.datum(depth)
	}
	if rapid.IntRange(0, 5).Draw(s.t, "trail") == 5 {
		s.gap(depth)
	}
	s.WriteString(closer)
}

// Datum returns any datum, whether or not a dialect can spell it.
func Datum(t *rapid.T) ast.Sexpr { return datum(t, 0) }

func datum(t *rapid.T, depth int) ast.Sexpr {
	items := func() []ast.Sexpr {
		items := make([]ast.Sexpr, rapid.IntRange(0, max(4-depth, 0)).Draw(t, "length"))
		for i := range items {
			items[i] = datum(t, depth+1)
		}
		return items
	}
	name := rapid.OneOf(rapid.StringMatching(`[a-z1.+|\\#;e-]{0,4}`), rapid.StringMatching(`[a-z]{1,3}`), rapid.String())
	switch pick(t, "list", "list", "symbol", "symbol", "string", "real", "real", "dotted", "char", "bool", "complex", "vector", "bytes", "keyword", "tag") {
	case "list":
		return ast.List(items()...)
	case "dotted":
		return ast.DottedList(items(), realNumber(t))
	case "vector":
		return &ast.Vector{Items: items()}
	case "symbol":
		return &ast.Symbol{Name: name.Draw(t, "name")}
	case "keyword":
		return &ast.Keyword{Name: name.Draw(t, "name")}
	case "string":
		return &ast.String{Value: name.Draw(t, "value")}
	case "char":
		return &ast.Char{Value: rapid.Rune().Draw(t, "value")}
	case "bool":
		return &ast.Bool{Value: rapid.Bool().Draw(t, "value")}
	case "complex":
		return &ast.Complex{Real: float(t), Imag: float(t)}
	case "bytes":
		return &ast.Bytevector{Value: rapid.SliceOfN(rapid.Byte(), 0, 3).Draw(t, "value")}
	case "tag":
		return &ast.TagRef{Name: pick(t, "0", "12", "012", "x", "X", "")}
	}
	return realNumber(t)
}

func realNumber(t *rapid.T) ast.Sexpr {
	if rapid.Bool().Draw(t, "inexact") {
		return float(t)
	}
	numerator := new(big.Int).Lsh(big.NewInt(rapid.Int64().Draw(t, "numerator")), rapid.UintRange(0, 70).Draw(t, "shift"))
	return ast.Exact(ast.Span{}, new(big.Rat).SetFrac(numerator, big.NewInt(rapid.Int64Range(1, 3).Draw(t, "denominator"))))
}

func float(t *rapid.T) ast.Sexpr {
	short := rapid.Map(rapid.Int64Range(-1e15, 1e15), func(n int64) float64 { return float64(n) / 1e6 })
	odd := rapid.SampledFrom([]float64{math.Inf(1), math.Inf(-1), math.NaN(), math.Copysign(0, -1), 5e-324, 1e21, math.MaxFloat64})
	return &ast.Float{Value: rapid.OneOf(rapid.Float64(), short, odd).Draw(t, "value")}
}

// Program returns the source of an L3 program whose value is a number.
func Program(t *rapid.T) string {
	return "(L3 (define x 3) (define y 0.5) " + expression(t, 0) + ")"
}

// expression fills each _ of a template with a smaller expression.
func expression(t *rapid.T, depth int) string {
	templates := []string{"x", "y", "1", "-2.5", "(car '(7 b \"c\"))"}
	if depth < 3 {
		templates = append([]string{
			"(if (< _ _) _ _)", "(cond ((> _ 1) _ _) (#f _) (else _))", "(cond (else _))", "(let ((x _) (y _)) _)", "(let () _ _)",
			"((lambda (y) _) _)", "(+ _ _)", "(- _)", "(if _ _ undefined)",
		}, templates...)
	}
	parts := strings.Split(pick(t, templates...), "_")
	for i := range parts[1:] {
		parts[i] += expression(t, depth+1)
	}
	return strings.Join(parts, "")
}
