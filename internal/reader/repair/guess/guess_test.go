package guess_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

func scanner(text string) *scan.Scanner { return scan.Over(dialect.Of(lexer.Scheme), text) }

func survey(text string) *guess.Stretch {
	return guess.Survey(func() *scan.Scanner { return scanner(text) }, 0)
}

func censusOf(text string) *guess.Census {
	census := &guess.Census{}
	census.Count(scanner(text), len(text))
	return census
}

// tireless is an effort that never runs out.
type tireless struct{}

func (tireless) Spend(int) {}
func (tireless) Left() int { return math.MaxInt }

// marked shows edits in a text: «x» is inserted, and ‹x› deleted.
func marked(text string, edits ...guess.Edit) string {
	for _, e := range slices.SortedFunc(slices.Values(edits), func(a, b guess.Edit) int { return b.Start - a.Start }) {
		mark := "‹" + text[e.Start:e.End] + "›"
		if e.Action == guess.Insert {
			mark = "«" + e.Bracket() + "»"
		}
		text = text[:e.Start] + mark + text[e.End:]
	}
	return text
}

var unmarked = strings.NewReplacer("«(»", "", "«)»", "", `«"»`, "", "‹", "", "›", "").Replace

func TestAStretchEndsWhereTheLayoutSays(t *testing.T) {
	for _, c := range []struct {
		stretch, after string
		balance        int
		suspect        bool
	}{
		{"(a\n  b)", "\n(c)", 0, false},
		{"(a (b))\n  c)", "\n(d)", -1, false},
		{"(a (b\n  c))", "", 0, true},
		{"(a (b", "", 2, false},
	} {
		s := survey(c.stretch + c.after)
		if s.End != len(c.stretch) || s.Balance != c.balance || new(guess.Mover).Suspects(s) != c.suspect || (s.Next < 0) != (c.after == "") {
			t.Errorf("%q: it ends at %d before %d, with the balance %d; suspect: %v", c.stretch+c.after, s.End, s.Next, s.Balance, new(guess.Mover).Suspects(s))
		}
	}
}

func TestBrackets(t *testing.T) {
	for _, c := range []struct {
		evidence, around, want string
		sure                   bool
	}{
		{"indentation", "", "(frob (blip a«)»\n      (blop b))", true},
		{"the table of forms", "", "(if (null? n«)» 1 (car n))", true},
		{"the census", strings.Repeat("(show (pick a b) c)\n", 6), "(show (pick x y«)» z)", true},
		{"none", "", "(show (pick x y z)«)»", false},
		{"an opener's table", "", "(define (z n) (if «(»= n 0) 1 2))", true},
		{"a surplus", "", "(define (f x) (cons (car x)‹)› (cdr x)))", true},
	} {
		text := unmarked(c.want)
		s := survey(text)
		s.Narrow()
		guesses := s.Brackets(censusOf(c.around), tireless{})
		if len(guesses) != 1 {
			t.Errorf("%s: got %d guesses", c.evidence, len(guesses))
		} else if g := guesses[0]; marked(text, g.Edits...) != c.want || g.Sure != c.sure || (!g.Sure && len(g.Others) == 0) {
			t.Errorf("%s: got %q and %d others; sure: %v", c.evidence, marked(text, g.Edits...), len(g.Others), g.Sure)
		}
	}
}

func TestMoves(t *testing.T) {
	for _, want := range []string{
		"(define (f x)\n  (g x)‹)›\n  (h x)«)»",
		"(define (f x)\n  (let ((y (* x x))«)»\n    (+ y 1)‹)›))",
		"(if (a)\n    (b)\n  (c))",
	} {
		text := unmarked(want)
		var edits []guess.Edit
		for _, move := range new(guess.Mover).Moves(survey(text), censusOf(text)) {
			edits = append(edits, move.From, move.To)
		}
		if got := marked(text, edits...); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestLostQuote(t *testing.T) {
	for _, want := range []string{`(display "one two«"»)`, `(f «"»one")`, "(begin\n  (display \"one«\"»)\n  (display \"two\"))"} {
		text := unmarked(want)
		q, found := guess.LostQuote(&config.Config{Dialect: dialect.Of(lexer.Scheme)}, text, true, tireless{}, func(int, int) *guess.Census { return censusOf("") })
		at := q.End
		if q.Opening {
			at = q.Start
		}
		if got := text[:at] + `«"»` + text[at:]; !found || got != want {
			t.Errorf("got %q, %v, want %q", got, found, want)
		}
	}
}
