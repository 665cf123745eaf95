// Package corpus makes repeatable inputs for benchmarks. Every peer reader
// accepts them.
package corpus

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// A Shape is a kind of input.
type Shape string

// The shapes.
const (
	// Code is indented definitions, with comments.
	Code Shape = "code"
	// Data is a record of numbers and strings on each line.
	Data Shape = "data"
	// Wide is the same records, inside one list.
	Wide Shape = "wide"
)

// Shapes lists all shapes.
var Shapes = []Shape{Code, Data, Wide}

// Generate returns text of a shape, a little longer than size bytes.
func Generate(shape Shape, size int) string {
	g := generator{Rand: rand.New(rand.NewPCG(1, 2))}
	if shape == Wide {
		g.text.WriteString("(items\n")
	}
	for g.text.Len() < size {
		if shape == Code {
			g.definition()
		} else {
			g.record()
		}
	}
	if shape == Wide {
		g.text.WriteString(")\n")
	}
	return g.text.String()
}

var (
	operators = strings.Fields("cons car cdr list pair? zero? eqv? if when cond let and or not + - * > = apply reverse set! string-ref")
	nouns     = strings.Fields("item edge graph path depth width total sum queue stack frame scope head tail row cell")
)

type generator struct {
	*rand.Rand
	text strings.Builder
}

func (g *generator) printf(format string, args ...any) { fmt.Fprintf(&g.text, format, args...) }

func (g *generator) words(count int, separator string) string {
	words := make([]string, count)
	for i := range words {
		words[i] = nouns[g.IntN(len(nouns))]
	}
	return strings.Join(words, separator)
}

func (g *generator) identifier() string { return g.words(1+g.IntN(5)/2, "-") }

func (g *generator) definition() {
	g.printf(";; %s\n(define (%s %s %s)\n  ", g.words(8, " "), g.identifier(), g.identifier(), g.identifier())
	g.expression(1)
	g.printf(")\n\n")
}

func (g *generator) expression(depth int) {
	if depth > 6 || g.IntN(100) < 12*depth {
		g.leaf()
		return
	}
	g.printf("(%s ", operators[g.IntN(len(operators))])
	for i := range 1 + g.IntN(3) {
		if i > 0 && depth < 4 {
			g.printf("\n%*s", 2*depth+2, "")
		} else if i > 0 {
			g.printf(" ")
		}
		g.expression(depth + 1)
	}
	g.printf(")")
}

func (g *generator) leaf() {
	switch percent := g.IntN(100); {
	case percent < 70:
		g.printf("%s", g.identifier())
	case percent < 84:
		g.printf("%d", g.IntN(1000))
	case percent < 90:
		g.printf("%q", g.words(1+g.IntN(6), " "))
	default:
		g.printf("%s", []string{"#t", "#f", "'()", "'" + g.identifier()}[g.IntN(4)])
	}
}

func (g *generator) record() {
	g.printf("(part (no %d) (text %q) (group %s) (bounds", g.IntN(1e6), g.identifier(), g.identifier())
	for range 1 + g.IntN(5) {
		g.printf(" (at %.4f %.4f)", 600*g.Float64()-300, 600*g.Float64()-300)
	}
	g.printf("))\n")
}

// Respell returns generated text as a dialect can read it.
func Respell(text string, d lexer.Dialect) string {
	s := dialect.Of(d)
	changes := []string{"#t", cmp.Or(s.True, "yes"), "#f", cmp.Or(s.False, "no")}
	if s.HeadOf("'") == "" {
		changes = append(changes, "'", "")
	}
	if scan.DependsOnLine(s, "#") {
		changes = append(changes, ";;", "#")
	}
	return strings.NewReplacer(changes...).Replace(text)
}
