package dfa

import (
	"fmt"
	"maps"
	"regexp/syntax"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// An nfa is an ordered list of rules, each compiled by regexp/syntax.
type nfa struct {
	rules []lexer.Rule
	progs []*syntax.Prog
	// seen holds, for each instruction, the last round of settle that came to it.
	seen  [][]int
	round int
}

// A thread is an instruction, of one rule, that waits for a character.
type thread struct {
	rule int
	pc   uint32
}

// A frontier is where an nfa stands after some text.
type frontier struct {
	// threads is in order of preference.
	threads []thread
	// matched is the preferred rule that matches all of the text, or -1.
	matched int
}

// stuck reports whether no rule matches the text, or any that starts with it.
func (f frontier) stuck() bool { return f.matched < 0 && len(f.threads) == 0 }

func (f frontier) appendKey(key []byte) []byte {
	key = appendInts(key, f.matched, len(f.threads))
	for _, t := range f.threads {
		key = appendInts(key, t.rule, int(t.pc))
	}
	return key
}

func compile(rules ...lexer.Rule) (*nfa, error) {
	n := &nfa{rules: rules}
	for _, rule := range rules {
		if rule.Name == "" || !unicode.IsUpper(rune(rule.Name[0])) {
			return nil, fmt.Errorf("rule %q: Include, Return and lower-case (ignored) rules are not supported", rule.Name)
		}
		re, err := syntax.Parse(rule.Pattern, syntax.Perl)
		if err != nil {
			return nil, fmt.Errorf("rule %s: %w", rule.Name, err)
		}
		prog, err := syntax.Compile(re.Simplify())
		if err != nil {
			return nil, fmt.Errorf("rule %s: %w", rule.Name, err)
		}
		if slices.ContainsFunc(prog.Inst, func(i syntax.Inst) bool { return i.Op == syntax.InstEmptyWidth }) {
			return nil, fmt.Errorf("rule %s: anchors and word boundaries are not supported", rule.Name)
		}
		n.progs, n.seen = append(n.progs, prog), append(n.seen, make([]int, len(prog.Inst)))
	}
	return n, nil
}

// start returns the frontier before any text.
func (n *nfa) start(whole bool) frontier {
	var entries []thread
	for rule, prog := range n.progs {
		entries = append(entries, thread{rule, uint32(prog.Start)})
	}
	return n.settle(entries, whole)
}

// step returns the frontier after one more character.
func (n *nfa) step(from frontier, r rune, whole bool) frontier {
	var moved []thread
	for _, t := range from.threads {
		if inst := &n.progs[t.rule].Inst[t.pc]; inst.MatchRune(r) {
			moved = append(moved, thread{t.rule, inst.Out})
		}
	}
	return n.settle(moved, whole)
}

// settle follows every move that takes no character. A match ends all less
// preferred threads, as it does in package regexp, unless only a match of the
// whole text counts.
func (n *nfa) settle(entries []thread, whole bool) frontier {
	f := frontier{matched: -1}
	n.round++
	var follow func(t thread)
	follow = func(t thread) {
		if n.seen[t.rule][t.pc] == n.round || (f.matched >= 0 && !whole) {
			return
		}
		n.seen[t.rule][t.pc] = n.round
		switch inst := n.progs[t.rule].Inst[t.pc]; inst.Op {
		case syntax.InstAlt, syntax.InstAltMatch:
			follow(thread{t.rule, inst.Out})
			follow(thread{t.rule, inst.Arg})
		case syntax.InstNop, syntax.InstCapture:
			follow(thread{t.rule, inst.Out})
		case syntax.InstMatch:
			if f.matched < 0 {
				f.matched = t.rule
			}
		case syntax.InstFail:
		default:
			f.threads = append(f.threads, t)
		}
	}
	for _, t := range entries {
		follow(t)
	}
	return f
}

// alphabet sorts the characters into classes that no instruction tells apart,
// and returns a sample of each. No class reaches across the end of ASCII.
func alphabet(all ...*nfa) (ranges []Range, samples []rune) {
	tests := map[string]*syntax.Inst{}
	cuts := []rune{0, utf8.RuneSelf}
	for _, n := range all {
		for _, prog := range n.progs {
			for i := range prog.Inst {
				if inst := &prog.Inst[i]; len(inst.Rune) > 0 {
					tests[fmt.Sprint(inst.Arg, inst.Rune)] = inst
					cuts = appendBoundaries(cuts, inst.Rune)
				}
			}
		}
	}
	slices.Sort(cuts)
	cuts = slices.DeleteFunc(slices.Compact(cuts), func(r rune) bool { return r > unicode.MaxRune })
	distinct := slices.Collect(maps.Values(tests))
	class, _ := partition(len(cuts), func(key []byte, c int) []byte {
		for i, inst := range distinct {
			if inst.MatchRune(cuts[c]) {
				key = appendInts(key, i)
			}
		}
		return appendInts(key, utf8.RuneLen(min(cuts[c], utf8.RuneSelf)))
	})
	for c, r := range cuts {
		if ranges = append(ranges, Range{r, class[c]}); class[c] == len(samples) {
			samples = append(samples, r)
		}
		// Samples show up in messages.
		if shown := max(r, '!'); samples[class[c]] < '!' && shown <= '~' && shown < cuts[c+1] {
			samples[class[c]] = shown
		}
	}
	return ranges, samples
}

// appendBoundaries appends the characters at which an instruction starts or
// stops matching. It holds one character, perhaps in any case, or ranges.
func appendBoundaries(cuts, runes []rune) []rune {
	if len(runes) == 1 {
		r := runes[0]
		cuts = append(cuts, r, r+1)
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			cuts = append(cuts, other, other+1)
		}
	}
	for i := 1; i < len(runes); i += 2 {
		cuts = append(cuts, runes[i-1], runes[i]+1)
	}
	return cuts
}
