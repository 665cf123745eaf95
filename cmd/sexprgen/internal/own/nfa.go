package own

import (
	"fmt"
	"regexp/syntax"
	"slices"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"
)

// An nfa is an ordered list of rules, each compiled by regexp/syntax.
type nfa struct {
	rules []lexer.Rule
	progs []*syntax.Prog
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

func compile(rules []lexer.Rule) (*nfa, error) {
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
		n.progs = append(n.progs, prog)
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
	seen := map[thread]bool{}
	var follow func(t thread)
	follow = func(t thread) {
		if seen[t] || (f.matched >= 0 && !whole) {
			return
		}
		seen[t] = true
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

// boundaries returns the characters at which some instruction of n starts or
// stops matching.
func (n *nfa) boundaries() []rune {
	var cuts []rune
	for _, prog := range n.progs {
		for _, inst := range prog.Inst {
			if len(inst.Rune) == 1 {
				r := inst.Rune[0]
				cuts = append(cuts, r, r+1)
				for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
					cuts = append(cuts, other, other+1)
				}
			}
			for i := 1; i < len(inst.Rune); i += 2 {
				cuts = append(cuts, inst.Rune[i-1], inst.Rune[i]+1)
			}
		}
	}
	return cuts
}
