package grammars

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
)

const size = 1e6

// expression fills each _ of a template with a smaller expression.
func expression(out *strings.Builder, random *rand.Rand, depth int) {
	templates := []string{
		"x", "count", "items", "42", "2.5", `"some text"`,
		"(+ _ _)", "(append-all _ _ _)", "(if _\n  _\n  _)", "(let ((x _) (count _))\n  _)", "(lambda (x items) _)",
	}
	if depth > 4 {
		templates = templates[:6]
	}
	for i, part := range strings.Split(templates[random.IntN(len(templates))], "_") {
		if i > 0 {
			expression(out, random, depth+1)
		}
		out.WriteString(part)
	}
}

func measure(b *testing.B, text string, read func() error) {
	b.Helper()
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		if err := read(); err != nil {
			b.Fatal(err)
		}
	}
}

var engines = map[string]grammar.Engine{"generated": grammar.Generated, "interpreted": grammar.Participle}

func BenchmarkLanguage(b *testing.B) {
	var text strings.Builder
	for random := rand.New(rand.NewPCG(1, 1)); text.Len() < size; text.WriteString("\n") {
		expression(&text, random, 0)
	}
	for name, engine := range engines {
		parser := grammar.MustBuild[Program](grammar.WithEngine(engine))
		b.Run(name, func(b *testing.B) {
			measure(b, text.String(), func() error {
				_, err := parser.Parse("", text.String())
				return err
			})
		})
	}
}
