package dfa

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

const (
	// longestBack bounds backtracking, which keeps scanning linear.
	longestBack = 32
	// mostStates stops a pattern whose automaton grows exponentially.
	mostStates = 20_000
	// mostClasses is what the scanner's tables hold.
	mostClasses = 256
)

// ErrTooLarge is the reason to refuse rules that need too large an automaton.
var ErrTooLarge = errors.New("the automaton would be too large; write a simpler pattern")

// A BacktrackError says that a rule may read far, or past ASCII, and then fail.
type BacktrackError struct {
	Rule lexer.Rule
	// Text is an example of how far it reads.
	Text string
}

func (e *BacktrackError) Error() string {
	return fmt.Sprintf("rule %s may read %q and then fail, but backtracking ends at %d ASCII characters", e.Rule.Name, e.Text, longestBack)
}

// A subset is a state under construction. The rules that take a token and
// those that classify an atom run side by side, so one pass does both.
type subset struct {
	state       int // index of the lexer state
	take, class frontier
	Outcome
	// text is the shortest that leads here.
	text string
}

type builder struct {
	rules      lexer.Rules
	names      []string // of the lexer states, Root first
	takers     []*nfa
	classifier *nfa
	subsets    []subset
	numbers    map[string]int
	key        []byte
}

// Build compiles rules, or says which of their constructs no table can hold.
func Build(rules lexer.Rules) (*Table, error) {
	b, err := newBuilder(rules)
	if err != nil {
		return nil, err
	}
	ranges, samples := alphabet(append([]*nfa{b.classifier}, b.takers...)...)
	t := &Table{Ranges: ranges, States: []State{{Next: make([]int, len(samples))}}, LineStart: 1 + slices.Index(b.names, LineStart)}

	// Each step may find a new subset, which then gets its own turn.
	for len(t.States) < len(b.subsets) {
		if len(b.subsets) > mostStates {
			return nil, ErrTooLarge
		}
		from := b.subsets[len(t.States)]
		state := State{from.Outcome, make([]int, len(samples))}
		for class, r := range samples {
			if state.Next[class], err = b.step(from, r); err != nil {
				return nil, err
			}
		}
		t.States = append(t.States, state)
	}
	t.minimize()
	if t.mergeClasses(); len(t.States[0].Next) > mostClasses {
		return nil, ErrTooLarge
	}
	return t, nil
}

func newBuilder(rules lexer.Rules) (b *builder, err error) {
	b = &builder{rules: rules, names: []string{"Root"}, numbers: map[string]int{}, subsets: []subset{{}}}
	for _, name := range slices.Sorted(maps.Keys(rules)) {
		if name != "Root" && name != Atom && !isFenced(rules[name]) {
			b.names = append(b.names, name)
		}
	}
	if b.classifier, err = compile(rules[Atom]...); err != nil {
		return nil, err
	}
	for i, name := range b.names {
		taker, err := compile(rules[name]...)
		if err != nil {
			return nil, err
		}
		b.takers = append(b.takers, taker)
		b.number(subset{state: i, take: taker.start(false), class: b.classifier.start(true)}, "")
	}
	return b, nil
}

// step returns the number of the state that follows from on r.
func (b *builder) step(from subset, r rune) (number int, err error) {
	taker := b.takers[from.state]
	to := subset{state: from.state, take: taker.step(from.take, r, false), Outcome: from.Outcome, text: from.text}
	switch {
	case to.take.stuck() && (from.Kind != "" || b.names[from.state] == LineStart):
		return 0, nil
	case from.Kind == "" && (from.take.matched >= 0 || to.take.matched < 0):
		return 0, fmt.Errorf("lexer state %s: each character must be a token by itself, and no token empty; see %q", b.names[from.state], r)
	case to.take.matched < 0 && (from.Back == longestBack || r >= utf8.RuneSelf):
		return 0, &BacktrackError{taker.rules[to.take.threads[0].rule], from.text + string(r)}
	}
	to.class = b.classifier.step(from.class, r, true)
	if to.take.matched < 0 {
		to.Back++
	} else if to.Outcome, err = b.accept(taker.rules[to.take.matched], to.class.matched); err != nil {
		return 0, err
	}
	return b.number(to, string(r)), nil
}

func (b *builder) accept(rule lexer.Rule, class int) (Outcome, error) {
	o := Outcome{Kind: KindOf(rule.Name)}
	if rule.Name == Atom {
		if o.Kind = "Invalid"; class >= 0 {
			o.Kind = KindOf(b.classifier.rules[class].Name)
		}
	}
	switch action := rule.Action.(type) {
	case nil:
	case lexer.ActionPop:
		o.Pop = true
	case lexer.ActionPush:
		if isFenced(b.rules[action.State]) {
			opener, rest, _ := strings.Cut(rule.Pattern, "(")
			if o.Fence = len(opener); regexp.QuoteMeta(opener) != opener || rest != `[^\n]*)` {
				return o, fmt.Errorf("rule %s: a fence must be a literal and then the rest of the line", rule.Name)
			}
			break
		}
		if o.Push = 1 + slices.Index(b.names, action.State); o.Push == 0 {
			return o, fmt.Errorf("rule %s: cannot push state %q", rule.Name, action.State)
		}
	default:
		return o, fmt.Errorf("rule %s: action %T is not supported", rule.Name, action)
	}
	return o, nil
}

// KindOf returns the kind of token that a rule's name gives. participle wants
// one pattern to a name, so a second rule for a kind is named as Symbol_2 is.
func KindOf(name string) string {
	kind, _, _ := strings.Cut(name, "_")
	return kind
}

// isFenced reports whether a state runs to the line that repeats a word of the
// token that entered it. No automaton can do that, so the scanner does.
func isFenced(rules []lexer.Rule) bool {
	return len(rules) == 2 && rules[0].Pattern == `\n\1(?m:$)` && rules[1].Pattern == `\n[^\n]*`
}

// number returns that of s, which the character last has led to.
func (b *builder) number(s subset, last string) int {
	b.key = s.class.appendKey(s.take.appendKey(appendInts(b.key[:0], s.state, s.Back, s.Push, s.Fence)))
	if b.key = append(b.key, s.Kind...); s.Pop {
		b.key = append(b.key, 0)
	}
	number, ok := b.numbers[string(b.key)]
	if !ok {
		number, s.text = len(b.subsets), s.text+last
		b.numbers[string(b.key)], b.subsets = number, append(b.subsets, s)
	}
	return number
}
