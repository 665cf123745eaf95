// Package arbitrary generates random text, data and programs for property tests.
package arbitrary

import (
	"flag"
	"strings"
	"sync"
	"testing"

	plexer "github.com/alecthomas/participle/v2/lexer"
	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/lexer"
)

// Dialects lists all of our dialects, and one with many rules of an importer's.
var Dialects = withDerived()

func withDerived() []lexer.Dialect {
	_, err := lexer.Define(lexer.Definition{
		Name: "derived", Base: lexer.Plain, Marks: []string{"#~", "@"},
		Rules: []plexer.Rule{
			{Name: "LineComment", Pattern: `//[^\n]*`}, {Name: "BlockComment", Pattern: `/\*(?s:.*?)\*/`},
			{Name: "LBracket", Pattern: `\[`}, {Name: "RBracket", Pattern: `\]`}, {Name: "Separator", Pattern: `,`},
			{Name: "Keyword", Pattern: `:[a-z]+`}, {Name: "Boolean", Pattern: `true|false`}, {Name: "String", Pattern: `'[^']*'`},
		},
	})
	if err != nil {
		panic(err)
	}
	return lexer.Dialects()
}

// Check is rapid.Check with a fixed seed. -rapid.seed and -rapid.checks still
// override it, for a longer hunt.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	check(t, "500", property)
}

// given holds the flags of the command line, from before check sets any.
var given = sync.OnceValue(func() map[string]bool {
	names := map[string]bool{}
	flag.Visit(func(f *flag.Flag) { names[f.Name] = true })
	return names
})

func check(t *testing.T, checks string, property func(*rapid.T)) {
	t.Helper()
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": checks, "rapid.nofailfile": "true", "rapid.shrinktime": "2s"} {
		if !given()[name] {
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
		t.Run(d.String(), func(t *testing.T) { check(t, "100", func(t *rapid.T) { property(t, d) }) })
	}
}

func pick(t *rapid.T, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "choice") }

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
