package derive

import (
	"regexp"
	"regexp/syntax"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dfa"
)

// wordRule returns the index of the rule in Root that takes a word. A dialect in
// which every word is a symbol has no rule named Atom.
func wordRule(rules lexer.Rules) (index int) {
	for i, rule := range rules["Root"] {
		if rule.Name == dfa.Atom {
			return i
		}
		if dfa.KindOf(rule.Name) == "Symbol" {
			index = i
		}
	}
	return index
}

// isWord reports whether the base takes whatever a rule matches as one word.
func (d *draft) isWord(rule lexer.Rule) bool {
	root, word := d.base["Root"], wordRule(d.base)
	if _, found, err := dfa.Outside(rule, root[word].Pattern); found || err != nil {
		return false
	}
	shortest, _, _ := dfa.Outside(rule, "") // it has just been compiled
	return !slices.ContainsFunc(root[:word], func(earlier lexer.Rule) bool {
		return regexp.MustCompile(`^(?:` + earlier.Pattern + `)`).MatchString(shortest)
	})
}

// endingAt returns a pattern that stops at the delimiters wherever the given one
// stops at a closing bracket.
func endingAt(delimiters characters, pattern string) string {
	if len(delimiters) == 0 {
		return pattern
	}
	re, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil || !narrow(re, delimiters) {
		return pattern
	}
	return re.String()
}

func narrow(re *syntax.Regexp, delimiters characters) (changed bool) {
	if set := characters(re.Rune); re.Op == syntax.OpCharClass && !set.has(')') {
		re.Rune = set.without(delimiters)
		changed = !slices.Equal(re.Rune, set)
	}
	for _, sub := range re.Sub {
		changed = narrow(sub, delimiters) || changed
	}
	return changed
}

// characters is a set: the first and the last of each range, as regexp/syntax has it.
type characters []rune

// charactersOf returns the set of a pattern that is a set, or a run of one.
func charactersOf(pattern string) (set characters, ok bool) {
	re, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil {
		return nil, false
	}
	for re.Op == syntax.OpPlus || re.Op == syntax.OpCapture {
		re = re.Sub[0]
	}
	if re.Op == syntax.OpLiteral && len(re.Rune) == 1 {
		return characters{re.Rune[0], re.Rune[0]}, true
	}
	return re.Rune, re.Op == syntax.OpCharClass
}

func (set characters) has(r rune) bool {
	for span := range slices.Chunk(set, 2) {
		if span[0] <= r && r <= span[1] {
			return true
		}
	}
	return false
}

func (set characters) without(others characters) characters {
	for other := range slices.Chunk(others, 2) {
		var rest characters
		for span := range slices.Chunk(set, 2) {
			if span[0] < other[0] {
				rest = append(rest, span[0], min(span[1], other[0]-1))
			}
			if span[1] > other[1] {
				rest = append(rest, max(span[0], other[1]+1), span[1])
			}
		}
		set = rest
	}
	return set
}

// String returns a pattern for any one of the characters.
func (set characters) String() string {
	return (&syntax.Regexp{Op: syntax.OpCharClass, Rune: set}).String()
}

// literalPrefix returns what every match of a checked rule starts with.
func literalPrefix(rule lexer.Rule) string {
	prefix, _ := regexp.MustCompile(rule.Pattern).LiteralPrefix()
	return prefix
}

// firstMatch returns the first text that a checked rule matches whole, or "".
func firstMatch(rule lexer.Rule, texts ...string) string {
	if i := slices.IndexFunc(texts, regexp.MustCompile(`^(?:`+rule.Pattern+`)$`).MatchString); i >= 0 {
		return texts[i]
	}
	return ""
}
