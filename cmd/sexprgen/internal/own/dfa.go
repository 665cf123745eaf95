package own

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// A dfa scans one dialect. State 0 is dead and state 1 starts a token in Root.
type dfa struct {
	// cuts divides the characters into ranges that no rule tells apart.
	cuts   []rune
	states []dfaState
	// lineStart is the start state of the rules of that name, or 0.
	lineStart int
}

type dfaState struct {
	outcome
	next []int // by character range
}

// An outcome is the token that the scanner yields if it stops in a state.
type outcome struct {
	kind  string
	back  int // bytes read past the token's end
	push  int // the start state of the rules to enter, or 0
	pop   bool
	fence int // where the word starts that a line must repeat to end the token
}

// longestBack bounds backtracking, which keeps scanning linear.
const longestBack = 6

// A subset is a dfa state under construction. The rules that take a token and
// those that classify an atom run side by side, so one pass does both.
type subset struct {
	state       int // index of the lexer state
	take, class frontier
	outcome
}

type dfaBuilder struct {
	dfa
	rules      lexer.Rules
	names      []string // of the lexer states, Root first
	takers     []*nfa
	classifier *nfa
	subsets    []subset
	numbers    map[string]int
}

func buildDFA(rules lexer.Rules) (*dfa, error) {
	b := &dfaBuilder{rules: rules, names: []string{"Root"}, numbers: map[string]int{}, subsets: []subset{{}}}
	for _, name := range slices.Sorted(maps.Keys(rules)) {
		if name != "Root" && name != atom && !isFenced(rules[name]) {
			b.names = append(b.names, name)
		}
	}
	b.lineStart = 1 + slices.Index(b.names, lineStart)
	var err error
	if b.classifier, err = compile(rules[atom]); err != nil {
		return nil, err
	}
	b.cuts = append(b.classifier.boundaries(), 0, utf8.RuneSelf)
	for i, name := range b.names {
		taker, err := compile(rules[name])
		if err != nil {
			return nil, err
		}
		b.takers = append(b.takers, taker)
		b.cuts = append(b.cuts, taker.boundaries()...)
		b.number(subset{state: i, take: taker.start(false), class: b.classifier.start(true)})
	}
	slices.Sort(b.cuts)
	b.cuts = slices.DeleteFunc(slices.Compact(b.cuts), func(r rune) bool { return r > unicode.MaxRune })

	// Each step may find a new subset, which then gets its own turn.
	for b.states = []dfaState{{next: make([]int, len(b.cuts))}}; len(b.states) < len(b.subsets); {
		from := b.subsets[len(b.states)]
		state := dfaState{from.outcome, make([]int, len(b.cuts))}
		for c, r := range b.cuts {
			if state.next[c], err = b.step(from, r); err != nil {
				return nil, fmt.Errorf("lexer state %s: %w", b.names[from.state], err)
			}
		}
		b.states = append(b.states, state)
	}
	if b.minimize(); len(b.states) > math.MaxUint16 {
		return nil, fmt.Errorf("the rules need %d states; the tables hold %d", len(b.states), math.MaxUint16)
	}
	return &b.dfa, nil
}

// step returns the number of the state that follows from on r.
func (b *dfaBuilder) step(from subset, r rune) (int, error) {
	taker := b.takers[from.state]
	to := subset{from.state, taker.step(from.take, r, false), b.classifier.step(from.class, r, true), from.outcome}
	switch {
	case from.kind == "" && b.names[from.state] == lineStart && to.take.matched < 0 && len(to.take.threads) == 0:
		return 0, nil
	case from.kind == "" && (from.take.matched >= 0 || to.take.matched < 0):
		return 0, fmt.Errorf("each character must be a token by itself, and no token empty; see %q", r)
	case to.take.matched >= 0:
		var err error
		if to.outcome, err = b.accept(taker.rules[to.take.matched], to.class.matched); err != nil {
			return 0, err
		}
	case len(to.take.threads) == 0:
		return 0, nil
	case from.back == longestBack || r >= utf8.RuneSelf:
		return 0, errors.New("backtracking over more than a few ASCII characters is not supported")
	default:
		to.back++
	}
	return b.number(to), nil
}

func (b *dfaBuilder) accept(rule lexer.Rule, class int) (outcome, error) {
	o := outcome{kind: rule.Name}
	if rule.Name == atom {
		if o.kind = "Invalid"; class >= 0 {
			o.kind = b.classifier.rules[class].Name
		}
	}
	switch action := rule.Action.(type) {
	case nil:
	case lexer.ActionPop:
		o.pop = true
	case lexer.ActionPush:
		if isFenced(b.rules[action.State]) {
			opener, rest, _ := strings.Cut(rule.Pattern, "(")
			if o.fence = len(opener); regexp.QuoteMeta(opener) != opener || rest != `[^\n]*)` {
				return o, fmt.Errorf("rule %s: a fence must be a literal and then the rest of the line", rule.Name)
			}
			break
		}
		if o.push = 1 + slices.Index(b.names, action.State); o.push == 0 {
			return o, fmt.Errorf("rule %s: cannot push state %q", rule.Name, action.State)
		}
	default:
		return o, fmt.Errorf("rule %s: action %T is not supported", rule.Name, action)
	}
	return o, nil
}

// isFenced reports whether a state runs to the line that repeats a word of the
// token that entered it. No automaton can do that, so the scanner does.
func isFenced(rules []lexer.Rule) bool {
	return len(rules) == 2 && rules[0].Pattern == `\n\1(?m:$)` && rules[1].Pattern == `\n[^\n]*`
}

func (b *dfaBuilder) number(s subset) int {
	key := fmt.Sprint(s)
	if _, ok := b.numbers[key]; !ok {
		b.numbers[key] = len(b.subsets)
		b.subsets = append(b.subsets, s)
	}
	return b.numbers[key]
}

// minimize merges states that behave alike, by Moore's method. Start states
// come first and stay apart, so they keep their numbers.
func (d *dfa) minimize() {
	group, count := partition(len(d.states), func(i int) string {
		if d.states[i].kind == "" {
			return fmt.Sprint(i)
		}
		return fmt.Sprint(d.states[i].outcome)
	})
	targets := func(i int) []int {
		row := make([]int, len(d.cuts))
		for c, to := range d.states[i].next {
			row[c] = group[to]
		}
		return row
	}
	for before := 0; count != before; {
		before = count
		group, count = partition(len(d.states), func(i int) string { return fmt.Sprint(group[i], targets(i)) })
	}
	merged := make([]dfaState, count)
	for i, state := range d.states {
		merged[group[i]] = dfaState{state.outcome, targets(i)}
	}
	d.states = merged
}

// partition numbers n things in order of appearance, alike if their keys are.
func partition(n int, key func(int) string) (group []int, count int) {
	numbers := map[string]int{}
	for i := range n {
		k := key(i)
		if _, ok := numbers[k]; !ok {
			numbers[k] = len(numbers)
		}
		group = append(group, numbers[k])
	}
	return group, len(numbers)
}
