package own

import (
	"maps"
	"regexp/syntax"
	"slices"

	"github.com/sexprc/sexprc/internal/reader/dfa"
	"github.com/sexprc/sexprc/internal/reader/tags"
	"github.com/sexprc/sexprc/lexer"
)

// A TokenSet holds the token kinds of all dialects.
type TokenSet struct {
	names []string
	// literals maps the text of each fixed token to its kinds.
	literals map[string][]string
}

// Check refuses a name that is no kind of token.
func (s TokenSet) Check(kind string) error {
	if !slices.Contains(s.names, kind) {
		return tags.UnknownKind(kind)
	}
	return nil
}

// CollectTokens reads the rules of every dialect.
func CollectTokens() TokenSet {
	set := TokenSet{literals: map[string][]string{}}
	for _, d := range lexer.Dialects() {
		rules := d.Rules()
		for _, state := range slices.Sorted(maps.Keys(rules)) {
			for _, rule := range rules[state] {
				if rule.Name != dfa.Atom && !slices.Contains(set.names, rule.Name) {
					set.names = append(set.names, rule.Name)
				}
				if re, err := syntax.Parse(rule.Pattern, syntax.Perl); err == nil && re.Op == syntax.OpLiteral {
					if text := string(re.Rune); !slices.Contains(set.literals[text], rule.Name) {
						set.literals[text] = append(set.literals[text], rule.Name)
					}
				}
			}
		}
	}
	return set
}
