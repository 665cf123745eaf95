package own

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/tags"
)

// mostMarks is how many marks in a row the automaton of levels follows.
const mostMarks = 3

// A level is how far the parser has come inside one pair of brackets. A nested
// list counts there as one token, so with a bound on marks there are finitely many.
type level struct {
	// todo is what remains to be matched. A nil stands where the marks end.
	todo  []*tags.Expr
	marks int
	// paired says that the data must come in twos, and odd that so far they do not.
	paired, odd bool
}

// A levelBuilder runs the productions on each kind of token, to find all levels.
type levelBuilder struct {
	analysis
	// levels starts with the one that stands for no match.
	levels  []level
	numbers map[string]int
	// inside holds the level after each kind of opening bracket.
	inside map[string]level
}

// number returns the same for any two levels that expect the same tokens.
func (b *levelBuilder) number(l level) int {
	key := fmt.Sprint(l.marks, l.paired, l.odd, b.spell(l.todo))
	if b.numbers[key] == 0 {
		b.numbers[key] = len(b.levels)
		b.levels = append(b.levels, l)
	}
	return b.numbers[key]
}

func (b *levelBuilder) spell(exprs []*tags.Expr) string {
	var s strings.Builder
	for _, x := range exprs {
		switch {
		case x == nil:
			s.WriteString("; ")
		case x.Op == tags.Take:
			fmt.Fprint(&s, b.kind(b.Productions[0], b.Terminals[x.Terminal]), " ")
		case x.Op == tags.Child:
			fmt.Fprint(&s, x.Slot.Child.Number, " ")
		default:
			fmt.Fprintf(&s, "%d(%s) ", x.Op, b.spell(x.Parts))
		}
	}
	return s.String()
}

// step takes a token, if it fits.
func (b *levelBuilder) step(l level, kind string) (_ level, fits bool) {
	starts := func(x *tags.Expr) bool { return slices.Contains(b.firstOfTerm(b.Productions[0], x), kind) }
	for len(l.todo) > 0 && l.marks <= mostMarks {
		x, rest := l.todo[0], l.todo[1:]
		switch {
		case !starts(x) && optional(x):
			l.todo = rest
		case !starts(x):
			return l, false
		case x.Op == tags.Ahead:
			l.todo = rest
		case x.Op == tags.Take:
			return l.goOnWith(rest), len(rest) > 0 || !l.odd
		case x.Op == tags.Child:
			p := x.Slot.Child
			if l.paired && l.marks == 0 && p == b.Productions[0] {
				l.odd = !l.odd
			}
			if marked(p, "nests") && endsInToken(p) {
				b.inside[kind], _ = b.step(level{todo: []*tags.Expr{p.Body}}, kind)
				return l.goOnWith(rest), true
			}
			l = l.enter(p, rest)
		case x.Op == tags.Choice:
			l.todo = append([]*tags.Expr{x.Parts[slices.IndexFunc(x.Parts, starts)]}, rest...)
		case x.Op == tags.ZeroOrMore || x.Op == tags.OneOrMore:
			l.todo = append([]*tags.Expr{x.Parts[0], {Op: tags.ZeroOrMore, Parts: x.Parts}}, rest...)
		default:
			l.todo = slices.Concat(x.Parts, rest)
		}
	}
	return l, false
}

// endsInToken tells a production in brackets from one that starts with a mark.
func endsInToken(p *tags.Production) bool {
	terms := partsOf(tags.Sequence, p.Body)
	return terms[len(terms)-1].Op == tags.Take
}

func (l level) enter(p *tags.Production, rest []*tags.Expr) level {
	if marked(p, "nests") {
		if l.marks++; l.marks == 1 {
			rest = append([]*tags.Expr{nil}, rest...)
		}
	}
	l.todo = append([]*tags.Expr{p.Body}, rest...)
	return l
}

func (l level) goOnWith(rest []*tags.Expr) level {
	if l.todo = rest; len(rest) > 0 && rest[0] == nil {
		l.todo, l.marks = rest[1:], 0
	}
	return l
}

// topLevel expects any number of the productions that are handed to a Reducer.
func (b *levelBuilder) topLevel() level {
	forms := &tags.Expr{Op: tags.Choice}
	for _, p := range b.Productions {
		if marked(p, "reduces") {
			forms.Parts = append(forms.Parts, &tags.Expr{Op: tags.Child, Slot: &tags.Slot{Child: p, Shape: tags.Shape{Pointer: true}}})
		}
	}
	return level{todo: []*tags.Expr{{Op: tags.ZeroOrMore, Parts: []*tags.Expr{forms}}}}
}

// A levelTable is the automaton that package skim runs. Level 1 is the top.
type levelTable struct {
	// next holds, for each kind of token, the level after each level.
	next   map[string][]int
	inside map[string]int
	// closes holds the kinds that leave nothing to match.
	closes map[string]bool
	// insideMap is the level after a brace whose data come in twos.
	insideMap int
}

func buildLevels(g *tags.Grammar, tokens TokenSet) (*levelTable, error) {
	b := &levelBuilder{analysis: analysis{Grammar: g, tokens: tokens}, levels: []level{{}}, numbers: map[string]int{}, inside: map[string]level{}}
	t := &levelTable{next: map[string][]int{}, inside: map[string]int{}, closes: map[string]bool{}}
	b.number(b.topLevel())
	for from := 0; from < len(b.levels); from++ { //nolint:intrange // the list grows
		for _, kind := range tokens.names {
			to := 0
			if l, fits := b.step(b.levels[from], kind); fits {
				to, t.closes[kind] = b.number(l), len(l.todo) == 0
			}
			t.next[kind] = append(t.next[kind], to)
			if l, opens := b.inside[kind]; opens && t.inside[kind] == 0 {
				t.inside[kind] = b.number(l)
				if l.paired = true; kind == "OpenBrace" {
					t.insideMap = b.number(l)
				}
			}
		}
	}
	if len(b.levels) > math.MaxUint8+1 {
		return nil, fmt.Errorf("the productions have %d levels, which is more than a byte can number", len(b.levels))
	}
	return t, b.err
}

func (t *levelTable) nesting(kind string) int {
	switch {
	case t.inside[kind] != 0:
		return 1
	case t.closes[kind]:
		return -1
	}
	return 0
}
